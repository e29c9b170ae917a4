#include "core/layout/placement.h"

#include "core/layout/force.h"
#include "core/layout/grouping.h"
#include "core/layout/spacing.h"
#include "core/network/domains.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace hopstep::plane {
namespace {

/// Gives each empty band across the axis the width that `resize` makes of it, which keeps the order of everything.
void resizeGaps(Points& points, double Point::*axis, const auto& resize) {
    std::vector<int> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](int i) { return points[i].*axis; });
    double before = points[order[0]].*axis, placed = 0;
    for (const int i : order) {
        placed += resize(points[i].*axis - before);
        before = std::exchange(points[i].*axis, placed);
    }
}

/// Widens crowded bands at the cost of sparse ones, as a metro map does with the city centre.
void evenDensity(Points& points) {
    const Box before = boundsOf(points);
    for (const auto axis : {&Point::x, &Point::y})
        resizeGaps(points, axis, [](double gap) { return std::pow(gap, 0.6); });
    const Box after = boundsOf(points);
    for (Point& point : points)
        point = {point.x * before.width() / std::max(after.width(), 1e-9),
                 point.y * before.height() / std::max(after.height(), 1e-9)};
}

/// Brings a sketch to the canvas's scale. `total` routers must find room in it.
void scaleSketch(const Graph& graph, Points& points, int total) {
    const Box given = boundsOf(points);
    const double extent = std::max(given.width(), given.height());
    const double typical = typicalLinkLength(graph, points);
    const double unit = typical > 0 ? std::max(typical, extent * 1e-6) : extent / std::sqrt(total);
    for (Point& point : points)
        point = times(minus(point, given.low), comfortableLinkLength / unit);

    if (total >= 20 && crowdedCount(points, routerSpacing) * 8 > total)
        evenDensity(points);

    // The whole is fitted into a small canvas, so an ocean or a far outpost must not set the scale.
    constexpr double roomEach = 1.15 * comfortableLinkLength * comfortableLinkLength;
    // A small map has room to spare, and a large one is read by zooming in; those between must just fit.
    const double mostRoom = total < 20 || total > 100 ? 2 : 1.3;
    const double widestGap = std::max(1.5, 0.2 * std::sqrt(total)) * comfortableLinkLength;
    for (int round = 0; round < 3; ++round) {
        for (const auto axis : {&Point::x, &Point::y})
            resizeGaps(points, axis, [&](double gap) { return std::min(gap, widestGap); });
        const Box box = boundsOf(points);
        const double area = (box.width() + routerSpacing) * (box.height() + routerSpacing);
        const double factor =
            std::sqrt(std::clamp(area, 0.7 * roomEach * total, mostRoom * roomEach * total) / area);
        for (Point& point : points)
            point = times(point, factor);
    }
    // A tall map stays recognisable when it is widened a little, and a crowded one needs all the width.
    const Box box = boundsOf(points);
    const double stretch =
        box.width() > 0
            ? std::clamp(std::sqrt((total < 20 ? 0.85 : 1.15) * canvasAspect * box.height() / box.width()), 1.0,
                         total < 20 ? 1.25 : 1.5)
            : 1;
    // So does a very wide one that is made a little taller.
    const double flattening =
        box.width() > 0 ? std::clamp(std::sqrt(1.3 * canvasAspect * box.height() / box.width()), 0.85, 1.0) : 1;
    for (Point& point : points)
        point = {point.x * stretch * flattening, point.y / (stretch * flattening)};
}

constexpr std::size_t mostAvoidedLinks = 1000;

/// Lessens `room` for a place that is near a link, or that a link from `anchor` could reach only by crossing one.
double roomAmongLinks(const Graph& graph, const Points& points, const std::vector<bool>& placed, Point anchor,
                      Point place, double room) {
    int crossings = 0;
    for (const auto& [a, b] : graph.links)
        if (placed[a] && placed[b]) {
            room = std::min(room, distanceToSegment(place, points[a], points[b]) * routerSpacing / linkClearance);
            crossings += segmentsCross(anchor, place, points[a], points[b]);
        }
    return room - crossings * linkClearance;
}

/// Places the others outwards from the known routers, each where there is most room near its neighbours.
void placeNearNeighbours(const Graph& graph, Points& points, const std::vector<bool>& known) {
    std::vector<bool> placed = known;
    std::vector<int> order;
    PointGrid grid;
    for (int i = 0; i < graph.size(); ++i)
        if (known[i]) {
            order.push_back(i);
            grid.add(i, points[i]);
        }
    const auto middleOfNeighbours = [&](int router) {
        Point sum;
        int count = 0;
        for (const int other : graph.neighbours[router])
            if (placed[other]) {
                sum = plus(sum, points[other]);
                ++count;
            }
        return std::pair(times(sum, 1.0 / count), count);
    };
    const bool careful = graph.size() <= mostSpreadGently;
    for (std::size_t i = 0; i < order.size(); ++i) {
        for (const int router : graph.neighbours[order[i]]) {
            if (placed[router])
                continue;
            const auto [middle, count] = middleOfNeighbours(router);
            double mostRoom = -HUGE_VAL;
            for (int turn = 0; turn < (careful ? 16 : 1); ++turn) {
                const Point candidate = plus(middle, polar(count > 1 ? 0.3 * routerSpacing : 1.15 * routerSpacing,
                                                           (router + turn) * goldenAngle));
                double room = 2 * routerSpacing;
                if (careful)
                    grid.forEachNear(candidate, room, [&](int other) {
                        if (other != order[i])
                            room = std::min(room, distance(candidate, points[other]));
                    });
                if (careful && graph.links.size() <= mostAvoidedLinks)
                    room = roomAmongLinks(graph, points, placed, points[order[i]], candidate, room);
                if (room > mostRoom) {
                    mostRoom = room;
                    points[router] = candidate;
                }
            }
            placed[router] = true;
            grid.add(router, points[router]);
            order.push_back(router);
        }
    }
    // A chain of unknown routers between two known ones straightens out.
    for (int round = 0; round < 10; ++round)
        for (const int router : order) {
            const auto isInner = [&](int other) { return known[other] || graph.neighbours[other].size() > 1; };
            if (!known[router] && std::ranges::count_if(graph.neighbours[router], isInner) > 1)
                points[router] = times(plus(points[router], middleOfNeighbours(router).first), 0.5);
        }
}

