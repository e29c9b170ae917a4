#pragma once

#include "core/routing/trace.h"

namespace hopstep {

/// A table entry: a router and a destination.
struct Entry {
    Node router = noNode;
    Node destination = noNode;
    auto operator<=>(const Entry&) const = default;
};

/// How all tables at one step compare with the real network.
struct Verdict {
    std::vector<Entry> wrong;      ///< The cost differs from the least cost.
    std::vector<Entry> counting;   ///< Of those, the ones with a finite cost to a router that cannot be reached.
    int looping = 0;               ///< Pairs whose packets loop.
    int captured = 0;              ///< Pairs whose packets a liar swallows.
    int lostAtDeadLink = 0;        ///< Pairs whose packets are sent into a link that is down.
    std::vector<int> capturedFrom; ///< By source.

    bool isRight() const { return wrong.empty() && looping == 0 && captured == 0 && lostAtDeadLink == 0; }
};

/// Takes a run of Dijkstra for each router.
Verdict judge(const Trace& trace, int step, Job* job = nullptr);

} // namespace hopstep
