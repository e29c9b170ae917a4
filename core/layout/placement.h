#pragma once

#include "core/network/job.h"
#include "core/network/network.h"

namespace hopstep {

/// For each of Network::routers(), where a file puts it, at any scale, or nothing.
using Sketch = std::vector<std::optional<Point>>;

/// Gives every router a position that follows the sketch as far as is readable: scaled, with wide empty stretches
/// narrowed and crowds pulled apart. A sketch that is readable as it stands is kept exactly, and an empty one leads
/// to a force-directed drawing in which each system stays together. Links that would pass over a router are bent.
/// The result is always the same.
void placeRouters(Network& network, const Sketch& sketch = {}, Job* job = nullptr);

/// Places the routers that have no position near their neighbours, and moves no other.
void placeMissingRouters(Network& network, Job* job = nullptr);

/// Moves each of Network::routers() to its position, and makes each link straight, or bent where it would
/// otherwise pass over a router.
void applyPositions(Network& network, const std::vector<Point>& positions);

} // namespace hopstep
