#pragma once

#include "core/layout/placement.h"

namespace hopstep {

enum class Arrangement { Force, Circle, Grid, Tree };

/// A new position for each of network.routers(), whatever the present ones are; applyPositions() puts them in
/// place. A tree hangs from `root` with a level for each hop, and a circle starts there; empty means the first by
/// name. Safe on any thread. Throws Cancelled.
std::vector<Point> arrange(const Network& network, Arrangement arrangement, std::optional<RouterId> root = {},
                           Job* job = nullptr);

} // namespace hopstep
