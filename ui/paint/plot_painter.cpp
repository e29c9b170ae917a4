#include "ui/paint/plot_painter.h"

#include "ui/paint/lettering.h"

#include <QPainter>
#include <cmath>
#include <numbers>

namespace hopstep {
namespace {

/// 1, 2 or 5 times a power of ten, so that about `ticks` of them cover the span.
double tickInterval(double span, int ticks) {
    const double power = std::pow(10, std::floor(std::log10(span / ticks)));
    const double ratio = span / ticks / power;
    return power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
}

QString tickText(double value) {
    return QString::number(value, 'g', 14);
}

double heightAt(const QList<QPointF>& points, double x) {
    const auto after = std::ranges::lower_bound(points, x, {}, &QPointF::x);
    if (after == points.end() || after == points.begin())
        return after != points.end() && after->x() == x ? after->y() : NAN;
    const QPointF before = *(after - 1);
    return before.y() + (after->y() - before.y()) * (x - before.x()) / (after->x() - before.x());
}

/// Whether two lines lie on each other for some length.
bool runTogether(const QList<QPointF>& a, const QList<QPointF>& b) {
    for (qsizetype i = 1; i < b.size(); ++i)
        for (const double start : {b[i - 1].x(), b[i].x() - 1})
            if (heightAt(a, start + 0.25) == heightAt(b, start + 0.25) &&
                heightAt(a, start + 0.75) == heightAt(b, start + 0.75))
                return true;
    return false;
}

/// Each series has a shape of its own, so that colour is not all that tells them apart.
void drawMarker(QPainter& painter, QPointF centre, int series, const QColor& colour, double scale) {
    constexpr std::array corners{12, 4, 3, 4, 3};
    constexpr std::array turn{0.0, 0.125, 0.75, 0.0, 0.25};
    const int kind = series % static_cast<int>(corners.size());
    QPolygonF shape;
    for (int i = 0; i < corners[kind]; ++i) {
        const double angle = 2 * std::numbers::pi * (turn[kind] + static_cast<double>(i) / corners[kind]);
        shape.append(centre + QPointF(std::cos(angle), std::sin(angle)) * (kind == 0 ? 3.4 : 4.5) * scale);
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(shape);
}

} // namespace

PlotPainter::PlotPainter(const Plot& plot, const Theme& theme, QSizeF size, double scale)
    : m_plot(plot), m_theme(theme), m_size(size), m_scale(scale) {
    for (const Plot::Series& series : plot.series)
        for (const QPointF point : series.points)
            m_most = {std::max(m_most.x(), point.x()),
                      std::max(m_most.y(), std::isfinite(point.y()) ? point.y() : 0)};
    m_most = {std::max(m_most.x(), plot.xEnd), std::max(m_most.y(), plot.limit ? plot.limit->first : 0)};
    m_most.setY(m_most.y() > 0 ? m_most.y() : 1);
    const Lettering& small = Lettering::of(12 * scale);
    QMarginsF margins(0, 6, small.width(tickText(m_most.y())) + 16, 6);
    for (const QString& name : plot.categories)
        margins.setLeft(std::max(margins.left(), small.width(name) + 14));
    if (plot.categories.isEmpty()) {
        // No more ticks than have room for their numbers, and none between the values of a count.
        const double room = size.height() - drawLegend(nullptr) - 36 * scale;
        const bool counts = std::ranges::all_of(plot.series, [](const Plot::Series& series) {
            return std::ranges::all_of(series.points,
                                       [](QPointF point) { return point.y() == std::floor(point.y()); });
        });
        m_yInterval =
            std::max(tickInterval(m_most.y(), std::clamp(static_cast<int>(room / small.height()) - 1, 1, 4)),
                     counts ? 1.0 : 0.0);
        m_most.setY(std::ceil(m_most.y() * (plot.limit ? 1.15 : 1.04) / m_yInterval) * m_yInterval);
        const double widestTick =
            std::max(small.width(tickText(m_most.y())), small.width(tickText(m_most.y() - m_yInterval)));
        margins = {widestTick + 18 * scale, drawLegend(nullptr) + 10 * scale, small.width(plot.xTitle) + 22 * scale,
                   26 * scale};
    }
    m_area = QRectF(QPointF(), size) - margins;
}

QPointF PlotPainter::positionOf(QPointF value) const {
    return {m_area.left() + value.x() / m_most.x() * m_area.width(),
            m_area.bottom() - value.y() / m_most.y() * m_area.height()};
}

double PlotPainter::xAt(QPointF point) const {
    return m_area.isEmpty() ? 0 : std::clamp((point.x() - m_area.left()) / m_area.width(), 0.0, 1.0) * m_most.x();
}

QPen PlotPainter::penOf(const Plot::Series& series) const {
    const QColor colour = series.colour < 0 ? m_theme.muted : m_theme.series[series.colour % m_theme.series.size()];
    return {colour, (series.isReference ? 1.2 : 2.2) * m_scale, series.isReference ? Qt::DashLine : Qt::SolidLine};
}

void PlotPainter::paint(QPainter& painter) const {
    painter.setRenderHint(QPainter::Antialiasing);
    if (m_plot.series.empty() || m_area.isEmpty())
        return;
    if (!m_plot.categories.isEmpty())
        return paintBars(painter);

    paintAxes(painter);
    if (m_plot.limit) {
        const double y = positionOf({0, m_plot.limit->first}).y();
        painter.setPen(QPen(m_theme.alarm, 1.4 * m_scale, Qt::DashLine));
        painter.drawLine(QPointF(m_area.left(), y), QPointF(m_area.right(), y));
        Lettering::of(12 * m_scale, QFont::DemiBold)
            .draw(painter, {m_area.left() + 6, y - 10 * m_scale, 0, 0}, m_plot.limit->second, m_theme.alarm,
                  Qt::AlignLeft);
    }
    for (auto series = m_plot.series.begin(); series != m_plot.series.end(); ++series) {
        // A line that would hide earlier ones runs just beside them.
        const auto hidden = std::count_if(m_plot.series.begin(), series, [&](const Plot::Series& earlier) {
            return runTogether(earlier.points, series->points);
        });
        const auto turn = static_cast<double>(hidden % 2 == 1 ? -(hidden + 1) / 2 : hidden / 2);
        painter.save();
        painter.translate(0, turn * 2.6 * m_scale);
        paintSeries(painter, *series);
        painter.restore();
    }
    drawLegend(&painter);
}

void PlotPainter::paintBars(QPainter& painter) const {
    const double height = m_area.height() / static_cast<double>(m_plot.categories.size());
    QRectF row(0, m_area.top(), m_area.left() - 6, height);
    for (qsizetype i = 0; i < m_plot.categories.size(); ++i, row.translate(0, height)) {
        const double value = m_plot.series.front().points[i].y();
        const QRectF bar(m_area.left(), row.top() + 0.2 * height, value / m_most.y() * m_area.width(),
                         0.6 * height);
        painter.fillRect(bar, m_theme.accent);
        Lettering::of(12 * m_scale).draw(painter, row, m_plot.categories[i], m_theme.muted, Qt::AlignRight);
        Lettering::of(12 * m_scale, QFont::DemiBold)
            .draw(painter, row.translated(bar.right() + 5, 0), tickText(value), m_theme.text, Qt::AlignLeft);
    }
}

void PlotPainter::paintAxes(QPainter& painter) const {
    const Lettering& small = Lettering::of(12 * m_scale);
    for (int tick = 0; tick <= std::lround(m_most.y() / m_yInterval); ++tick) {
        const double y = positionOf({0, tick * m_yInterval}).y();
        painter.setPen(QPen(m_theme.border, 0.8));
        painter.drawLine(QPointF(m_area.left(), y), QPointF(m_area.right(), y));
        small.draw(painter, {0, y, m_area.left() - 9 * m_scale, 0}, tickText(tick * m_yInterval), m_theme.muted,
                   Qt::AlignRight);
    }
    const double interval = std::max(1.0, tickInterval(m_most.x(), 6));
    for (int tick = 0; tick * interval <= m_most.x(); ++tick)
        small.draw(painter, {positionOf({tick * interval, 0}) + QPointF(0, 14 * m_scale), QSizeF(0, 0)},
                   tickText(tick * interval), m_theme.muted);
    small.draw(painter, {m_area.bottomRight() + QPointF(10 * m_scale, 0), QSizeF(0, 0)}, m_plot.xTitle,
               m_theme.muted, Qt::AlignLeft);
}

void PlotPainter::paintSeries(QPainter& painter, const Plot::Series& series) const {
    constexpr qsizetype mostMarkers = 16;
    const auto isGap = [](QPointF point) { return !std::isfinite(point.y()); };
    // A line of many points would be a smear at its full width, and slow to draw.
    constexpr qsizetype mostWide = 150;
    QPen pen = penOf(series);
    if (series.points.size() > mostWide)
        pen.setWidthF(1);
    painter.setPen(pen);
    for (auto point = series.points.begin(); point != series.points.end();
         point = std::find_if_not(point, series.points.end(), isGap)) {
        QPolygonF line;
        for (; point != series.points.end() && !isGap(*point); ++point)
            line.append(positionOf(*point));
        painter.drawPolyline(line);
    }
    // Markers are counted back from the last point, which is the present.
    const qsizetype stride = 1 + series.points.size() / mostMarkers;
    for (qsizetype i = series.points.size() - 1; !series.isReference && i >= 0; i -= stride)
        if (!isGap(series.points[i]))
            drawMarker(painter, positionOf(series.points[i]), series.colour, penOf(series).color(), m_scale);
}

double PlotPainter::drawLegend(QPainter* painter) const {
    const Lettering& lettering = Lettering::of(13 * m_scale, QFont::Medium);
    const double height = 20 * m_scale;
    QPointF pen(8 * m_scale, 3 * m_scale);
    if (painter)
        Lettering::of(12 * m_scale)
            .draw(*painter, {pen, QSizeF(200, height)}, m_plot.yTitle, m_theme.muted, Qt::AlignLeft);
    const double indent = pen.x() + Lettering::of(12 * m_scale).width(m_plot.yTitle) + 20 * m_scale;
    pen.setX(indent);
    for (const Plot::Series& series : m_plot.series) {
        if (series.name.isEmpty())
            continue;
        const double length = 25 * m_scale + lettering.width(series.name);
        if (pen.x() > indent && pen.x() + length > m_size.width())
            pen = QPointF(indent, pen.y() + height);
        if (m_plot.yTitle.isEmpty())
            pen.setX(std::max(0.0, std::min(pen.x(), m_size.width() - length - 4)));
        if (painter) {
            const QPointF middle = pen + QPointF(10 * m_scale, height / 2);
            painter->setPen(penOf(series));
            painter->drawLine(middle - QPointF(10 * m_scale, 0), middle + QPointF(10 * m_scale, 0));
            if (!series.isReference)
                drawMarker(*painter, middle, series.colour, penOf(series).color(), m_scale);
            lettering.draw(*painter, {pen, QSizeF(length, height)}, series.name,
                           series.isReference ? m_theme.muted : m_theme.text, Qt::AlignRight);
        }
        pen.rx() += length + 14 * m_scale;
    }
    return pen.y() + height;
}

} // namespace hopstep
