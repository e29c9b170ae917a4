#include "core/layout/geometry.h"

#include <algorithm>
#include <numbers>

namespace hopstep::plane {

double shareAlong(Point p, Point a, Point b) {
    const double dx = b.x - a.x, dy = b.y - a.y, square = dx * dx + dy * dy;
    return square > 0 ? std::clamp(((p.x - a.x) * dx + (p.y - a.y) * dy) / square, 0.0, 1.0) : 0;
}

double distanceToSegment(Point p, Point a, Point b) {
    return distance(p, plus(a, times(minus(b, a), shareAlong(p, a, b))));
}

bool segmentsCross(Point a, Point b, Point c, Point d) {
    const auto side = [](Point from, Point to, Point p) {
        return (to.x - from.x) * (p.y - from.y) - (to.y - from.y) * (p.x - from.x);
    };
    return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

Box boundsOf(const Points& points) {
    Box box = points.empty() ? Box() : Box{points[0], points[0]};
    for (const Point p : points)
        box = {{std::min(box.low.x, p.x), std::min(box.low.y, p.y)},
               {std::max(box.high.x, p.x), std::max(box.high.y, p.y)}};
    return box;
}

Points onCircle(int count, double spacing, double leastRadius) {
    constexpr double pi = std::numbers::pi;
    const double radius = std::max(leastRadius, count < 2 ? 0 : spacing / 2 / std::sin(pi / count));
    // An even number gets a flat top, which is wider than tall.
    const double start = -pi / 2 - (count % 2 == 0 && count > 0 ? pi / count : 0);
    Points points;
    for (int i = 0; i < count; ++i)
        points.push_back(polar(radius, start + 2 * pi * i / count));
    return points;
}

int gridColumns(int count) {
    const int least = std::max(1, static_cast<int>(std::ceil(std::sqrt(count))));
    for (int columns = least; columns * columns <= 2.5 * count; ++columns)
        if (count % columns == 0)
            return columns;
    return std::max(least, static_cast<int>(std::lround(std::sqrt(count * canvasAspect))));
}

Graph::Graph(const Network& network) : Graph(network.routerCount()) {
    for (const Link& each : network.links())
        link(network.indexOf(each.a), network.indexOf(each.b));
}

void Graph::link(int a, int b) {
    links.emplace_back(a, b);
    neighbours[a].push_back(b);
    neighbours[b].push_back(a);
}

std::vector<std::vector<int>> Graph::components() const {
    std::vector<std::vector<int>> parts;
    std::vector<bool> seen(size());
    for (int start = 0; start < size(); ++start) {
        if (seen[start])
            continue;
        seen[start] = true;
        std::vector<int>& members = parts.emplace_back(1, start);
        for (std::size_t i = 0; i < members.size(); ++i)
            for (const int next : neighbours[members[i]])
                if (!seen[next]) {
                    seen[next] = true;
                    members.push_back(next);
                }
        std::ranges::sort(members);
    }
    std::ranges::stable_sort(parts, std::greater(), [](const auto& members) { return members.size(); });
    return parts;
}

Graph Graph::part(const std::vector<int>& members) const {
    std::unordered_map<int, int> placeOf;
    for (const int member : members)
        placeOf.emplace(member, static_cast<int>(placeOf.size()));
    Graph result(static_cast<int>(members.size()));
    for (int i = 0; i < result.size(); ++i)
        for (const int next : neighbours[members[i]])
            if (const auto found = placeOf.find(next); found != placeOf.end() && found->second > i)
                result.link(i, found->second);
    return result;
}

std::vector<int> Graph::hopsFrom(int start) const {
    std::vector<int> hops(size(), -1), queue{start};
    hops[start] = 0;
    for (std::size_t i = 0; i < queue.size(); ++i)
        for (const int next : neighbours[queue[i]])
            if (hops[next] < 0) {
                hops[next] = hops[queue[i]] + 1;
                queue.push_back(next);
            }
    return hops;
}

double typicalLinkLength(const Graph& graph, const Points& points) {
    std::vector<double> lengths;
    for (const auto& [a, b] : graph.links)
        if (const double length = distance(points[a], points[b]); length > 0)
            lengths.push_back(length);
    if (lengths.empty())
        return 0;
    const auto middle = lengths.begin() + std::ssize(lengths) / 2;
    std::ranges::nth_element(lengths, middle);
    return *middle;
}

int crossingCount(const Graph& graph, const Points& points) {
    int count = 0;
    for (std::size_t i = 0; i < graph.links.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            count += segmentsCross(points[graph.links[i].first], points[graph.links[i].second],
                                   points[graph.links[j].first], points[graph.links[j].second]);
    return count;
}

Points pack(const std::vector<Piece>& pieces, int count) {
    constexpr double gap = comfortableLinkLength;
    std::vector<Box> boxes;
    double area = 0, widest = 0;
    for (const Piece& piece : pieces) {
        const Box box = boxes.emplace_back(boundsOf(piece.points));
        area += (box.width() + gap) * (box.height() + gap);
        widest = std::max(widest, box.width());
    }
    // Within a row, small pieces stack up beside a tall one. Returns the size of the whole.
    Points corners(pieces.size());
    const auto shelve = [&](double rowWidth) {
        double left = 0, top = 0, rowHeight = 0, stacked = 0, stackWidth = 0, width = 0;
        for (std::size_t i = 0; i < boxes.size(); ++i) {
            if (stacked > 0 && stacked + boxes[i].height() > rowHeight) {
                left += stackWidth + gap;
                stacked = stackWidth = 0;
            }
            if (left > 0 && left + boxes[i].width() > rowWidth) {
                top += rowHeight + gap;
                left = rowHeight = stacked = stackWidth = 0;
            }
            corners[i] = {left, top + stacked};
            rowHeight = std::max(rowHeight, stacked + boxes[i].height());
            stacked += boxes[i].height() + gap;
            stackWidth = std::max(stackWidth, boxes[i].width());
            width = std::max(width, left + stackWidth);
        }
        return std::max(width + gap, (top + rowHeight + gap) * canvasAspect);
    };
    double bestWidth = 0, bestSize = HUGE_VAL;
    for (const double factor : {0.8, 1.0, 1.2, 1.5, 2.0}) {
        const double rowWidth = std::max(widest, factor * std::sqrt(area * canvasAspect));
        if (const double size = shelve(rowWidth); size < bestSize) {
            bestSize = size;
            bestWidth = rowWidth;
        }
    }
    shelve(bestWidth);

    Points points(count);
    for (std::size_t i = 0; i < pieces.size(); ++i)
        for (std::size_t j = 0; j < pieces[i].members.size(); ++j)
            points[pieces[i].members[j]] =
                plus(pieces[i].points[j], plus(corners[i], minus(boxes[0].low, boxes[i].low)));
    return points;
}

} // namespace hopstep::plane
