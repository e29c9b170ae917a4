#pragma once

#include "core/routing/vector_trace.h"

namespace hopstep {

/// What the routers of a distance-vector run hold, and the Bellman-Ford equation. A router uses its own links and
/// what it has heard, and nothing else. Only entries whose inputs changed are worked out again.
class VectorRouters {
public:
    explicit VectorRouters(VectorTrace& trace);

    /// Stores the vector at the far end of its link.
    void receive(int message);
    void forget(Arc arc);
    /// Drops what has not been heard for three periods.
    void expire();
    void recheckAll(Node router);
    /// Gives the router seeded wrong routes, which stand until it next hears something.
    void scramble(Node router, std::uint64_t seed);

    /// Applies the equation wherever an input changed. Returns the routers that have news for their neighbours.
    std::vector<Node> recompute();

    /// A message's payload: how many changes its sender had made.
    int version(Node router) const { return static_cast<int>(m_changesBy[router].size()); }

private:
    std::size_t slot(Arc arc, Node destination) const {
        return static_cast<std::size_t>(arc) * m_size + destination;
    }
    void hear(Arc arc, Node listener, Node destination, Cost cost);
    void recheck(Node router, Node destination);
    Route bellmanFord(Node x, Node y, Node currentHop) const;
    void record(Node router, Node destination, Route route);

    VectorTrace& m_trace;
    const Graph& m_graph;
    int m_size;
    Cost m_maximum;

    std::vector<Cost> m_heard;    ///< By slot().
    std::vector<int> m_heardAt;   ///< The round, by slot(); only with periodic updates.
    std::vector<int> m_heardUpTo; ///< The sender's version, by arc; −1 if the next vector must be read whole.
    std::vector<std::vector<int>> m_changesBy;
    std::vector<bool> m_scrambled;

    std::vector<Node> m_busy;
    std::vector<std::vector<Node>> m_toRecheck;
    std::vector<char> m_isListed; ///< By VectorTrace::key().
};

} // namespace hopstep
