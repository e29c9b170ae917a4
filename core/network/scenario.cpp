#include "core/network/scenario.h"

#include <algorithm>

namespace hopstep {
namespace {

void dropDanglingReferences(Scenario& scenario) {
    const Network& network = scenario.network;
    const auto gone = [&](RouterId id) { return !network.contains(id); };
    std::erase_if(scenario.events, [&](const Event& event) {
        return event.isOnLink() ? !network.link(event.a, event.b) : event.isOnRouter() && gone(event.a);
    });
    std::erase_if(scenario.demands, [&](const Demand& demand) { return gone(demand.from) || gone(demand.to); });
    Options& options = scenario.options;
    std::erase_if(options.prefer, gone);
    std::erase_if(options.picks, [&](const Pick& pick) { return !network.link(pick.from, pick.to); });
    for (std::optional<RouterId>* chosen : {&options.source, &options.destination})
        if (*chosen && gone(**chosen))
            chosen->reset();
}

} // namespace

void Scenario::removeRouters(std::span<const RouterId> ids) {
    network.removeRouters(ids);
    dropDanglingReferences(*this);
}

void Scenario::removeLinks(std::span<const std::pair<RouterId, RouterId>> ends) {
    network.removeLinks(ends);
    dropDanglingReferences(*this);
}

bool sameRun(const Scenario& a, const Scenario& b) {
    // Only Dijkstra's run depends on the source; elsewhere it merely picks what is shown.
    Options options = b.options;
    options.destination = a.options.destination;
    if (options.algorithm != Algorithm::Dijkstra)
        options.source = a.options.source;
    const bool placesCount = options.costModel == CostModel::Distance;
    const auto sameRouter = [&](const Router& x, const Router& y) {
        return x.id == y.id && x.name == y.name && (!placesCount || x.position == y.position);
    };
    const auto sameLink = [](const Link& x, Link y) {
        y.bend = x.bend;
        return x == y;
    };
    return a.options == options && a.events == b.events && a.demands == b.demands &&
           std::ranges::equal(a.network.routers(), b.network.routers(), sameRouter) &&
           std::ranges::equal(a.network.links(), b.network.links(), sameLink);
}

} // namespace hopstep
