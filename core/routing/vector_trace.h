#pragma once

#include "core/routing/history.h"
#include "core/routing/trace.h"

namespace hopstep {

/// One entry of a neighbour's vector, as a router holds it.
struct Heard {
    enum class Kind {
        Unknown,  ///< No vector has come over this link.
        Told,     ///< The neighbour's own estimate.
        Poisoned, ///< ∞, because the neighbour routes through the listener.
        Lie,
        Withheld, ///< Left out under split horizon. An older value may still stand.
        Expired,
    };

    Cost cost = Cost::infinity();
    Kind kind = Kind::Unknown;
    int message = -1; ///< The place in Trace::messages of the vector that it came in.
};

/// One term of the Bellman-Ford minimum: c(x,v) + Dv(y).
struct Offer {
    Node neighbour = noNode;
    Cost linkCost;
    Heard heard;
    Cost sum() const { return linkCost + heard.cost; }
};

/// Records each router's own vector as changes, and which messages arrived. What a router has heard is read from
/// the sender's history, so no vector is ever copied.
class VectorTrace : public Trace {
public:
    static constexpr int periodsToExpiry = 3;

    /// A vector arrived over a link, or (message −1) the link died and all was forgotten.
    struct Delivery {
        int step;
        int message;
    };

    explicit VectorTrace(std::shared_ptr<const Scenario> scenario);

    Route route(int step, Node from, Node to) const override;
    EqualHops equalHops(int step, Node from) const override;
    long long entriesCarried(int step) const override;
    std::size_t bytes() const override;

    int key(Node router, Node destination) const { return router * graph.size() + destination; }
    /// What a router with this route tells the listener.
    Heard tell(Route route, Node destination, Node listener) const;
    /// One entry of a message's vector.
    Heard carried(int message, Node destination) const;
    /// The entry that the arc's tail holds from the arc's head.
    Heard heard(int step, Arc arc, Node destination) const;
    /// A term for each live link of the router, with Dv(v) taken as 0.
    std::vector<Offer> offers(int step, Node router, Node destination) const;

    History<Route> routes;
    std::vector<std::vector<Delivery>> deliveries; ///< By the listener's arc towards the sender.
    std::vector<int> rounds;                       ///< The clock that drives updates and expiry, by step.
    std::size_t workingBytes = 0;
};

std::shared_ptr<const VectorTrace> simulateDistanceVector(std::shared_ptr<const Scenario> scenario,
                                                          Job* job = nullptr);

} // namespace hopstep
