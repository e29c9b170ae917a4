#pragma once

#include "core/routing/trace.h"

namespace hopstep {

class TrafficTrace : public ComputedTrace {
public:
    using ComputedTrace::ComputedTrace;

    RouteTable table(int step, Node from) const override;
    EqualHops equalHops(int step, Node from) const override;
    /// Only steady loads count; a swing that repeats does not.
    bool converged() const override { return periods.back() == 1; }
    std::size_t bytes() const override;

    /// The step whose costs the router's table was made from. Earlier than `step` only when routers update in turn.
    int tableVersion(int step, Node router) const override;
    /// The most by which one link's load varies over the last period of a phase that has one.
    Cost swing(int phase) const;
    /// The best path by the costs of that step; empty if there is none.
    std::vector<Node> plannedPath(int step, Node from, Node to) const;
    /// The router that updates at this step, or noNode if all do.
    Node updating(int step) const;

    // By step, then by arc.
    std::vector<ArcCosts> costs;
    std::vector<ArcCosts> loads;
    std::vector<ArcCosts> smoothed; ///< The load that goes into the next step's costs.
    /// By phase: after how many steps the loads repeat. Empty if they had not when the phase ended.
    std::vector<std::optional<int>> periods;
};

std::shared_ptr<const TrafficTrace> simulateTraffic(std::shared_ptr<const Scenario> scenario, Job* job = nullptr);

} // namespace hopstep
