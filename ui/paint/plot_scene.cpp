#include "ui/paint/plot_scene.h"

#include "ui/paint/lettering.h"

#include <QBarCategoryAxis>
#include <QBarSet>
#include <QChart>
#include <QGraphicsLayout>
#include <QHorizontalBarSeries>
#include <QLineSeries>
#include <QValueAxis>

#include <numbers>

namespace hopstep {
namespace {

/// 1, 2 or 5 times a power of ten, so that about `ticks` of them cover the span.
double tickInterval(double span, int ticks) {
    const double power = std::pow(10, std::floor(std::log10(span / ticks)));
    const double ratio = span / ticks / power;
    return power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
}

void styleAxis(QAbstractAxis* axis, const Theme& theme, double scale, bool grid) {
    axis->setLabelsFont(typeface(12 * scale));
    axis->setLabelsColor(theme.muted);
    axis->setLineVisible(false);
    axis->setGridLineVisible(grid);
    axis->setGridLinePen(QPen(theme.border, 0.8));
    axis->setTruncateLabels(false);
}

QValueAxis* valueAxis(double most, double interval, const Theme& theme, double scale, bool grid) {
    auto* axis = new QValueAxis;
    axis->setRange(0, most);
    axis->setTickType(QValueAxis::TicksDynamic);
    axis->setTickInterval(interval);
    axis->setLabelFormat(interval >= 1 ? "%.0f" : "%g");
    styleAxis(axis, theme, scale, grid);
    return axis;
}

QString barNumber(double value) {
    return QString::number(value, 'f', 0);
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

void PlotScene::setPlot(const Plot& plot, const Theme& theme, double scale) {
    const bool moved = std::exchange(m_plot.cursor, plot.cursor) != plot.cursor;
    if (m_plot == plot && m_theme == &theme && m_scale == scale) {
        if (moved)
            update();
        return;
    }
    m_plot = plot;
    m_theme = &theme;
    m_scale = scale;
    rebuild();
}

void PlotScene::resize(QSizeF size) {
    m_size = size;
    setSceneRect({QPointF(), size});
    if (!m_chart)
        return;
    // Qt Charts cuts off names that it finds too long, so the bars' names and numbers are drawn in the margins.
    double left = 2;
    double right = 14 * m_scale + Lettering::of(12 * m_scale).width(m_plot.xTitle);
    for (const QString& name : m_plot.categories)
        left = std::max(left, Lettering::of(12 * m_scale).width(name) + 14);
    if (!m_plot.categories.isEmpty())
        right = Lettering::of(12 * m_scale, QFont::DemiBold).width(barNumber(m_range.height())) + 12;
    m_chart->setMargins(QMarginsF(left, drawLegend(nullptr) + 6, right, 0).toMargins());
    m_chart->setGeometry(sceneRect());
    m_chart->layout()->activate();
}

void PlotScene::rebuild() {
    delete m_chart;
    m_chart = new QChart;
    m_chart->legend()->hide();
    m_chart->setBackgroundVisible(false);
    m_chart->setMinimumSize(1, 1);
    m_chart->layout()->setContentsMargins(0, 0, 0, 0);
    addItem(m_chart);

    QPointF most(1, 0);
    for (const Plot::Series& series : m_plot.series)
        for (const QPointF point : series.points)
            most = QPointF(std::max(most.x(), point.x()),
                           std::isfinite(point.y()) ? std::max(most.y(), point.y()) : most.y());
    m_range = QRectF(0, 0, most.x(), most.y() > 0 ? most.y() : 1);
    if (m_plot.categories.isEmpty())
        addLines();
    else
        addBars();
    resize(m_size);
}

void PlotScene::addLines() {
    const double interval = tickInterval(m_range.height(), 4);
    m_range.setHeight(std::ceil(m_range.height() * 1.04 / interval) * interval);
    QValueAxis* x =
        valueAxis(m_range.width(), std::max(1.0, tickInterval(m_range.width(), 6)), *m_theme, m_scale, false);
    QValueAxis* y = valueAxis(m_range.height(), interval, *m_theme, m_scale, true);
    m_chart->addAxis(x, Qt::AlignBottom);
    m_chart->addAxis(y, Qt::AlignLeft);
    const auto addPiece = [&](const QList<QPointF>& points, const QPen& pen) {
        auto* line = new QLineSeries;
        line->replace(points);
        m_chart->addSeries(line);
        line->setPen(pen);
        line->attachAxis(x);
        line->attachAxis(y);
    };
    // The axes are drawn only if a series is attached to them.
    addPiece({}, QPen());
    for (const Plot::Series& series : m_plot.series) {
        const QPen pen(colourOf(series), (series.isReference ? 1.2 : 2.2) * m_scale,
                       series.isReference ? Qt::DashLine : Qt::SolidLine);
        const auto isGap = [](QPointF point) { return !std::isfinite(point.y()); };
        for (auto from = series.points.begin(); from != series.points.end();) {
            const auto end = std::find_if(from, series.points.end(), isGap);
            if (end - from > 1)
                addPiece({from, end}, pen);
            from = std::find_if_not(end, series.points.end(), isGap);
        }
    }
}

void PlotScene::addBars() {
    auto* set = new QBarSet(QString());
    auto* names = new QBarCategoryAxis;
    for (qsizetype i = m_plot.categories.size() - 1; i >= 0; --i) {
        set->append(m_plot.series.front().points[i].y());
        names->append(m_plot.categories[i].toHtmlEscaped());
    }
    auto* bars = new QHorizontalBarSeries;
    bars->append(set);
    bars->setBarWidth(0.6);
    m_chart->addSeries(bars);
    set->setColor(m_theme->accent);
    set->setBorderColor(m_theme->accent);
    names->setVisible(false);
    QValueAxis* values = valueAxis(m_range.height(), m_range.height(), *m_theme, m_scale, false);
    values->setVisible(false);
    m_chart->addAxis(names, Qt::AlignLeft);
    m_chart->addAxis(values, Qt::AlignBottom);
    bars->attachAxis(names);
    bars->attachAxis(values);
}

QColor PlotScene::colourOf(const Plot::Series& series) const {
    return series.colour < 0 ? m_theme->muted : m_theme->series[series.colour % m_theme->series.size()];
}

QPointF PlotScene::positionOf(QPointF value) const {
    const QRectF area = m_chart->plotArea();
    return {area.left() + value.x() / m_range.width() * area.width(),
            area.bottom() - value.y() / m_range.height() * area.height()};
}

double PlotScene::xAt(QPointF point) const {
    const QRectF area = m_chart ? m_chart->plotArea() : QRectF();
    return area.isEmpty() ? 0 : std::clamp((point.x() - area.left()) / area.width(), 0.0, 1.0) * m_range.width();
}

double PlotScene::drawLegend(QPainter* painter) const {
    if (!m_plot.categories.isEmpty())
        return 0;
    const Lettering& lettering = Lettering::of(13 * m_scale, QFont::Medium);
    const double height = 20 * m_scale;
    QPointF pen(8 * m_scale, 3 * m_scale);
    if (painter)
        Lettering::of(12 * m_scale)
            .draw(*painter, {pen, QSizeF(200, height)}, m_plot.yTitle, m_theme->muted, Qt::AlignLeft);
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
            painter->setPen(QPen(colourOf(series), (series.isReference ? 1.2 : 2.2) * m_scale,
                                 series.isReference ? Qt::DashLine : Qt::SolidLine));
            painter->drawLine(middle - QPointF(10 * m_scale, 0), middle + QPointF(10 * m_scale, 0));
            if (!series.isReference)
                drawMarker(*painter, middle, series.colour, colourOf(series), m_scale);
            lettering.draw(*painter, {pen, QSizeF(length, height)}, series.name,
                           series.isReference ? m_theme->muted : m_theme->text, Qt::AlignRight);
        }
        pen.rx() += length + 14 * m_scale;
    }
    return pen.y() + height;
}

void PlotScene::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    constexpr qsizetype mostMarkers = 16;
    if (!m_chart)
        return;
    painter->setRenderHint(QPainter::Antialiasing);
    const QRectF area = m_chart->plotArea();
    for (qsizetype i = 0; i < m_plot.categories.size(); ++i) {
        const double value = m_plot.series.front().points[i].y();
        const double height = area.height() / static_cast<double>(m_plot.categories.size());
        const QRectF rect(area.left() + value / m_range.height() * area.width() + 5,
                          area.top() + static_cast<double>(i) * height, 100, height);
        Lettering::of(12 * m_scale, QFont::DemiBold)
            .draw(*painter, rect, barNumber(value), m_theme->text, Qt::AlignLeft);
        Lettering::of(12 * m_scale)
            .draw(*painter, {0, rect.top(), area.left() - 6, height}, m_plot.categories[i], m_theme->muted,
                  Qt::AlignRight);
    }
    if (!m_plot.categories.isEmpty())
        return;

    for (const Plot::Series& series : m_plot.series) {
        const qsizetype stride = 1 + series.points.size() / mostMarkers;
        for (qsizetype i = series.colour * stride / 2 % stride; !series.isReference && i < series.points.size();
             i += stride)
            if (std::isfinite(series.points[i].y()))
                drawMarker(*painter, positionOf(series.points[i]), series.colour, colourOf(series), m_scale);
    }
    if (m_plot.cursor) {
        const double x = positionOf({*m_plot.cursor, 0}).x();
        QColor veil = m_theme->paper;
        veil.setAlphaF(0.55F);
        painter->fillRect(
            QRectF(QPointF(x + 5 * m_scale, area.top() - 1), area.bottomRight() + QPointF(5, 4) * m_scale), veil);
        painter->setPen(QPen(m_theme->text, 1.2));
        painter->drawLine(QPointF(x, area.top()), QPointF(x, area.bottom()));
    }
    Lettering::of(12 * m_scale)
        .draw(*painter, {area.right() + 8 * m_scale, area.bottom() - 10, 200, 20}, m_plot.xTitle, m_theme->muted,
              Qt::AlignLeft);
    drawLegend(painter);
}

} // namespace hopstep
