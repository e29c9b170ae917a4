#pragma once

#include "core/network/network.h"

#include <set>

namespace hopstep {

using LinkEnds = std::pair<RouterId, RouterId>;

inline LinkEnds endsOf(const Link& link) {
    return {link.a, link.b};
}

struct Selection {
    std::set<RouterId> routers;
    std::set<LinkEnds> links; ///< As endsOf() gives them.

    bool isEmpty() const { return routers.empty() && links.empty(); }
    bool operator==(const Selection&) const = default;
};

} // namespace hopstep
