#include "ui/paint/symbols.h"

#include <QPaintEngine>

namespace hopstep {
namespace {

void drawLegendSymbol(QPainter& painter, LegendItem::Symbol symbol, const QRectF& rect, const Theme& theme,
                      double k) {
    using enum LegendItem::Symbol;
    const auto line = [&](const QPen& pen) {
        painter.setPen(pen);
        painter.drawLine(QPointF(rect.left() + 2, rect.center().y()), QPointF(rect.right() - 2, rect.center().y()));
    };
    switch (symbol) {
    case Filled: return drawRouter(painter, rect.center(), 7 * k, {RouterMark::Look::Filled}, theme, 0.7 * k);
    case Reached: return drawRouter(painter, rect.center(), 7 * k, {RouterMark::Look::Reached}, theme, 0.7 * k);
    case Tied:
        return drawBox(painter, QRectF(rect.center() - QPointF(7, 7) * k, QSizeF(14, 14) * k), 7 * k, {},
                       theme.changed, 2 * k, Qt::DotLine);
    case Route: return line(flowPen(Flow::Route, theme, 0.8 * k));
    case RouteChanged: return line(flowPen(Flow::RouteChanged, theme, 0.8 * k));
    case Best: return line(flowPen(Flow::Best, theme, 0.8 * k));
    case Load: return line(flowPen(Flow::Load, theme, k));
    case Loop: return line(flowPen(Flow::Loop, theme, k));
    case Unknown: return line(linkPen(LinkMark::Look::Unknown, theme, k));
    case Stale: return line(linkPen(LinkMark::Look::Stale, theme, k));
    case Spoke: return line(spokePen(theme, k));
    case WaveFront: return line(waveFrontPen(theme, 0.8 * k));
    case Summary:
        return drawPill(painter, rect.adjusted(0, 2 * k, 0, -2 * k), {}, hopstep::Pill::Look::Summary, theme, k);
    case Changed:
        return drawBox(painter, rect.adjusted(2 * k, 3 * k, -2 * k, -3 * k), 7 * k, theme.changedSoft,
                       theme.changed);
    case Pill:
        return drawPill(painter, rect.adjusted(0, 2 * k, 0, -2 * k), {}, hopstep::Pill::Look::News, theme, k);
    case InnerPill:
        return drawPill(painter, rect.adjusted(0, 2 * k, 0, -2 * k), {}, hopstep::Pill::Look::Inner, theme, k);
    case Alarm:
        return drawBox(painter, QRectF(rect.center() - QPointF(7, 7) * k, QSizeF(14, 14) * k), 7 * k,
                       theme.alarmSoft, theme.alarm, 2 * k);
    case Poisoned:
        return drawPill(painter, rect.adjusted(0, 2 * k, 0, -2 * k), {}, hopstep::Pill::Look::Poisoned, theme, k);
    case Dropped:
        return drawPill(painter, rect.adjusted(0, 2 * k, 0, -2 * k), {}, hopstep::Pill::Look::Dropped, theme, k);
    case Gateway: return drawRimMark(painter, gatewayMark(rect.center(), k), theme, k);
    case BorderRouter: return drawRimMark(painter, borderMark(rect.center(), k), theme, k);
    case None: return;
    }
}

double legendSymbolWidth(LegendItem::Symbol symbol) {
    using enum LegendItem::Symbol;
    if (symbol == Gateway || symbol == BorderRouter)
        return 12;
    return symbol == None ? 0
           : symbol == Filled || symbol == Reached || symbol == Tied || symbol == Pill || symbol == Dropped ||
                   symbol == Alarm
               ? 18
               : 30;
}

QColor cloudInk(const Cloud& cloud, const Theme& theme, float strength) {
    // Amber tells of change, so it comes late.
    constexpr std::array order{0, 2, 3, 4, 1};
    QColor ink = theme.series[order[cloud.rank % order.size()]];
    ink.setAlphaF(strength);
    return ink;
}

} // namespace

QColor cloudFill(const Cloud& cloud, const Theme& theme) {
    return cloudInk(cloud, theme, theme.paper.lightness() < 128 ? 0.1F : 0.065F);
}

QPen cloudPen(const Cloud& cloud, const Theme& theme, double k) {
    QPen pen(cloudInk(cloud, theme, cloud.isArea() ? 0.5F : 0.3F), std::max(1.0, 1.3 * k));
    if (cloud.isArea())
        pen.setDashPattern({5, 4});
    return pen;
}

QPen waveFrontPen(const Theme& theme, double k) {
    QColor glow = theme.changed;
    glow.setAlphaF(0.3F);
    return {glow, std::max(5.0, 12 * k), Qt::SolidLine, Qt::FlatCap};
}

QPolygonF gatewayMark(QPointF centre, double k) {
    return QRectF(centre - QPointF(5, 5) * k, QSizeF(10, 10) * k);
}

QPolygonF borderMark(QPointF centre, double k) {
    const QPointF right(8 * k, 0), down(0, 8 * k);
    return QPolygonF({centre - down, centre + right, centre + down, centre - right, centre - down});
}

void drawRimMark(QPainter& painter, const QPolygonF& mark, const Theme& theme, double k) {
    painter.setPen(QPen(theme.paper, 1.2 * k));
    painter.setBrush(theme.muted);
    painter.drawPolygon(mark);
}

QPen flowPen(Flow flow, const Theme& theme, double k) {
    const bool tentative = flow == Flow::Best || flow == Flow::BestChanged;
    const bool changed = flow == Flow::BestChanged || flow == Flow::RouteChanged;
    QPen pen(flow == Flow::Loop ? theme.alarm
             : changed          ? theme.changed
                                : theme.accent,
             (tentative            ? 3
              : flow == Flow::Loop ? 4
                                   : 5) *
                 k,
             Qt::SolidLine, Qt::RoundCap);
    if (tentative)
        pen.setDashPattern({1.8, 2.4});
    return pen;
}

QPen spokePen(const Theme& theme, double k) {
    QPen pen(theme.accent, std::max(1.0, 1.5 * k), Qt::SolidLine, Qt::FlatCap);
    pen.setDashPattern({5, 3.5});
    return pen;
}

QPen linkPen(LinkMark::Look look, const Theme& theme, double k) {
    QPen pen(theme.link, std::max(1.0, 1.9 * k), Qt::SolidLine, Qt::RoundCap);
    if (look == LinkMark::Look::Down || look == LinkMark::Look::Stale)
        pen.setColor(theme.alarm);
    if (look == LinkMark::Look::Unknown)
        pen.setDashPattern({0.1, 3.4});
    else if (look == LinkMark::Look::Stale)
        pen.setDashPattern({5, 2.5, 0.1, 2.5});
    else if (look != LinkMark::Look::Plain)
        pen.setDashPattern({3, 4});
    return pen;
}

void drawRouter(QPainter& painter, QPointF centre, double radius, const RouterMark& mark, const Theme& theme,
                double k) {
    using Look = RouterMark::Look;
    using Ring = RouterMark::Ring;
    const auto circle = [&](double size, const QBrush& fill, const QPen& pen) {
        painter.setBrush(fill);
        painter.setPen(pen);
        painter.drawEllipse(centre, size, size);
    };
    const double outer = radius + 6 * k;
    switch (mark.ring) {
    case Ring::Source: circle(outer - k, theme.paper, QPen(theme.accent, 2 * k)); break;
    case Ring::Changed: circle(outer, theme.changedSoft, QPen(theme.changed, 2.6 * k)); break;
    case Ring::Tied: circle(outer, theme.paper, QPen(theme.changed, 2.6 * k, Qt::DotLine)); break;
    case Ring::Alarm: circle(outer, theme.alarmSoft, QPen(theme.alarm, 3 * k)); break;
    case Ring::Lit: circle(outer + k, theme.accentSoft, QPen(theme.accent, k)); break;
    case Ring::None: break;
    }
    switch (mark.look) {
    case Look::Filled: circle(radius, theme.accent, QPen(theme.accent, k)); break;
    case Look::Reached: circle(radius, theme.paper, QPen(theme.accent, 2.4 * k)); break;
    case Look::Plain: circle(radius, theme.paper, QPen(theme.muted, 1.6 * k)); break;
    case Look::Unknown: circle(radius, theme.panel, QPen(theme.link, 1.6 * k, Qt::DotLine)); break;
    case Look::Failed: circle(radius, theme.alarmSoft, QPen(theme.alarm, 2.2 * k, Qt::DashLine)); break;
    }
}

void drawDots(QPainter& painter, const QList<QPointF>& centres, double radius, const QColor& colour) {
    const auto drawAt = [&](QPainter& target, QPointF centre) {
        target.setRenderHint(QPainter::Antialiasing);
        target.setPen(Qt::NoPen);
        target.setBrush(colour);
        target.drawEllipse(centre, radius, radius);
    };
    if (centres.size() < 50 || painter.paintEngine()->type() != QPaintEngine::Raster) {
        for (const QPointF centre : centres)
            drawAt(painter, centre);
        return;
    }
    // One dot is drawn, and then copied pixel for pixel.
    const QTransform toDevice = painter.deviceTransform();
    const int reach = static_cast<int>(std::ceil(radius * toDevice.m11()));
    QImage dot(2 * reach + 1, 2 * reach + 1, QImage::Format_ARGB32_Premultiplied);
    dot.fill(Qt::transparent);
    {
        QPainter stamp(&dot);
        stamp.translate(reach + 0.5, reach + 0.5);
        stamp.scale(toDevice.m11(), toDevice.m11());
        drawAt(stamp, {});
    }
    painter.save();
    painter.setWorldTransform(toDevice.inverted(), true);
    for (const QPointF centre : centres)
        painter.drawImage((toDevice.map(centre) - QPointF(reach + 0.5, reach + 0.5)).toPoint(), dot);
    painter.restore();
}

QColor routerTextColour(RouterMark::Look look, const Theme& theme) {
    switch (look) {
    case RouterMark::Look::Filled: return theme.onAccent;
    case RouterMark::Look::Unknown: return theme.muted;
    case RouterMark::Look::Failed: return theme.alarm;
    default: return theme.text;
    }
}

void drawBadge(QPainter& painter, const QRectF& rect, const QString& text, RouterMark::Tone tone,
               const Lettering& lettering, const Theme& theme) {
    const bool alarm = tone == RouterMark::Tone::Alarm;
    const bool changed = tone == RouterMark::Tone::Changed;
    const QColor ink = alarm ? theme.alarm : changed ? theme.changed : theme.accent;
    drawBox(painter, rect, rect.height() / (alarm ? 6 : 2),
            alarm     ? theme.alarmSoft
            : changed ? theme.changedSoft
                      : theme.accentSoft,
            alarm || changed ? ink : QColor(), 1.1);
    lettering.draw(painter, rect, text, ink);
}

PillColours pillColours(Pill::Look look, const Theme& theme) {
    switch (look) {
    case Pill::Look::Poisoned: return {theme.alarm, theme.alarm, theme.paper};
    case Pill::Look::Idle: return {theme.paper, theme.muted, theme.muted};
    case Pill::Look::Dropped: return {theme.paper, theme.alarm, theme.muted};
    case Pill::Look::Inner: return {theme.paper, theme.accent, theme.text};
    case Pill::Look::Summary: return {theme.paper, theme.accent, theme.accent};
    case Pill::Look::News: break;
    }
    return {theme.paper, theme.changed, theme.text};
}

void drawPill(QPainter& painter, const QRectF& rect, QPointF direction, Pill::Look look, const Theme& theme,
              double k) {
    const auto [fill, edge, ink] = pillColours(look, theme);
    drawBox(painter, rect, look == Pill::Look::Inner ? rect.height() / 2 : 5 * k, fill, edge, 1.3 * k,
            look == Pill::Look::Dropped ? Qt::DashLine : Qt::SolidLine);
    if (!direction.isNull())
        drawSmallArrow(painter,
                       {direction.x() < -0.01 ? rect.left() + 12 * k : rect.right() - 12 * k, rect.center().y()},
                       direction, look == Pill::Look::Poisoned ? theme.paper : edge, k);
}

void drawSmallArrow(QPainter& painter, QPointF middle, QPointF direction, const QColor& colour, double k) {
    painter.setPen(QPen(colour, 1.4 * k));
    painter.drawLine(middle - direction * 6 * k, middle);
    drawArrowHead(painter, middle, middle + direction * 6 * k, 6.5 * k, colour);
}

QSizeF drawLegend(QPainter* painter, std::span<const LegendItem> items, double width, const Theme& theme,
                  double k) {
    const Lettering& lettering = Lettering::of(13 * k);
    const double lineHeight = 21 * k;
    QPointF pen;
    double widest = 0;
    for (const LegendItem& item : items) {
        const double symbol = legendSymbolWidth(item.symbol) * k;
        const double indent = symbol > 0 ? symbol + 6 * k : 0;
        const double length = indent + lettering.width(item.text);
        if (pen.x() > 0 && pen.x() + length > width)
            pen = QPointF(0, pen.y() + lineHeight);
        if (painter) {
            drawLegendSymbol(*painter, item.symbol, {pen, QSizeF(symbol, lineHeight)}, theme, k);
            lettering.draw(*painter, {pen.x() + indent, pen.y(), length, lineHeight}, item.text, theme.muted,
                           Qt::AlignLeft);
        }
        widest = std::max(widest, pen.x() + length);
        pen.rx() += length + 18 * k;
    }
    return {widest, items.empty() ? 0 : pen.y() + lineHeight};
}

} // namespace hopstep
