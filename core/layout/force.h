#pragma once

#include "core/layout/geometry.h"
#include "core/network/job.h"

namespace hopstep::plane {

/// Draws a connected graph so that distances follow hops, with few crossings, room around each router, and wider
/// than tall. `total` is the size of the whole network, which decides how much effort this part may take.
Points forceDirected(const Graph& graph, int total, Job* job);

/// Moves the routers of a small connected graph about in search of a drawing with fewer crossings.
Points untangled(const Graph& graph, Points points, std::uint64_t seed, Job* job);

} // namespace hopstep::plane
