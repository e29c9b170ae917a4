// igraph's Kamada-Kawai draws networks of up to a thousand routers. It takes quadratic time and memory, so it
// starts from, and above that size gives way to, a projection of the hop counts from a few routers (pivot MDS).
#include "core/layout/force.h"

#include "core/layout/igraph_access.h"
#include "core/layout/spacing.h"
#include "core/network/random.h"

#include <QScopeGuard>

#include <algorithm>
#include <climits>
#include <numbers>
#include <numeric>

namespace hopstep::plane {
namespace {

using Series = std::vector<double>;

double dotProduct(const Series& a, const Series& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

/// Squared hops from routers that lie far apart, with the means of rows and columns taken out.
std::vector<Series> pivotDistances(const Graph& graph) {
    const int count = std::min(graph.size(), 12);
    std::vector<Series> rows;
    std::vector<int> nearest(graph.size(), INT_MAX);
    Series means(graph.size());
    while (std::ssize(rows) < count) {
        const std::vector<int> hops =
            graph.hopsFrom(static_cast<int>(std::ranges::max_element(nearest) - nearest.begin()));
        Series& row = rows.emplace_back();
        for (int i = 0; i < graph.size(); ++i) {
            nearest[i] = std::min(nearest[i], hops[i]);
            row.push_back(1.0 * hops[i] * hops[i]);
        }
        const double mean = std::accumulate(row.begin(), row.end(), 0.0) / graph.size();
        for (int i = 0; i < graph.size(); ++i)
            means[i] += (row[i] -= mean) / count;
    }
    for (Series& row : rows)
        std::ranges::transform(row, means, row.begin(), std::minus());
    return rows;
}

Points projectHops(const Graph& graph) {
    const std::vector<Series> rows = pivotDistances(graph);
    std::vector<Series> products;
    for (const Series& a : rows) {
        products.emplace_back();
        for (const Series& b : rows)
            products.back().push_back(dotProduct(a, b));
    }
    Points points(graph.size());
    Random random(1);
    Series previous(rows.size());
    for (const auto axis : {&Point::x, &Point::y}) {
        // Power iteration, at right angles to the axis before.
        Series direction(rows.size());
        std::ranges::generate(direction, [&] { return random.unit() - 0.5; });
        for (int round = 0; round < 60; ++round) {
            Series next;
            for (const Series& row : products)
                next.push_back(dotProduct(row, direction));
            const double overlap = dotProduct(next, previous);
            for (std::size_t i = 0; i < next.size(); ++i)
                next[i] -= overlap * previous[i];
            const double length = std::max(1e-9, std::sqrt(dotProduct(next, next)));
            std::ranges::transform(next, direction.begin(), [&](double value) { return value / length; });
        }
        for (std::size_t row = 0; row < rows.size(); ++row)
            for (int i = 0; i < graph.size(); ++i)
                points[i].*axis += direction[row] * rows[row][i];
        previous = direction;
    }
    return points;
}

/// Draws each router towards its neighbours and deals all out again, a few times over.
Points drawLarge(const Graph& graph, Job* job) {
    Points points = projectHops(graph);
    for (int round = 0; round < 4; ++round) {
        Job::report(job);
        for (int pass = 0; pass < (round ? 3 : 0); ++pass)
            for (int i = 0; i < graph.size(); ++i) {
                Point sum = points[i];
                for (const int other : graph.neighbours[i])
                    sum = plus(sum, points[other]);
                points[i] = times(sum, 1 / (1.0 + static_cast<double>(graph.neighbours[i].size())));
            }
        evenOut(points);
    }
    return points;
}

/// `start` may be at any scale. It is shaken a little, because igraph cannot part routers that coincide.
Points kamadaKawai(const Graph& graph, const Points& start, Random& random) {
    const int count = graph.size();
    const Box box = boundsOf(start);
    const double scale = std::sqrt(count) / std::max({box.width(), box.height(), 1e-9});

    const IgraphAccess igraph;
    igraph_vector_int_t ends;
    igraph.check(igraph_vector_int_init(&ends, 0));
    const auto releaseEnds = qScopeGuard([&] { igraph_vector_int_destroy(&ends); });
    for (const auto& [a, b] : graph.links)
        for (const int end : {a, b})
            igraph.check(igraph_vector_int_push_back(&ends, end));
    igraph_t copy;
    igraph.check(igraph_create(&copy, &ends, count, false));
    const auto releaseGraph = qScopeGuard([&] { igraph_destroy(&copy); });
    igraph_matrix_t places;
    igraph.check(igraph_matrix_init(&places, count, 2));
    const auto releasePlaces = qScopeGuard([&] { igraph_matrix_destroy(&places); });
    for (int i = 0; i < count; ++i) {
        MATRIX(places, i, 0) = start[i].x * scale + 0.1 * random.unit();
        MATRIX(places, i, 1) = start[i].y * scale + 0.1 * random.unit();
    }
    const int steps = (count > 300 ? 20 : 60) * count;
    igraph.check(igraph_layout_kamada_kawai(&copy, &places, true, steps, 0, count, nullptr, nullptr, nullptr,
                                            nullptr, nullptr));
    Points points;
    for (int i = 0; i < count; ++i) {
        const Point point{MATRIX(places, i, 0), MATRIX(places, i, 1)};
        points.push_back(std::abs(point.x) + std::abs(point.y) < count * 100 ? point : times(start[i], scale));
    }
    const double typical = std::max(typicalLinkLength(graph, points), 1e-3);
    for (Point& point : points)
        point = times(point, (count <= 30 ? 1.1 : 0.9) * comfortableLinkLength / typical);
    return points;
}

/// Turns the drawing to fill a wide canvas, with links level where that costs little, and the first router at the
/// top left.
void orient(const Graph& graph, Points& points) {
    std::vector<double> slopes;
    for (const auto& [a, b] : graph.links)
        if (graph.links.size() <= 60)
            slopes.push_back(std::atan2(points[b].y - points[a].y, points[b].x - points[a].x));
    std::vector<double> angles;
    for (const double slope : slopes)
        angles.insert(angles.end(), {slope, slope + std::numbers::pi / 2});
    for (int i = 0; i < 36; ++i)
        angles.push_back(i * std::numbers::pi / 36);

    Points best;
    double leastSize = HUGE_VAL;
    for (const double angle : angles) {
        const Point turn = polar(1, -angle);
        Points turned;
        for (const Point p : points)
            turned.push_back({p.x * turn.x - p.y * turn.y, p.x * turn.y + p.y * turn.x});
        const auto level = std::ranges::count_if(
            slopes, [&](double slope) { return std::abs(std::sin(2 * (slope - angle))) < 0.04; });
        const Box box = boundsOf(turned);
        const double size = std::max(box.width() + routerSpacing, (box.height() + routerSpacing) * canvasAspect) *
                            (1 - 0.5 * static_cast<double>(level) / static_cast<double>(slopes.size() + 1)) *
                            (box.height() > box.width() ? 2 : 1);
        if (size < leastSize - 1e-6) {
            leastSize = size;
            best = std::move(turned);
        }
    }
    const Box box = boundsOf(best);
    const Point middle = times(plus(box.low, box.high), 0.5);
    const Point flip{best[0].x > middle.x ? -1.0 : 1.0, best[0].y > middle.y ? -1.0 : 1.0};
    std::ranges::transform(best, points.begin(), [&](Point p) { return Point{p.x * flip.x, p.y * flip.y}; });
}

} // namespace

Points forceDirected(const Graph& graph, int total, Job* job) {
    const int count = graph.size();
    const auto links = std::ssize(graph.links);
    if (count <= 2 || links == count * (count - 1LL) / 2)
        return onCircle(count, (count < 6 ? 1.25 : 1) * comfortableLinkLength);
    if ((total > 1000 && count > 30) || count * links > 5'000'000)
        return drawLarge(graph, job);

    Random random(1);
    Points best = kamadaKawai(graph, projectHops(graph), random);
    const bool worthSearching = total <= 120 && links <= 3 * count;
    int fewest = worthSearching ? crossingCount(graph, best) : 0;
    const auto keepIfBetter = [&](Points points) {
        if (const int crossings = crossingCount(graph, points); crossings < fewest) {
            fewest = crossings;
            best = std::move(points);
        }
    };
    for (int attempt = 0; attempt < 8 && fewest > 0; ++attempt) {
        Job::report(job);
        Points start(count);
        std::ranges::generate(start, [&] { return Point{random.unit(), random.unit()}; });
        keepIfBetter(kamadaKawai(graph, start, random));
    }
    for (int attempt = 0; attempt < 40 / count + 1 && fewest > 0 && total <= 40; ++attempt)
        keepIfBetter(untangled(graph, best, attempt, job));
    if (total <= 1000) {
        spread(graph, best, {}, job);
        orient(graph, best);
        return best;
    }
    evenOut(best);
    return best;
}

} // namespace hopstep::plane
