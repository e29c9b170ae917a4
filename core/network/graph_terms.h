#pragma once

#include "core/network/options.h"

namespace hopstep {

/// What a sequence of routers is.
struct Sequence {
    enum class Kind {
        Broken,     ///< Two routers in a row have no link in that direction.
        Path,       ///< No router twice.
        Cycle,      ///< Returns to its start over three or more links, with no other router twice.
        ClosedWalk, ///< Returns to its start otherwise.
        Walk,
    };
    Kind kind = Kind::Path;
    std::vector<Cost> costs; ///< Of each link, up to the break if there is one.
    Cost total;
};
Sequence classifySequence(const Network& network, const Options& options, std::span<const RouterId> routers);

/// The routers that links join, whatever their direction; each component and their list are in name order.
std::vector<std::vector<RouterId>> components(const Network& network);

enum class LinkSetKind { HasCycle, Forest, Tree, SpanningTree };
/// `links` are places in Network::links().
LinkSetKind classifyLinks(const Network& network, std::span<const int> links);

} // namespace hopstep
