#include "core/routing/verdict.h"

#include "core/routing/dijkstra.h"
#include "core/routing/packet.h"

#include <algorithm>

namespace hopstep {

Verdict judge(const Trace& trace, int step, Job* job) {
    const Graph& graph = trace.graph;
    Verdict verdict{.capturedFrom = std::vector<int>(graph.size())};
    for (Node destination = 0; destination < graph.size(); ++destination) {
        Job::report(job);
        const std::vector<Cost> least = leastCostsTo(graph, trace.topologyAt(step).actual(), destination);
        const Forwarding forwarding = forwardingTo(trace, step, destination);
        for (Node router = 0; router < graph.size(); ++router) {
            if (forwarding.routes[router].cost != least[router]) {
                verdict.wrong.push_back({router, destination});
                if (!least[router].isFinite())
                    verdict.counting.push_back({router, destination});
            }
            const Outcome outcome = forwarding.outcomes[router];
            verdict.looping += outcome == Outcome::Loop;
            verdict.lostAtDeadLink += outcome == Outcome::LinkDown;
            verdict.captured += outcome == Outcome::BlackHole;
            verdict.capturedFrom[router] += outcome == Outcome::BlackHole;
        }
    }
    return verdict;
}

} // namespace hopstep