/// `graph` holds the sketched routers, out of `all`.
bool isReadable(const Graph& graph, const Points& points, int all) {
    constexpr double longest = 2.5 * comfortableLinkLength;
    const double typical = typicalLinkLength(graph, points);
    const Box box = boundsOf(points);
    const bool roomy = graph.links.empty() ? std::max(box.width(), box.height()) <= all * longest
                                           : typical >= 0.9 * comfortableLinkLength && typical <= longest;
    return roomy && crowdedCount(points, 0.9 * routerSpacing) == 0;
}

/// Draws the components that the sketch knows something about.
Points followSketch(const Graph& graph, const Sketch& sketch, bool pinned, Job* job) {
    std::vector<int> members;
    Points given;
    std::vector<bool> known(graph.size());
    for (int i = 0; i < graph.size(); ++i)
        if (sketch[i]) {
            known[i] = true;
            members.push_back(i);
            given.push_back(*sketch[i]);
        }
    const Graph among = graph.part(members);
    if (!pinned && !(pinned = isReadable(among, given, graph.size())))
        scaleSketch(among, given, graph.size());
    Points points(graph.size());
    for (std::size_t i = 0; i < members.size(); ++i)
        points[members[i]] = given[i];
    placeNearNeighbours(graph, points, known);
    spread(graph, points, pinned ? known : std::vector<bool>(), job);
    // Pulling routers apart makes a crowded map round again, while names need room to the side.
    if (const Box box = boundsOf(points); !pinned && box.width() > 0)
        for (Point& point : points)
            point.x *= std::clamp(canvasAspect * box.height() / box.width(), 1.0, 1.7);
    return points;
}

Points positionsFor(const Graph& graph, const Sketch& sketch, bool pinned, Job* job) {
    std::vector<Piece> pieces(1);
    for (std::vector<int>& members : graph.components()) {
        if (std::ranges::any_of(members, [&](int i) { return sketch[i].has_value(); }))
            pieces[0].members.insert(pieces[0].members.end(), members.begin(), members.end());
        else
            pieces.push_back({members, forceDirected(graph.part(members), graph.size(), job)});
    }
    Sketch part;
    for (const int member : pieces[0].members)
        part.push_back(sketch[member]);
    if (part.empty())
        pieces.erase(pieces.begin());
    else
        pieces[0].points = followSketch(graph.part(pieces[0].members), part, pinned, job);
    Points points = pack(pieces, graph.size());
    for (int i = 0; i < graph.size(); ++i)
        if (points[i] != sketch[i])
            points[i] = rounded(points[i]);
    return points;
}

/// A few routers, or many on one spot, say too little about the shape of the whole.
bool isWorthFollowing(const Sketch& sketch) {
    Points given;
    for (const auto& point : sketch)
        if (point)
            given.push_back(*point);
    const Box box = boundsOf(given);
    return given.size() * 4 >= sketch.size() && (box.width() + box.height() > 1e-9 || sketch.size() == 1);
}

} // namespace
} // namespace hopstep::plane

namespace hopstep {

void placeRouters(Network& network, const Sketch& sketch, Job* job) {
    const bool follow = std::ssize(sketch) == network.routerCount() && plane::isWorthFollowing(sketch);
    if (!follow && hasSystems(network))
        return applyPositions(network, plane::drawnBySystems(network, job));
    applyPositions(network, plane::positionsFor(plane::Graph(network),
                                                follow ? sketch : Sketch(network.routers().size()), false, job));
}

void placeMissingRouters(Network& network, Job* job) {
    Sketch sketch;
    for (const Router& router : network.routers())
        sketch.push_back(router.position);
    if (std::ranges::all_of(sketch, [](const auto& point) { return point.has_value(); }))
        return;
    const bool isBlank = std::ranges::none_of(sketch, [](const auto& point) { return point.has_value(); });
    const plane::Points points = isBlank && hasSystems(network)
                                     ? plane::drawnBySystems(network, job)
                                     : plane::positionsFor(plane::Graph(network), sketch, true, job);
    for (int i = 0; i < network.routerCount(); ++i)
        network.move(network.routers()[i].id, sketch[i].value_or(points[i]));
}

void applyPositions(Network& network, const std::vector<Point>& positions) {
    const std::vector<double> bends = plane::bendsAroundRouters(plane::Graph(network), positions);
    for (int i = 0; i < network.routerCount(); ++i)
        network.move(network.routers()[i].id, positions[i]);
    for (int i = 0; i < network.linkCount(); ++i) {
        Link link = network.links()[i];
        link.bend = bends[i];
        network.updateLink(link);
    }
}

} // namespace hopstep
