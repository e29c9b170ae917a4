#include "core/network/error.h"
#include "core/network/size_limits.h"
#include "core/routing/controller.h"
#include "core/routing/dijkstra_trace.h"
#include "core/routing/link_state.h"
#include "core/routing/traffic.h"
#include "core/routing/vector_trace.h"

namespace hopstep {

std::shared_ptr<const Trace> simulate(std::shared_ptr<const Scenario> scenario, Job* job) {
    const Network& network = scenario->network;
    const Algorithm algorithm = scenario->options.algorithm;
    if (network.routers().empty())
        throw Error(HOPSTEP_TEXT("Hopstep", "The network has no routers."));
    if (algorithm != Algorithm::Dijkstra && network.routerCount() > limits::routersWithTables)
        throw Error(HOPSTEP_TEXT("Hopstep",
                                 "This algorithm holds a table at every router, so it takes up to 2,000 "
                                 "routers, and the network has %1. Use Dijkstra or a part of the network."),
                    {std::to_string(network.routerCount())});
    checkOptions(scenario->options);
    for (const Event& event : scenario->events)
        checkEvent(event, network);

    switch (algorithm) {
    case Algorithm::DistanceVector: return simulateDistanceVector(std::move(scenario), job);
    case Algorithm::LinkState: return simulateLinkState(std::move(scenario), job);
    case Algorithm::Controller: return simulateController(std::move(scenario), job);
    case Algorithm::Traffic: return simulateTraffic(std::move(scenario), job);
    case Algorithm::Dijkstra: break;
    }
    return simulateDijkstra(std::move(scenario), job);
}

std::shared_ptr<const Trace> simulate(Scenario scenario, Job* job) {
    return simulate(std::make_shared<const Scenario>(std::move(scenario)), job);
}

} // namespace hopstep
