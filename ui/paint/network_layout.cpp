#include "ui/paint/network_layout.h"

#include "core/network/domains.h"
#include "ui/paint/label_placer.h"

#include <numeric>

namespace hopstep {
namespace {

/// From the topmost router up to the middle of the controller.
constexpr double controllerHeadroom = 125;

void chooseSizes(NetworkLayout& layout, const Network& network, const NetworkLayout::Options& options) {
    constexpr int longestNameInside = 3;
    constexpr double closestRouters = 130;
    layout.zoom = options.zoom;
    // Zooming in first spreads the routers out, and only then enlarges them.
    const double natural = std::max(std::min(options.zoom, 1.05 * options.textScale), options.zoom / 1.7);
    layout.symbol =
        std::max(natural, std::clamp(1.7 * options.zoom, 0.72 * options.textScale, 0.86 * options.textScale));
    const bool shortNames = std::ranges::all_of(
        network.routers(), [](const Router& router) { return characterCount(router.name) <= longestNameInside; });
    const double room = closestRouters * options.zoom;
    layout.namesInside = shortNames && 0.36 * room >= 12;
    layout.radius = layout.namesInside ? std::min(routerRadius * layout.symbol, 0.36 * room)
                                       : std::clamp(0.24 * room, 1.5, 15 * layout.symbol);
    layout.stroke = std::clamp(layout.radius / (layout.namesInside ? routerRadius : 17), 0.4, layout.symbol);
}

} // namespace

NetworkLayout NetworkLayout::of(const Network& network, const Picture& picture, const Options& options) {
    NetworkLayout layout;
    chooseSizes(layout, network, options);
    layout.carriesLoads = picture.heaviestLoad > Cost();
    const QRectF extent = extentOf(network);
    const QRectF whole(extent.topLeft() * options.zoom, extent.size() * options.zoom);
    const double margin = 160 * layout.symbol;
    const bool showsAll = options.visible.isNull() || network.routerCount() <= options.mostLabelled / 4;
    const QRectF area = (showsAll ? whole : options.visible).adjusted(-margin, -margin, margin, margin);

    layout.centres.reserve(network.routerCount());
    for (const Router& router : network.routers()) {
        layout.centres.push_back(pointOf(router) * options.zoom);
        if (area.contains(layout.centres.back()))
            layout.routersInView.push_back(static_cast<int>(layout.centres.size()) - 1);
    }
    layout.curves.reserve(network.linkCount());
    for (const Link& link : network.links()) {
        const Curve curve = Curve::between(layout.centres[network.indexOf(link.a)],
                                           layout.centres[network.indexOf(link.b)], link.bend);
        if (!curve.isStraight || area.contains(curve.start) || clipped({curve.start, curve.end}, area))
            layout.linksInView.push_back(static_cast<int>(layout.curves.size()));
        layout.curves.push_back(curve);
    }
    if (picture.controller) {
        layout.controller.setSize(QSizeF(220, 54) * layout.symbol);
        layout.controller.moveCenter({whole.center().x(), whole.top() - controllerHeadroom * layout.symbol});
    }
    addClouds(layout, network, picture.showsAreas, area);
    const bool allInView =
        options.visible.contains(whole.topLeft()) && options.visible.contains(whole.bottomRight());
    LabelPlacer(layout, network, picture, area,
                allInView ? options.visible.adjusted(0, options.headroom, 0, 0) : QRectF())
        .placeAll(options.mostLabelled);
    return layout;
}

QMarginsF NetworkLayout::marginsFor(const Network& network, const Options& options, bool withController) {
    NetworkLayout sizes;
    chooseSizes(sizes, network, options);
    const double k = sizes.isOverview() ? 0.5 * sizes.symbol : sizes.symbol;
    const bool hasClouds = hasSystems(network) || hasAreas(network);
    const double side = sizes.radius + (!sizes.namesInside ? 62 : hasClouds ? 44 : 34) * k;
    const double end = sizes.radius + (sizes.namesInside && !hasClouds ? 42 : 54) * k;
    return {side, withController ? (controllerHeadroom + 20) * sizes.symbol : end, side, end};
}

int NetworkLayout::routerAt(QPointF point, double margin) const {
    constexpr double leastTarget = 6;
    int nearest = -1;
    double reach = std::max(radius, leastTarget) + margin;
    for (const int router : routersInView) {
        const QPointF offset = centres[router] - point;
        if (std::abs(offset.x()) <= reach && std::hypot(offset.x(), offset.y()) <= reach) {
            reach = std::hypot(offset.x(), offset.y());
            nearest = router;
        }
    }
    return nearest;
}

int NetworkLayout::linkAt(QPointF point) const {
    int nearest = -1;
    double reach = isOverview() ? 3 : 8;
    for (const int link : linksInView) {
        if (const double distance = curves[link].distanceTo(point); distance <= reach) {
            reach = distance;
            nearest = link;
        }
    }
    return nearest;
}

const Cloud* NetworkLayout::cloudAt(QPointF point) const {
    const auto found = std::find_if(clouds.rbegin(), clouds.rend(),
                                    [&](const Cloud& cloud) { return cloud.outline.contains(point); });
    return found == clouds.rend() ? nullptr : &*found;
}

const Label* NetworkLayout::labelAt(QPointF point) const {
    const auto found = std::find_if(labels.rbegin(), labels.rend(),
                                    [&](const Label& label) { return label.rect.contains(point); });
    return found == labels.rend() ? nullptr : &*found;
}

const Label* NetworkLayout::find(Label::Kind kind, int owner, int way) const {
    const auto found = std::ranges::find_if(
        labels, [&](const Label& label) { return label.kind == kind && label.owner == owner && label.way == way; });
    return found == labels.end() ? nullptr : &*found;
}

Curve NetworkLayout::curveOf(const Spoke& spoke) const {
    const QPointF from = centres[spoke.from];
    const QPointF to = centres[spoke.to];
    const QPointF middle = std::accumulate(centres.begin(), centres.end(), QPointF()) / std::ssize(centres);
    constexpr double bend = 0.15;
    return Curve::between(from, to, Curve::bendThrough(from, to, middle) < 0 ? -bend : bend);
}

Curve NetworkLayout::channelTo(int router) const {
    constexpr std::size_t mostAvoided = 60;
    const double reach = 0.44 * controller.width();
    const double across = std::clamp((centres[router].x() - controller.center().x()) * 0.25, -reach, reach);
    const QPointF top(controller.center().x() + across, controller.bottom() + 2);
    const double wanted = radius + 12 * stroke;
    Curve best = Curve::between(top, centres[router], 0);
    double widest = -1;
    for (const double bend : {0.0, 0.08, -0.08, 0.15, -0.15, 0.22, -0.22, 0.3, -0.3, 0.4, -0.4}) {
        const Curve curve = Curve::between(top, centres[router], across < 0 ? -bend : bend);
        double gap = wanted;
        for (std::size_t other = 0; centres.size() <= mostAvoided && other < centres.size(); ++other)
            if (static_cast<int>(other) != router)
                gap = std::min(gap, curve.distanceTo(centres[other]));
        if (gap > widest) {
            best = curve;
            widest = gap;
        }
        if (gap == wanted)
            break;
    }
    best.end = best.at(1 - best.reversed().after(radius + 7 * stroke));
    return best;
}

std::vector<LegendItem> NetworkLayout::legend(const Picture& picture) const {
    using Symbol = LegendItem::Symbol;
    std::vector<LegendItem> items;
    QStringList glowing;
    for (const LegendItem& item : picture.legend) {
        const bool isMessage =
            item.symbol == Symbol::Pill || item.symbol == Symbol::InnerPill || item.symbol == Symbol::Poisoned;
        const bool isRimMark = item.symbol == Symbol::Gateway || item.symbol == Symbol::BorderRouter;
        if (hasWaveFront && isMessage)
            glowing << item.text;
        else if (!(hasWaveFront && item.symbol == Symbol::Dropped) && !(isOverview() && isRimMark))
            items.push_back(item);
    }
    if (!glowing.isEmpty())
        items.push_back({Symbol::WaveFront, glowing.join(", ")});
    return items;
}

QRectF NetworkLayout::bounds(const Picture& picture) const {
    QRectF all = controller;
    const double reach = radius + 9 * stroke;
    for (const int router : routersInView)
        all |= QRectF(centres[router] - QPointF(reach, reach), QSizeF(2 * reach, 2 * reach));
    for (const int link : linksInView) {
        const double side = flowsBeside(picture.links[link]) ? 1.6 * sideOffset() : 4 * stroke;
        all |= curves[link].bounds().adjusted(-side, -side, side, side);
    }
    for (const Cloud& cloud : clouds)
        all |= cloud.outline.boundingRect().adjusted(-2, -2, 2, 2);
    for (const Label& label : labels)
        all |= label.rect.adjusted(-2, -2, 2, 2);
    return all;
}

bool flowsBeside(const LinkMark& mark) {
    const auto alone = [](Flow flow) { return flow == Flow::Loop || flow == Flow::Load; };
    return (mark.way[0].flow != Flow::None && mark.way[1].flow != Flow::None) || alone(mark.way[0].flow) ||
           alone(mark.way[1].flow) || mark.look == LinkMark::Look::Down;
}

QRectF extentOf(const Network& network) {
    QPolygonF points;
    points.reserve(network.routerCount());
    for (const Router& router : network.routers())
        points.append(pointOf(router));
    for (const Link& link : network.links())
        if (link.bend != 0)
            points += Curve::between(pointOf(network.router(link.a)), pointOf(network.router(link.b)), link.bend)
                          .polyline();
    return points.boundingRect();
}

} // namespace hopstep
