#include "ui/paint/network_painter.h"

#include "ui/paint/symbols.h"

#include <map>
#include <set>

namespace hopstep {

NetworkPainter::NetworkPainter(QPainter& painter, const Network& network, const Picture& picture,
                               const NetworkLayout& layout, const Theme& theme)
    : m_painter(painter), m_network(network), m_picture(picture), m_layout(layout), m_theme(theme) {}

void NetworkPainter::paint(double travelled) {
    m_painter.save();
    m_painter.setRenderHint(QPainter::Antialiasing);
    paintClouds();
    if (m_picture.controller)
        paintController();
    if (m_layout.hasWaveFront)
        paintWaveFront();
    for (const Spoke& spoke : m_picture.spokes)
        paintLine(m_layout.curveOf(spoke), spokePen(m_theme, m_layout.stroke),
                  m_layout.isOverview() ? 0 : 10 * m_layout.stroke, {}, false);
    if (m_layout.isOverview()) {
        paintOverview();
    } else {
        std::unordered_map<int, std::vector<const Label*>> costs;
        for (const Label& label : m_layout.labels)
            if (label.kind == Label::Kind::Cost && label.t >= 0)
                costs[label.owner].push_back(&label);
        // Links with arrows go on top of those without.
        for (const bool marked : {false, true}) {
            for (const int link : m_layout.linksInView) {
                const LinkMark& mark = m_picture.links[link];
                if (marked == (mark.way[0].flow != Flow::None || mark.way[1].flow != Flow::None))
                    paintLink(link, costs[link]);
            }
        }
        for (const int router : m_layout.routersInView)
            paintRouter(router);
        for (const QPointF place : m_layout.gatewayMarks)
            drawRimMark(m_painter, gatewayMark(place, m_layout.stroke), m_theme, m_layout.stroke);
        for (const QPointF place : m_layout.borderMarks)
            drawRimMark(m_painter, borderMark(place, m_layout.stroke), m_theme, m_layout.stroke);
    }
    m_painter.setPen(QPen(m_theme.text, 1.1 * m_layout.symbol));
    for (const Label& label : m_layout.labels)
        if (!label.leader.isNull())
            m_painter.drawLine(label.leader);
    for (const Label& label : m_layout.labels)
        paintLabel(label, travelled);
    if (m_picture.packetAt >= 0)
        paintPacket();
    m_painter.restore();
}

void NetworkPainter::paintClouds() {
    for (const Cloud& cloud : m_layout.clouds) {
        m_painter.setPen(cloudPen(cloud, m_theme, m_layout.stroke));
        m_painter.setBrush(cloudFill(cloud, m_theme));
        m_painter.drawPath(cloud.outline);
    }
}

void NetworkPainter::paintWaveFront() {
    m_painter.setPen(waveFrontPen(m_theme, m_layout.stroke));
    m_painter.setBrush(Qt::NoBrush);
    m_painter.setRenderHint(QPainter::Antialiasing, !m_layout.isOverview());
    std::set<int> links;
    for (const Pill& pill : m_picture.pills)
        if (pill.look != Pill::Look::Dropped && links.insert(pill.link).second)
            m_painter.drawPath(m_layout.curves[pill.link].part(0, 1));
    m_painter.setRenderHint(QPainter::Antialiasing);
}

void NetworkPainter::paintOverview() {
    // Hairlines and dots drawn in a few large batches are many times faster than shapes drawn one by one.
    constexpr std::size_t mostSmooth = 3000;
    constexpr double longestSmooth = 60'000; // Of all links together, in pixels.
    double length = 0;
    for (const int link : m_layout.linksInView)
        length += m_layout.curves[link].chord();
    const bool smooth = m_layout.linksInView.size() <= mostSmooth && length <= longestSmooth;
    m_painter.setRenderHint(QPainter::Antialiasing, smooth);
    enum Ink { Plain, Faint, Accent, Changed, Alarm, InkCount };
    const std::array<QColor, InkCount> inks{m_theme.link, m_theme.border, m_theme.accent, m_theme.changed,
                                            m_theme.alarm};

    std::array<QList<QLineF>, InkCount> lines;
    QList<QLineF> lit;
    for (const int link : m_layout.linksInView) {
        const LinkMark& mark = m_picture.links[link];
        const Flow flow = std::max(mark.way[0].flow, mark.way[1].flow);
        Ink ink = flow == Flow::None                                        ? Plain
                  : flow == Flow::BestChanged || flow == Flow::RouteChanged ? Changed
                                                                            : Accent;
        if (flow == Flow::Loop || mark.look == LinkMark::Look::Down || mark.look == LinkMark::Look::Stale)
            ink = Alarm;
        else if (mark.look != LinkMark::Look::Plain)
            ink = Faint;
        const Curve& curve = m_layout.curves[link];
        const QLineF line(curve.start, curve.end);
        lines[ink].append(line);
        if (ink >= Accent)
            lines[ink].append(
                line.translated(std::abs(line.dx()) > std::abs(line.dy()) ? QPointF(0, 0.8) : QPointF(0.8, 0)));
        if (mark.lit)
            lit.append(line);
    }
    m_painter.setPen(QPen(m_theme.changedSoft, 8, Qt::SolidLine, Qt::RoundCap));
    m_painter.drawLines(lit);
    for (int ink = 0; ink < InkCount; ++ink) {
        m_painter.setPen(QPen(inks[ink], 1));
        m_painter.drawLines(lines[ink]);
    }

    std::array<QList<QPointF>, InkCount> dots;
    for (const int router : m_layout.routersInView) {
        const RouterMark& mark = m_picture.routers[router];
        Ink ink = mark.look == RouterMark::Look::Plain     ? Plain
                  : mark.look == RouterMark::Look::Unknown ? Faint
                                                           : Accent;
        if (mark.tone == RouterMark::Tone::Alarm)
            ink = Alarm;
        else if (mark.tone == RouterMark::Tone::Changed || mark.ring == RouterMark::Ring::Changed)
            ink = Changed;
        dots[ink].append(m_layout.centres[router]);
    }
    for (int ink = 0; ink < InkCount; ++ink)
        drawDots(m_painter, dots[ink], m_layout.radius * (ink >= Changed ? 1.4 : 1),
                 ink == Plain ? m_theme.muted : inks[ink]);
    m_painter.setRenderHint(QPainter::Antialiasing);
    for (const Label& label : m_layout.labels)
        if (label.kind == Label::Kind::Badge)
            drawRouter(m_painter, m_layout.centres[label.owner], 5, m_picture.routers[label.owner], m_theme, 0.6);
}

void NetworkPainter::paintController() {
    constexpr std::size_t mostLines = 60;
    const ControllerMark& mark = *m_picture.controller;
    const QRectF box = m_layout.controller;
    const double k = m_layout.symbol;
    const QColor ink = mark.up ? m_theme.accent : m_theme.alarm;
    const auto channel = [&](int router, bool upwards) {
        const Curve curve = upwards ? m_layout.channelTo(router).reversed() : m_layout.channelTo(router);
        const QColor colour = mark.up ? m_theme.changed : m_theme.alarm;
        m_painter.strokePath(curve.part(0, 1), QPen(colour, 1.4 * k, Qt::DotLine));
        drawArrowHead(m_painter, curve.end - curve.direction(1), curve.end, 10 * k, colour);
    };
    for (const bool upwards : {true, false}) {
        const std::vector<int>& routers = upwards ? mark.reporting : mark.installing;
        for (std::size_t i = 0; i < routers.size(); i += 1 + routers.size() / mostLines)
            channel(routers[i], upwards);
    }
    drawBox(m_painter, box, 10 * k, mark.up ? m_theme.accentSoft : m_theme.alarmSoft, ink, 2 * k,
            mark.up ? Qt::SolidLine : Qt::DashLine);
    Lettering::of(17 * k, QFont::DemiBold)
        .draw(m_painter, box.adjusted(0, 0, 0, -20 * k), Tr::tr("Controller"), m_theme.text);
    Lettering::of(14 * k, QFont::Medium).draw(m_painter, box.adjusted(0, 22 * k, 0, 0), mark.status, ink);
}

void NetworkPainter::paintLink(int link, const std::vector<const Label*>& costs) {
    const LinkMark& mark = m_picture.links[link];
    const Curve& curve = m_layout.curves[link];
    const double k = m_layout.stroke;
    if (mark.lit) {
        QColor glow = m_theme.changed;
        glow.setAlphaF(0.24F);
        m_painter.strokePath(curve.part(0, 1), QPen(glow, 20 * k, Qt::SolidLine, Qt::RoundCap));
    }
    const bool beside = flowsBeside(mark);
    if (beside || (mark.way[0].flow == Flow::None && mark.way[1].flow == Flow::None)) {
        const bool oneWay = mark.way[0].cost.isFinite() != mark.way[1].cost.isFinite();
        const bool reversed = oneWay && mark.way[1].cost.isFinite();
        paintLine(reversed ? curve.reversed() : curve, linkPen(mark.look, m_theme, k), oneWay ? 12 * k : 0, costs,
                  reversed);
    }
    for (const int way : {0, 1}) {
        const LinkMark::Direction& direction = mark.way[way];
        if (direction.flow == Flow::None)
            continue;
        QPen pen = flowPen(direction.flow, m_theme, k);
        if (direction.flow == Flow::Load)
            pen.setWidthF((1.5 + 8.5 * direction.load.toDouble() / m_picture.heaviestLoad.toDouble()) * k);
        if (mark.look == LinkMark::Look::Stale)
            pen.setColor(m_theme.alarm);
        const Curve along = way == 0 ? curve : curve.reversed();
        paintLine(beside ? along.shifted(m_layout.sideOffset()) : along, pen, std::max(15 * k, 2.2 * pen.widthF()),
                  beside ? std::vector<const Label*>() : costs, way == 1);
    }
}

void NetworkPainter::paintLine(const Curve& curve, const QPen& pen, double head,
                               const std::vector<const Label*>& gaps, bool reversed) {
    const double start = curve.after(m_layout.radius);
    const double tip = 1 - curve.reversed().after(m_layout.radius + (head > 0 ? 7 * m_layout.stroke : 0));
    const double end =
        head > 0 ? 1 - curve.reversed().after(m_layout.radius + 7 * m_layout.stroke + 0.8 * head) : tip;
    // The line is left out under each cost, and not painted over, so that a transparent background stays so.
    std::map<double, double> skipped;
    for (const Label* label : gaps) {
        const double margin = pen.widthF() / 2 + 2 * m_layout.stroke;
        const QRectF rect = label->rect.adjusted(-margin, -margin, margin, margin);
        const auto inside = [&rect](QPointF point) { return rect.contains(point); };
        const double t = reversed ? 1 - label->t : label->t;
        skipped[curve.leaves(t, 0, inside)] = curve.leaves(t, 1, inside);
    }
    skipped[end] = 1;
    double from = start;
    for (const auto& [gapStart, gapEnd] : skipped) {
        if (gapStart > from)
            m_painter.strokePath(curve.part(from, std::min(gapStart, end)), pen);
        from = std::max(from, gapEnd);
    }
    if (head > 0 && tip > start)
        drawArrowHead(m_painter, curve.at(tip) - curve.direction(tip), curve.at(tip), head, pen.color());
}

void NetworkPainter::paintRouter(int router) {
    const RouterMark& mark = m_picture.routers[router];
    const QPointF centre = m_layout.centres[router];
    const double radius = m_layout.radius;
    drawRouter(m_painter, centre, radius, mark, m_theme, m_layout.stroke);
    if (!m_layout.namesInside)
        return;
    const QString name = toText(m_network.routers()[router].name);
    const double size = 0.85 * radius;
    const double shrink = std::min(1.0, 1.6 * radius / Lettering::of(size, QFont::DemiBold).width(name));
    Lettering::of(size * shrink, QFont::DemiBold)
        .draw(m_painter,
              QRectF(centre - QPointF(radius, radius + (name.isLower() ? size * 0.08 : 0)),
                     QSizeF(2 * radius, 2 * radius)),
              name, routerTextColour(mark.look, m_theme));
}

void NetworkPainter::paintCost(const Label& label) {
    const LinkMark& mark = m_picture.links[label.owner];
    const Lettering& lettering = m_layout.costLettering();
    const bool alarm =
        mark.look == LinkMark::Look::Down || mark.look == LinkMark::Look::Stale || !label.struck.isEmpty();
    const QColor ink = alarm ? m_theme.alarm : mark.look == LinkMark::Look::Plain ? m_theme.text : m_theme.muted;
    QRectF room = label.rect;
    if (!label.arrow.isNull()) {
        const double k = m_layout.symbol;
        const bool leftwards = label.arrow.x() < 0;
        drawSmallArrow(m_painter, {leftwards ? room.left() + 9 * k : room.right() - 9 * k, room.center().y()},
                       label.arrow, ink, 0.9 * k);
        room.adjust(leftwards ? 15 * k : 0, 0, leftwards ? 0 : -15 * k, 0);
    }
    if (label.struck.isEmpty()) {
        lettering.draw(m_painter, room, label.text, ink);
        return;
    }
    const QRectF rect = room.adjusted(4 * m_layout.symbol, 0, -3 * m_layout.symbol, 0);
    lettering.draw(m_painter, rect, label.text, ink, Qt::AlignRight);
    Lettering::of(lettering.font().pixelSize()).draw(m_painter, rect, label.struck, m_theme.muted, Qt::AlignLeft);
    m_painter.setPen(QPen(m_theme.muted, 1.1 * m_layout.symbol));
    m_painter.drawLine(QLineF(rect.left() - 2, rect.center().y(), rect.left() + lettering.width(label.struck) + 2,
                              rect.center().y()));
}

void NetworkPainter::paintPolicy(const Label& label) {
    const double k = m_layout.symbol;
    QRectF room = label.rect;
    drawBox(m_painter, room, room.height() / 2, m_theme.panel, m_theme.border);
    if (!label.arrow.isNull()) {
        drawSmallArrow(m_painter, {room.right() - 12 * k, room.center().y()}, label.arrow, m_theme.text, 0.9 * k);
        room.adjust(0, 0, -15 * k, 0);
    }
    m_layout.policyLettering().draw(m_painter, room, label.text, m_theme.muted);
}

void NetworkPainter::paintLabel(const Label& label, double travelled) {
    const double k = m_layout.symbol;
    switch (label.kind) {
    case Label::Kind::Cost: return paintCost(label);
    case Label::Kind::Policy: return paintPolicy(label);
    case Label::Kind::Cloud:
        return m_layout.cloudLettering().draw(m_painter, label.rect, label.text, m_theme.muted);
    case Label::Kind::Load:
        return drawBadge(m_painter, label.rect, label.text, RouterMark::Tone::Normal, m_layout.badgeLettering(),
                         m_theme);
    case Label::Kind::Badge:
        return drawBadge(m_painter, label.rect, label.text, m_picture.routers[label.owner].tone,
                         m_layout.badgeLettering(), m_theme);
    case Label::Kind::Alarm:
        return m_layout.badgeLettering().draw(m_painter, label.rect, label.text, m_theme.alarm);
    case Label::Kind::Name: {
        QColor veil = m_theme.paper;
        veil.setAlphaF(0.75F);
        drawBox(m_painter, label.rect.adjusted(0, 2 * k, 0, -2 * k), 3 * k, veil);
        const bool unknown = m_picture.routers[label.owner].look == RouterMark::Look::Unknown;
        return m_layout.nameLettering().draw(m_painter, label.rect, label.text,
                                             unknown ? m_theme.muted : m_theme.text);
    }
    case Label::Kind::Pill: break;
    }

    const Pill& pill = m_picture.pills[label.owner];
    const Curve curve = pill.way == 0 ? m_layout.curves[pill.link] : m_layout.curves[pill.link].reversed();
    const bool dropped = pill.look == Pill::Look::Dropped;
    const QRectF rect =
        label.rect.translated((curve.start - label.rect.center()) * (1 - travelled) * (dropped ? 0.5 : 0.8));
    drawPill(m_painter, rect, label.arrow, pill.look, m_theme, k);
    const bool leftwards = label.arrow.x() < -0.01;
    m_layout.pillLettering().draw(m_painter, rect.adjusted(leftwards ? 18 * k : 0, 0, leftwards ? 0 : -18 * k, 0),
                                  label.text, pillColours(pill.look, m_theme).ink);
}

void NetworkPainter::paintPacket() {
    const double k = m_layout.symbol;
    const QPointF centre = m_layout.centres[m_picture.packetAt] + QPointF(0.85, -0.85) * m_layout.radius;
    const QRectF box(centre - QPointF(11, 10) * k, QSizeF(22, 20) * k);
    drawBox(m_painter, box, 3 * k, m_theme.changed, m_theme.paper, 2 * k);
    m_painter.drawLine(QPointF(box.left(), box.top() + 7 * k), QPointF(box.right(), box.top() + 7 * k));
    m_painter.drawLine(QPointF(centre.x(), box.top()), QPointF(centre.x(), box.top() + 7 * k));
}

} // namespace hopstep
