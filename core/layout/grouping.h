#pragma once

#include "core/layout/geometry.h"
#include "core/network/job.h"

namespace hopstep::plane {

/// A force-directed drawing on two levels: each system by itself, and then the systems as discs that do not
/// overlap.
Points drawnBySystems(const Network& network, Job* job);

} // namespace hopstep::plane
