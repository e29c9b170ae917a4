#include "core/layout/spacing.h"

#include <algorithm>
#include <numeric>

namespace hopstep::plane {
namespace {

/// Past this many links a drawing is a haze, and keeping them off routers helps nobody.
constexpr std::size_t mostClearedLinks = 3000;

bool hasRoom(const PointGrid& grid, const Points& points, Point place, double spacing) {
    bool room = true;
    grid.forEachNear(place, spacing, [&](int other) { room = room && distance(place, points[other]) >= spacing; });
    return room;
}

/// Gives the points in `order` to a block of cells, by halving the block and the points together.
void dealOut(Points& points, std::span<int> order, int left, int top, int columns, int rows) {
    if (order.empty())
        return;
    if (columns * rows == 1) {
        // Odd rows are shifted, so that fewer links run along a line of routers.
        points[order[0]] = {(left + top % 2 * 0.5) * comfortableLinkLength, top * 0.87 * comfortableLinkLength};
        return;
    }
    const bool across = columns >= rows;
    const int firstColumns = across ? columns / 2 : columns, firstRows = across ? rows : rows / 2;
    const auto share = static_cast<std::ptrdiff_t>(
        std::llround(1.0 * std::ssize(order) * firstColumns * firstRows / (columns * rows)));
    std::ranges::nth_element(order, order.begin() + share, [&](int a, int b) {
        const double first = across ? points[a].x : points[a].y, second = across ? points[b].x : points[b].y;
        return first != second ? first < second : a < b;
    });
    dealOut(points, order.first(share), left, top, firstColumns, firstRows);
    if (across)
        dealOut(points, order.subspan(share), left + firstColumns, top, columns - firstColumns, rows);
    else
        dealOut(points, order.subspan(share), left, top + firstRows, columns, rows - firstRows);
}

class Spreader {
public:
    Spreader(const Graph& graph, Points& points, const std::vector<bool>& pinned)
        : m_graph(graph), m_points(points), m_pinned(pinned) {
        m_pinned.resize(points.size());
    }

    /// Returns the largest overlap that it found.
    double pushRoutersApart(const PointGrid& grid) {
        constexpr double wanted = routerSpacing + 6;
        double worst = 0;
        for (int i = 0; i < m_graph.size(); ++i)
            grid.forEachNear(m_points[i], wanted, [&](int j) {
                const double apart = j > i ? distance(m_points[i], m_points[j]) : wanted;
                if (apart >= wanted || (m_pinned[i] && m_pinned[j]))
                    return;
                const Point away =
                    apart > 1e-6 ? times(minus(m_points[j], m_points[i]), 1 / apart) : polar(1, j * goldenAngle);
                push(j, away, (wanted - apart) / 2);
                push(i, away, (apart - wanted) / 2);
                worst = std::max(worst, wanted - apart);
            });
        return worst;
    }

    double pushRoutersOffLinks(const PointGrid& grid) {
        constexpr double wanted = linkClearance + 6, longest = 12 * comfortableLinkLength;
        double worst = 0;
        for (const auto& link : m_graph.links) {
            const int a = link.first, b = link.second;
            const double length = distance(m_points[a], m_points[b]);
            if (length < 1 || length > longest)
                continue;
            grid.forEachNear(times(plus(m_points[a], m_points[b]), 0.5), length / 2 + wanted, [&](int i) {
                const double share = shareAlong(m_points[i], m_points[a], m_points[b]);
                const Point along = minus(m_points[b], m_points[a]), foot = plus(m_points[a], times(along, share));
                const double apart = distance(m_points[i], foot);
                if (i == a || i == b || apart >= wanted || (m_pinned[i] && m_pinned[a] && m_pinned[b]))
                    return;
                const Point away = apart > 1e-6 ? times(minus(m_points[i], foot), 1 / apart)
                                                : Point{-along.y / length, along.x / length};
                push(i, away, 0.4 * (wanted - apart));
                push(a, away, 0.3 * (apart - wanted) * (1 - share));
                push(b, away, 0.3 * (apart - wanted) * share);
                worst = std::max(worst, wanted - apart);
            });
        }
        return worst;
    }

