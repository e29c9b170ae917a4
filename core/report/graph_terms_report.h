#pragma once

#include "core/report/report.h"

// Links are given by their places in Network::links().
namespace hopstep {

/// G = (N, E), written out.
Explanation explainGraph(const Network& network);
Explanation explainComponents(const Network& network);
Explanation explainSequence(const Scenario& scenario, std::span<const RouterId> routers);
Explanation explainLinks(const Network& network, std::span<const int> links);
Picture graphTermsPicture(const Scenario& scenario, std::span<const RouterId> routers, std::span<const int> links);

} // namespace hopstep
