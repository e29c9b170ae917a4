#pragma once

#include "core/network/network.h"

namespace hopstep {

/// Mesh links every pair. Random is drawn without crossings and, from three routers on, survives any one
/// link failing.
enum class Shape { Line, Ring, Grid, Star, Mesh, Random };

struct Recipe {
    Shape shape = Shape::Random;
    int routers = 8;
    std::uint32_t seed = 1;
    /// Costs are whole numbers in this range, both ends included.
    int lowestCost = 1;
    int highestCost = 9;
};

/// The most routers that the shape can have within the limits.
int mostRouters(Shape shape);

/// A placed network that is the same for the same recipe on every platform. Routers are named a, b, c… or, past 26,
/// R1, R2… Throws Error if a number is out of range.
Network generate(const Recipe& recipe);

} // namespace hopstep