    /// Pushing only approaches the goal. Whoever is still too close moves out along a spiral to a free place.
    void settle() {
        constexpr double wanted = routerSpacing + 2; // Leaves room for rounding.
        PointGrid grid;
        for (int i = 0; i < m_graph.size(); ++i)
            if (m_pinned[i])
                grid.add(i, m_points[i]);
        for (int i = 0; i < m_graph.size(); ++i) {
            if (m_pinned[i])
                continue;
            const Point start = m_points[i];
            double radius = 4;
            for (int turn = i; !hasRoom(grid, m_points, m_points[i], wanted); ++turn, radius *= 1.06)
                m_points[i] = plus(start, polar(radius, turn * goldenAngle));
            grid.add(i, m_points[i]);
        }
    }

private:
    void push(int router, Point direction, double amount) {
        if (!m_pinned[router])
            m_points[router] = plus(m_points[router], times(direction, amount));
    }

    const Graph& m_graph;
    Points& m_points;
    std::vector<bool> m_pinned;
};

/// The distance from the link, with the given bend, to the nearest of the routers.
double clearanceOf(Point a, Point b, double bend, const Points& routers) {
    constexpr int pieces = 10;
    const Point along = minus(b, a), across{-along.y, along.x};
    double least = HUGE_VAL;
    Point last = a;
    for (int i = 1; i <= pieces; ++i) {
        const double t = 1.0 * i / pieces;
        const Point next = plus(plus(a, times(along, t)), times(across, 4 * t * (1 - t) * bend));
        for (const Point router : routers)
            least = std::min(least, distanceToSegment(router, last, next));
        last = next;
    }
    return least;
}

} // namespace

PointGrid::PointGrid(const Points& points) {
    for (std::size_t i = 0; i < points.size(); ++i)
        add(static_cast<int>(i), points[i]);
}

int crowdedCount(const Points& points, double spacing) {
    PointGrid grid;
    int count = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (hasRoom(grid, points, points[i], spacing))
            grid.add(static_cast<int>(i), points[i]);
        else
            ++count;
    }
    return count;
}

void evenOut(Points& points) {
    std::vector<int> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    const double count = static_cast<double>(points.size());
    const int rows = static_cast<int>(std::ceil(std::sqrt(count / canvasAspect * 1.15)));
    dealOut(points, order, 0, 0, static_cast<int>(std::ceil(count / std::max(rows, 1))), rows);
}

void spread(const Graph& graph, Points& points, const std::vector<bool>& pinned, Job* job) {
    Spreader spreader(graph, points, pinned);
    if (graph.size() <= mostSpreadGently) {
        const int rounds = std::clamp(60'000 / std::max(graph.size(), 1), 40, 200);
        // In a dense graph no place is free of links, and trying would only blow the drawing up.
        const bool sparse = graph.links.size() <= std::min(mostClearedLinks, 3 * points.size());
        for (int round = 0; round < rounds; ++round) {
            Job::report(job);
            const PointGrid grid(points);
            const double onLinks = sparse && round < rounds * 3 / 4 ? spreader.pushRoutersOffLinks(grid) : 0;
            if (std::max(onLinks, spreader.pushRoutersApart(grid)) < 2)
                break;
        }
    } else if (pinned.empty() && crowdedCount(points, routerSpacing) * 5 > graph.size()) {
        evenOut(points);
    }
    spreader.settle();
}

std::vector<double> bendsAroundRouters(const Graph& graph, const Points& points) {
    constexpr double touching = routerRadius + 12;
    std::vector<double> bends(graph.links.size());
    if (graph.links.size() > mostClearedLinks || graph.size() > mostSpreadGently)
        return bends;
    for (std::size_t i = 0; i < bends.size(); ++i) {
        const Point a = points[graph.links[i].first], b = points[graph.links[i].second];
        const double reach = 0.3 * distance(a, b) + linkClearance;
        Points near;
        for (const Point p : points)
            if (p != a && p != b && std::abs(p.x - a.x) < 5 * reach && distanceToSegment(p, a, b) < reach)
                near.push_back(p);
        constexpr std::size_t mostDodged = 40;
        double best = near.size() > mostDodged ? HUGE_VAL : clearanceOf(a, b, 0, near);
        if (best >= touching)
            continue;
        best = touching - 8;
        for (const double bend : {-0.06, 0.06, -0.12, 0.12, -0.18, 0.18, -0.24, 0.24, -0.3, 0.3})
            if (const double clearance = best < linkClearance ? clearanceOf(a, b, bend, near) : 0;
                clearance > best) {
                best = clearance;
                bends[i] = bend;
            }
    }
    return bends;
}

} // namespace hopstep::plane
