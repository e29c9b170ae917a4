#include "core/layout/grouping.h"

#include "core/layout/force.h"
#include "core/network/domains.h"

#include <algorithm>
#include <numbers>
#include <numeric>
#include <set>

namespace hopstep::plane {
namespace {

/// One system's drawing, around its own middle.
struct Disc : Piece {
    double radius = 0; ///< With room for its cloud.
    Point middle;
};

Points drawnInParts(const Graph& graph, int total, Job* job) {
    std::vector<Piece> pieces;
    for (const std::vector<int>& members : graph.components())
        pieces.push_back({members, forceDirected(graph.part(members), total, job)});
    Points points = pack(pieces, graph.size());
    const Point mean = times(std::accumulate(points.begin(), points.end(), Point(), plus), 1.0 / graph.size());
    for (Point& point : points)
        point = minus(point, mean);
    return points;
}

/// Scales the drawing until a quarter of the linked discs are clear of each other. The rest give way outwards.
void placeDiscs(std::vector<Disc>& discs, const Graph& linked, int total, Job* job) {
    const Points drawing = drawnInParts(linked, total, job);
    std::vector<double> scales;
    for (const auto& [a, b] : linked.links)
        scales.push_back((discs[a].radius + discs[b].radius) / std::max(distance(drawing[a], drawing[b]), 1.0));
    std::ranges::sort(scales);
    const double scale = scales.empty() ? 1 : std::max(1.0, scales[scales.size() / 4]);

    std::vector<int> order(discs.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int i) { return distance(drawing[i], {}); });
    for (auto next = order.begin(); next != order.end(); ++next) {
        Job::report(job);
        Disc& disc = discs[*next];
        const auto overlaps = [&](int other) {
            return distance(disc.middle, discs[other].middle) < disc.radius + discs[other].radius - 1;
        };
        const Point stride = polar(disc.radius / 4, std::atan2(drawing[*next].y, drawing[*next].x));
        for (disc.middle = times(drawing[*next], scale); std::any_of(order.begin(), next, overlaps);)
            disc.middle = plus(disc.middle, stride);
    }
}

/// Turns and flips the disc so that its gateways face the routers that they are linked to.
void turnToNeighbours(const Disc& disc, const Graph& graph, const std::vector<int>& discOf, Points& points) {
    constexpr int turns = 12;
    Points best;
    double leastLength = HUGE_VAL;
    for (int attempt = 0; attempt < 2 * turns; ++attempt) {
        const Point turn = polar(1, 2 * std::numbers::pi * attempt / turns);
        Points places;
        double length = 0;
        for (std::size_t i = 0; i < disc.members.size(); ++i) {
            const Point p{disc.points[i].x, attempt < turns ? disc.points[i].y : -disc.points[i].y};
            places.push_back(plus(disc.middle, {p.x * turn.x - p.y * turn.y, p.x * turn.y + p.y * turn.x}));
            for (const int other : graph.neighbours[disc.members[i]])
                length += discOf[other] == discOf[disc.members[i]] ? 0 : distance(places.back(), points[other]);
        }
        if (length < leastLength - 1e-6)
            std::tie(best, leastLength) = std::pair(std::move(places), length);
    }
    for (std::size_t i = 0; i < disc.members.size(); ++i)
        points[disc.members[i]] = rounded(best[i]);
}

} // namespace

Points drawnBySystems(const Network& network, Job* job) {
    constexpr double margin = comfortableLinkLength / 2;
    const Graph graph(network);
    std::vector<Disc> discs;
    std::vector<int> discOf(graph.size());
    for (const auto& [system, routers] : systemsOf(network)) {
        Disc& disc = discs.emplace_back();
        for (const RouterId router : routers) {
            disc.members.push_back(network.indexOf(router));
            discOf[disc.members.back()] = static_cast<int>(discs.size()) - 1;
        }
        disc.points = drawnInParts(graph.part(disc.members), graph.size(), job);
        for (const Point point : disc.points)
            disc.radius = std::max(disc.radius, distance(point, {}) + margin);
    }
    Graph linked(static_cast<int>(discs.size()));
    std::set<std::pair<int, int>> pairs;
    for (const auto& [a, b] : graph.links)
        if (discOf[a] != discOf[b] && pairs.insert(std::minmax(discOf[a], discOf[b])).second)
            linked.link(discOf[a], discOf[b]);
    placeDiscs(discs, linked, graph.size(), job);

    Points points;
    for (const int disc : discOf)
        points.push_back(discs[disc].middle);
    for (int round = 0; round < 3; ++round)
        for (const Disc& disc : discs)
            turnToNeighbours(disc, graph, discOf, points);
    return points;
}

} // namespace hopstep::plane
