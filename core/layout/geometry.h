#pragma once

#include "core/network/network.h"

#include <cmath>

// Shared by the files of this folder; nothing outside it needs these.
namespace hopstep::plane {

/// The least distance between two routers that leaves room for their names and badges.
inline constexpr double routerSpacing = 130;
/// The least distance from a router's centre to a link that is not its own.
inline constexpr double linkClearance = 50;
/// Width over height of the canvas that a network is fitted into.
inline constexpr double canvasAspect = 1.6;

using Points = std::vector<Point>;

inline Point plus(Point a, Point b) {
    return {a.x + b.x, a.y + b.y};
}
inline Point minus(Point a, Point b) {
    return {a.x - b.x, a.y - b.y};
}
inline Point times(Point a, double factor) {
    return {a.x * factor, a.y * factor};
}
inline double distance(Point a, Point b) {
    return std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}
inline Point polar(double radius, double angle) {
    return {radius * std::cos(angle), radius * std::sin(angle)};
}
/// To whole units, which read well in a file. Adding 0 turns −0 into 0.
inline Point rounded(Point a) {
    return {std::round(a.x) + 0.0, std::round(a.y) + 0.0};
}
/// Turning by this again and again never repeats a direction.
inline constexpr double goldenAngle = 2.399963229728653;

/// Where the point of the segment from a to b that is nearest to p lies: 0 at a, 1 at b.
double shareAlong(Point p, Point a, Point b);
double distanceToSegment(Point p, Point a, Point b);
bool segmentsCross(Point a, Point b, Point c, Point d);

struct Box {
    Point low, high;
    double width() const { return high.x - low.x; }
    double height() const { return high.y - low.y; }
};
Box boundsOf(const Points& points);

/// `count` points on a circle, clockwise from the top, with at least `spacing` between neighbours.
Points onCircle(int count, double spacing, double leastRadius = 0);
/// The number of columns with which `count` places fill a grid that is wider than tall.
int gridColumns(int count);

/// Routers as 0…n−1, and links without direction.
struct Graph {
    std::vector<std::pair<int, int>> links;
    std::vector<std::vector<int>> neighbours;

    explicit Graph(int size) : neighbours(size) {}
    explicit Graph(const Network& network);
    int size() const { return static_cast<int>(neighbours.size()); }
    void link(int a, int b);

    /// The members of each connected part, largest part first.
    std::vector<std::vector<int>> components() const;
    /// The graph among `members`, which are renumbered in their order.
    Graph part(const std::vector<int>& members) const;
    /// Hops from `start` to each router, or −1.
    std::vector<int> hopsFrom(int start) const;
};

/// The middle one of the lengths of links that have a length, or 0.
double typicalLinkLength(const Graph& graph, const Points& points);
/// Compares all pairs of links, so it is for small graphs.
int crossingCount(const Graph& graph, const Points& points);

/// A part of a drawing: some routers and their places.
struct Piece {
    std::vector<int> members;
    Points points;
};
/// Lays the pieces side by side in rows, and returns the place of each of `count` routers. The first stays put.
Points pack(const std::vector<Piece>& pieces, int count);

} // namespace hopstep::plane
