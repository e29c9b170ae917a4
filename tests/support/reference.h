#pragma once

#include "core/routing/topology.h"

namespace hopstep::test {

/// The least costs from the source according to Boost.Graph.
std::vector<Cost> referenceCosts(const Graph& graph, const ArcCosts& costs, Node source);

/// Appends seeded events of every kind but lies. With `repair`, further events bring everything back up.
void addRandomEvents(Scenario& scenario, std::uint32_t seed, bool repair);

} // namespace hopstep::test
