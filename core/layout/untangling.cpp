// Simulated annealing. Springs know nothing of crossings, so here each one has a price beside their tension.
#include "core/layout/force.h"
#include "core/network/random.h"

#include <algorithm>

namespace hopstep::plane {
namespace {

double squareOfShortfall(double value, double wanted) {
    return value < wanted ? (1 - value / wanted) * (1 - value / wanted) : 0;
}

/// The part of the drawing's ugliness that depends on where one router stands.
double uglinessAt(int router, const Graph& graph, const Points& points, const std::vector<int>& hops) {
    constexpr double crossingPrice = 1.5, crowdingPrice = 25, coveringPrice = 8;
    constexpr double linkLength = 1.2 * comfortableLinkLength, clearance = 1.6 * linkClearance;
    const Point here = points[router];
    double sum = 0;
    for (int other = 0; other < graph.size(); ++other) {
        if (other == router)
            continue;
        const double apart = distance(here, points[other]), tension = apart / (hops[other] * linkLength) - 1;
        sum += tension * tension + crowdingPrice * squareOfShortfall(apart, 1.3 * routerSpacing);
        for (const int neighbour : graph.neighbours[router])
            if (neighbour != other && apart < distance(here, points[neighbour]) + clearance)
                sum += coveringPrice *
                       squareOfShortfall(distanceToSegment(points[other], here, points[neighbour]), clearance);
    }
    for (const auto& [a, b] : graph.links) {
        if (a == router || b == router)
            continue;
        sum += coveringPrice * squareOfShortfall(distanceToSegment(here, points[a], points[b]), clearance);
        for (const int neighbour : graph.neighbours[router])
            sum += segmentsCross(here, points[neighbour], points[a], points[b]) ? crossingPrice : 0;
    }
    return sum;
}

} // namespace

Points untangled(const Graph& graph, Points points, std::uint64_t seed, Job* job) {
    std::vector<std::vector<int>> hops;
    for (int i = 0; i < graph.size(); ++i)
        hops.push_back(graph.hopsFrom(i));
    Random random(seed);
    constexpr int rounds = 100, triesEach = 5;
    double heat = 0.8, reach = 2 * comfortableLinkLength;
    for (int round = 0; round < rounds; ++round, heat *= 0.93, reach *= round < rounds / 3 ? 1 : 0.94) {
        Job::report(job);
        for (int router = 0; router < graph.size(); ++router) {
            double now = uglinessAt(router, graph, points, hops[router]);
            for (int attempt = 0; attempt < triesEach; ++attempt) {
                const Point before = points[router];
                const double step = reach * random.unit();
                points[router] = plus(before, times({2 * random.unit() - 1, 2 * random.unit() - 1}, step));
                const double then = uglinessAt(router, graph, points, hops[router]);
                if (then < now + heat * random.unit())
                    now = then;
                else
                    points[router] = before;
            }
        }
    }
    return points;
}

} // namespace hopstep::plane
