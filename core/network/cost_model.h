#pragma once

#include "core/network/options.h"

namespace hopstep {

struct LinkCosts {
    Cost forward;
    Cost backward;
};

/// What routing minimises on each of network.links(), under the options' cost model. An avoided link, and the way
/// back on a one-way link, cost ∞ in every model. Where a link lacks the value that the model needs:
///  - bandwidth: the lowest known in the network, or the reference bandwidth;
///  - delay: its distance at 200 km a millisecond, or 1 ms;
///  - distance: its drawn length, at the scale of the links with a distance, or at 10 canvas units to 1.
std::vector<LinkCosts> routingCosts(const Network& network, const Options& options);

/// How many links get a stand-in under this model.
int linksWithStandIns(const Network& network, CostModel model);

/// The link's delay in ms, with the stand-ins above.
double effectiveDelay(const Link& link);

} // namespace hopstep
