#pragma once

#include "core/routing/vector_trace.h"

namespace hopstep {

/// What the routers of a distance-vector run hold, and the Bellman-Ford equation. A router uses its own links and
/// what it has heard, and nothing else. Only entries whose inputs changed are worked out again.
class VectorRouters {
public:
    explicit VectorRouters(VectorTrace& trace);

    /// Stores the vectors at the far ends of their links, drops what has not been heard for three periods if asked
    /// to, and returns what recompute() does.
    std::vector<Node> deliver(std::vector<int> messages, bool expiring);
    void forget(Arc arc);

    void recheckAll(Node router);
    /// Gives the router seeded wrong routes, which stand until it next hears something.
    void scramble(Node router, std::uint64_t seed);

    /// Applies the equation wherever an input changed. Returns the routers that have news for their neighbours.
    std::vector<Node> recompute();

    /// A message's payload: how many batches of changes its sender had made.
    int version(Node router) const { return static_cast<int>(m_changesBy[router].size()); }

private:
    /// A router's own entry. The trace has it too, but further away in memory.
    struct Own {
        Cost cost = Cost::infinity();
        Node nextHop = noNode;
        bool isListed = false; ///< In m_toRecheck.
    };

    /// What a router hears of one destination lies side by side, because the equation reads all of it.
    std::size_t slot(Node listener, Arc arc, Node destination) const {
        const Graph::ArcRange arcs = m_graph.arcsFrom(listener);
        return static_cast<std::size_t>(arcs.first) * m_size + static_cast<std::size_t>(destination) * arcs.size() +
               (arc - arcs.first);
    }
    /// Calls `visit(destination, route)` for each change that the sender made since the last vector on this link.
    void forEachChange(const Message& vector, const auto& visit) const;
    /// Notes that the changes from `first` on are this router's.
    void closeBatch(Node router, std::size_t first);
    void prepareToReceive(const Message& vector) const;
    void receive(int message);
    void expire();
    void recomputeInto(std::vector<Node>& withNews);
    void hear(Arc arc, Node listener, Node destination, Cost cost);

    void recheck(Node router, Node destination);
    Route bellmanFord(Node x, Node y, Node currentHop) const;
    void record(Node router, Node destination, Route route);

    VectorTrace& m_trace;
    const Graph& m_graph;
    int m_size;
    Cost m_maximum;

    std::vector<Own> m_own;       ///< By VectorTrace::key().
    std::vector<Cost> m_heard;    ///< By slot().
    std::vector<int> m_heardAt;   ///< The round, by slot(); only with periodic updates.
    std::vector<int> m_heardUpTo; ///< The sender's version, by arc; −1 if the next vector must be read whole.
    /// By router: where its changes stand in the trace, as [first, end) for each time that it recomputed.
    std::vector<std::vector<std::pair<int, int>>> m_changesBy;
    std::vector<bool> m_scrambled;

    std::vector<Node> m_busy;
    std::vector<std::vector<Node>> m_toRecheck;
};

} // namespace hopstep
