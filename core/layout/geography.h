#pragma once

#include "core/layout/placement.h"

namespace hopstep {

/// In degrees, north and east.
struct Coordinates {
    double latitude = 0;
    double longitude = 0;
};

/// Along the great circle, to a tenth of a kilometre.
double kilometresBetween(Coordinates a, Coordinates b);

/// A flat map with north at the top, cut along the widest stretch of longitude that holds none of the places.
Sketch project(const std::vector<std::optional<Coordinates>>& places);

} // namespace hopstep
