#pragma once

#include "core/layout/geometry.h"
#include "core/network/job.h"

#include <cstdint>

namespace hopstep::plane {

/// Up to this many routers are nudged apart; a larger crowd is dealt out on a grid.
inline constexpr int mostSpreadGently = 2000;

/// Finds the points near a place without looking at all of them.
class PointGrid {
public:
    PointGrid() = default;
    explicit PointGrid(const Points& points);

    void add(int index, Point point) { m_cells[key(cell(point.x), cell(point.y))].push_back(index); }
    /// Visits at least those within `reach`, in an order that is the same everywhere.
    void forEachNear(Point point, double reach, const auto& visit) const {
        for (std::int64_t x = cell(point.x - reach), lastX = cell(point.x + reach); x <= lastX; ++x)
            for (std::int64_t y = cell(point.y - reach), lastY = cell(point.y + reach); y <= lastY; ++y)
                if (const auto found = m_cells.find(key(x, y)); found != m_cells.end())
                    for (const int index : found->second)
                        visit(index);
    }

private:
    static std::int64_t cell(double value) {
        return static_cast<std::int64_t>(std::floor(value / (2 * routerSpacing)));
    }
    static std::int64_t key(std::int64_t x, std::int64_t y) { return x * 1'000'000'007 + y; }

    std::unordered_map<std::int64_t, std::vector<int>> m_cells;
};

/// How many points must go so that no two are closer than `spacing`.
int crowdedCount(const Points& points, double spacing);

/// Deals the points out on a grid, keeping what is left, right, above and below as far as possible.
void evenOut(Points& points);

/// Moves routers until no two are closer than routerSpacing and, where there is room, none sits on a link.
/// Those marked in `pinned`, which may be empty, stay.
void spread(const Graph& graph, Points& points, const std::vector<bool>& pinned, Job* job);

/// For each link, the least bend (see Link::bend) that keeps it clear of other routers; 0 if none is needed or
/// helps.
std::vector<double> bendsAroundRouters(const Graph& graph, const Points& points);

} // namespace hopstep::plane
