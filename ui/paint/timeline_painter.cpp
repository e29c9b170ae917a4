#include "ui/paint/timeline_painter.h"

namespace hopstep {

TimelinePainter::TimelinePainter(Timeline timeline, const Theme& theme, double scale, double widestName)
    : m_timeline(std::move(timeline)), m_theme(theme), m_scale(scale), m_cells(theme, scale),
      m_rowHeight(std::floor(27 * scale)), m_gap(32 * scale) {
    constexpr int mostMeasured = 40;
    const bool rows = m_timeline.vectorsAreRows;
    const Lettering& header = m_cells.headerLettering();
    m_cellWidth = m_numberWidth = 35 * scale;
    m_bandTops = {m_rowHeight};
    for (int band = 0; band < std::ssize(m_timeline.bands); ++band) {
        for (int vector = 0; vector < vectorCount(band); ++vector) {
            const double name = header.width(m_timeline.bands[band].vectors[vector]);
            if (rows)
                m_labelWidth = std::max(m_labelWidth, name + 16 * scale);
            else
                m_cellWidth = std::max(m_cellWidth, std::min(name, widestName * scale) + 8 * scale);
            for (int frame = 0; vector < mostMeasured && frame < std::ssize(m_timeline.frames); ++frame)
                for (int to = 0; to < std::min(destinationCount(), mostMeasured); ++to)
                    m_numberWidth = std::max(
                        m_numberWidth, m_cells.cellWidth(m_timeline.cell(band, frame, vector, to)) - 8 * scale);
        }
        const double title = Lettering::of(14 * scale, QFont::DemiBold).width(m_timeline.bands[band].title);
        m_margin =
            std::max(m_margin, rows ? title + 22 * scale : std::min(title, (widestName + 50) * scale) + 14 * scale);
        m_columns = std::max(m_columns, rows ? destinationCount() : vectorCount(band));
        m_bandTops.push_back(m_bandTops.back() +
                             (1 + (rows ? vectorCount(band) : destinationCount())) * m_rowHeight + 12 * scale);
    }
    for (const QString& name : m_timeline.destinations) {
        if (rows)
            m_cellWidth = std::max(m_cellWidth, header.width(name) + 8 * scale);
        else
            m_margin =
                std::max(m_margin, std::min(header.width(name), std::max(widestName, 130.0) * scale) + 30 * scale);
    }
    m_cellWidth = std::max(m_cellWidth, m_numberWidth);
    m_numberWidth += 10 * scale;
    if (!rows)
        m_gap = 12 * scale;
    m_bandTops.back() -= 8 * scale;
    m_frameWidth = m_labelWidth + m_columns * m_cellWidth + 4 * scale;
}

void TimelinePainter::stretchTo(double width) {
    const double cells =
        static_cast<double>(std::ranges::count(m_timeline.frames, false, &Timeline::Frame::ownOnly)) * m_columns;
    const double extra = std::clamp((width - size().width()) / cells, 0.0, m_cellWidth);
    m_cellWidth += extra;
    m_frameWidth += extra * m_columns;
}

double TimelinePainter::leftOf(int frame) const {
    double left = m_margin;
    for (int earlier = 0; earlier < frame; ++earlier)
        left += (m_timeline.frames[earlier].ownOnly ? m_numberWidth + 4 * m_scale : m_frameWidth) + m_gap;
    return left;
}

QRectF TimelinePainter::tableRect(int band, int frame) const {
    const bool rows = m_timeline.vectorsAreRows;
    const double columns = m_timeline.frames[frame].ownOnly ? m_numberWidth : vectorCount(band) * m_cellWidth;
    return {leftOf(frame), m_bandTops[band], rows ? m_frameWidth : columns + 4 * m_scale,
            (1 + (rows ? vectorCount(band) : destinationCount())) * m_rowHeight + 3 * m_scale};
}

QRectF TimelinePainter::cellRect(int band, int frame, int vector, int destination) const {
    if (m_timeline.frames[frame].ownOnly)
        return {tableRect(band, frame).topLeft() + QPointF(2 * m_scale, (destination + 1) * m_rowHeight),
                QSizeF(m_numberWidth, m_rowHeight)};
    const auto [row, column] =
        m_timeline.vectorsAreRows ? std::pair(vector, destination) : std::pair(destination, vector);
    return {tableRect(band, frame).topLeft() +
                QPointF(m_labelWidth + column * m_cellWidth + 2 * m_scale, (row + 1) * m_rowHeight),
            QSizeF(m_cellWidth, m_rowHeight)};
}

std::pair<int, int> TimelinePainter::destinationsIn(const QRectF& rect, int band, int frame) const {
    if (m_timeline.vectorsAreRows)
        return {0, destinationCount()};
    const double top = cellRect(band, frame, 0, 0).top();
    const auto rowAt = [&](double y) {
        return static_cast<int>(std::clamp<double>((y - top) / m_rowHeight, 0, destinationCount()));
    };
    return {rowAt(rect.top()), rowAt(rect.bottom() + m_rowHeight)};
}

void TimelinePainter::paint(QPainter& painter, const QRectF& exposed, Node litDestination) const {
    painter.setRenderHint(QPainter::Antialiasing);
    for (int frame = 0; frame < std::ssize(m_timeline.frames); ++frame) {
        const Timeline::Frame& about = m_timeline.frames[frame];
        m_cells.headerLettering().draw(painter,
                                       {tableRect(0, frame).left(), 0, tableRect(0, frame).width(), m_rowHeight},
                                       about.label, about.isCurrent ? m_theme.accent : m_theme.muted);
    }
    const Lettering& title = Lettering::of(14 * m_scale, QFont::DemiBold);
    for (int band = 0; band < std::ssize(m_timeline.bands); ++band) {
        const QRectF first = tableRect(band, 0);
        if (first.bottom() < exposed.top() || first.top() > exposed.bottom())
            continue;
        const QRectF side(6 * m_scale, first.top(), m_margin - 10 * m_scale,
                          m_timeline.vectorsAreRows ? first.height() : m_rowHeight);
        title.draw(painter, side, title.fitted(m_timeline.bands[band].title, side.width()), m_theme.text,
                   Qt::AlignLeft);
        const auto [from, end] = destinationsIn(exposed, band, 0);
        for (int to = from; to < end && !m_timeline.vectorsAreRows; ++to)
            m_cells.headerLettering().draw(
                painter, side.translated(0, (to + 1) * m_rowHeight),
                m_cells.headerLettering().fitted(m_timeline.destinations[to], side.width()), m_theme.muted,
                Qt::AlignLeft);
        for (int frame = 0; frame < std::ssize(m_timeline.frames); ++frame)
            paintTable(painter, exposed, band, frame, litDestination);
    }
    for (const Timeline::Arrow& arrow : m_timeline.arrows)
        if (shows(arrow.toBand, arrow.frame, arrow.toVector))
            paintArrow(painter, arrow);
}

void TimelinePainter::paintTable(QPainter& painter, const QRectF& exposed, int band, int frame,
                                 Node litDestination) const {
    const Timeline::Band& about = m_timeline.bands[band];
    const Timeline::Frame& moment = m_timeline.frames[frame];
    const bool rows = m_timeline.vectorsAreRows;
    const QRectF table = tableRect(band, frame);
    const auto across = [&](const QRectF& cell, bool isRow) {
        return isRow ? QRectF(table.left(), cell.top(), table.width(), cell.height())
                     : QRectF(cell.left(), table.top(), cell.width(), table.height());
    };
    if (!moment.isPending && litDestination != noNode)
        painter.fillRect(across(cellRect(band, frame, 0, litDestination), !rows), m_theme.changedSoft);
    if (!moment.isPending)
        painter.fillRect(across(cellRect(band, frame, about.own, 0), rows), m_theme.accentSoft);

    const auto [from, end] = destinationsIn(exposed, band, frame);
    for (int to = from; rows && to < end; ++to)
        m_cells.paintHeader(painter, cellRect(band, frame, -1, to), {m_timeline.destinations[to]});
    for (int vector = 0; vector < vectorCount(band); ++vector) {
        const QRectF first = cellRect(band, frame, vector, 0);
        if (!shows(band, frame, vector) || !across(first, rows).intersects(exposed))
            continue;
        m_cells.paintHeader(painter,
                            rows ? QRectF(table.left() + 2, first.top(), m_labelWidth, m_rowHeight)
                                 : first.translated(0, -m_rowHeight),
                            {!rows && vector == about.own ? Tr::tr("own") : about.vectors[vector]});
        for (int to = from; to < end; ++to)
            m_cells.paintCell(painter, cellRect(band, frame, vector, to), m_timeline.cell(band, frame, vector, to));
    }
    drawBox(painter, table & exposed.adjusted(-50, -50, 50, 50), 6 * m_scale, {},
            moment.isCurrent ? m_theme.accent : m_theme.border, moment.isCurrent ? 1.5 : 1,
            moment.isPending ? Qt::DashLine : Qt::SolidLine);
}

void TimelinePainter::paintArrow(QPainter& painter, const Timeline::Arrow& arrow) const {
    const QColor colour = arrow.lost ? m_theme.alarm : m_theme.changed;
    const QRectF target = cellRect(arrow.toBand, arrow.frame, arrow.toVector, 0);
    QPointF tip(tableRect(arrow.toBand, arrow.frame).left(), target.center().y());
    QPointF tail = tip - QPointF(0.55 * m_gap, 0);
    if (!m_timeline.vectorsAreRows) {
        // A vector that is a column gets a mark on top of it.
        tip = QPointF(target.center().x(), tableRect(arrow.toBand, arrow.frame).top() + 4 * m_scale);
        tail = tip - QPointF(0, 8 * m_scale);
    } else if (arrow.fromBand) {
        tail = QPointF(tableRect(*arrow.fromBand, arrow.frame - 1).right(),
                       cellRect(*arrow.fromBand, 0, m_timeline.bands[*arrow.fromBand].own, 0).center().y());
    }
    painter.setPen(QPen(colour, 1.3 * m_scale, arrow.lost ? Qt::DotLine : Qt::SolidLine));
    painter.drawLine(tail, tip - unit(tip - tail) * 5 * m_scale);
    if (!arrow.lost)
        drawArrowHead(painter, tail, tip, 8 * m_scale, colour);
}

std::optional<Cell> TimelinePainter::cellAt(QPointF point) const {
    for (int band = 0; band < std::ssize(m_timeline.bands); ++band) {
        for (int frame = 0; frame < std::ssize(m_timeline.frames); ++frame) {
            const QPointF offset = point - cellRect(band, frame, 0, 0).topLeft();
            const int row = static_cast<int>(std::floor(offset.y() / m_rowHeight));
            const int column = static_cast<int>(std::floor(offset.x() / m_cellWidth));
            if (m_timeline.frames[frame].ownOnly) {
                if (offset.x() >= 0 && offset.x() < m_numberWidth && row >= 0 && row < destinationCount())
                    return m_timeline.cell(band, frame, m_timeline.bands[band].own, row);
                continue;
            }
            const auto [vector, to] = m_timeline.vectorsAreRows ? std::pair(row, column) : std::pair(column, row);
            if (vector >= 0 && vector < vectorCount(band) && to >= 0 && to < destinationCount())
                return m_timeline.cell(band, frame, vector, to);
        }
    }
    return std::nullopt;
}

QRectF TimelinePainter::rectOf(const Subject& subject) const {
    const auto band = static_cast<int>(std::ranges::find(m_timeline.bandRouters, subject.router) -
                                       m_timeline.bandRouters.begin());
    const int frame = subject.step - m_timeline.frames.front().step;
    if (!subject || subject.destination == noNode || band == std::ssize(m_timeline.bands) || frame < 0 ||
        frame >= std::ssize(m_timeline.frames))
        return {};
    for (int vector = 0; vector < vectorCount(band); ++vector)
        if (shows(band, frame, vector) &&
            m_timeline.cell(band, frame, vector, subject.destination).subject == subject)
            return cellRect(band, frame, vector, subject.destination);
    return {};
}

std::optional<int> TimelinePainter::currentFrame() const {
    const auto found = std::ranges::find(m_timeline.frames, true, &Timeline::Frame::isCurrent);
    return found == m_timeline.frames.end() ? std::optional<int>()
                                            : static_cast<int>(found - m_timeline.frames.begin());
}

std::optional<int> TimelinePainter::currentStep() const {
    return currentFrame() ? std::optional(m_timeline.frames[*currentFrame()].step) : std::nullopt;
}

QRectF TimelinePainter::rectOf(Cursor cursor) const {
    return currentFrame() ? cellRect(cursor.band, *currentFrame(), cursor.vector, cursor.destination) : QRectF();
}

QRectF TimelinePainter::onlyArrival() const {
    const auto isNow = [this](const Timeline::Arrow& arrow) { return arrow.frame == currentFrame(); };
    if (!m_timeline.vectorsAreRows || std::ranges::count_if(m_timeline.arrows, isNow) != 1)
        return {};
    return tableRect(std::ranges::find_if(m_timeline.arrows, isNow)->toBand, *currentFrame());
}

TimelinePainter::Cursor TimelinePainter::moved(Cursor cursor, QPoint direction) const {
    const bool rows = m_timeline.vectorsAreRows;
    const int lastBand = static_cast<int>(m_timeline.bands.size()) - 1;
    const auto rowCount = [&] { return rows ? vectorCount(cursor.band) : destinationCount(); };
    int& row = rows ? cursor.vector : cursor.destination;
    int& column = rows ? cursor.destination : cursor.vector;
    cursor.band = std::min(cursor.band, lastBand);
    row = std::min(row, rowCount() - 1) + direction.y();
    column += direction.x();
    if (row < 0 && cursor.band > 0) {
        --cursor.band;
        row = rowCount() - 1;
    } else if (row == rowCount() && cursor.band < lastBand) {
        ++cursor.band;
        row = 0;
    }
    cursor.vector = std::clamp(cursor.vector, 0, vectorCount(cursor.band) - 1);
    cursor.destination = std::clamp(cursor.destination, 0, destinationCount() - 1);
    return cursor;
}

} // namespace hopstep
