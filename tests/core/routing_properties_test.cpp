#include "core/routing/dijkstra_trace.h"
#include "core/routing/link_state.h"
#include "core/routing/packet.h"
#include "core/routing/vector_trace.h"
#include "core/routing/verdict.h"
#include "tests/support/examples.h"
#include "tests/support/reference.h"

#include <gmock/gmock.h>

using namespace hopstep;
using namespace hopstep::test;

namespace {

constexpr RandomShape connectedAndPositive{
    .mostRouters = 7, .zeroCosts = false, .oneWayLinks = false, .islands = false};

void expectLeastCosts(const Trace& trace, int step) {
    for (Node from = 0; from < trace.graph.size(); ++from) {
        const std::vector<Cost> least = referenceCosts(trace.graph, trace.topologyAt(step).actual(), from);
        for (Node to = 0; to < trace.graph.size(); ++to)
            ASSERT_EQ(trace.route(step, from, to).cost, least[to]) << "from " << from << " to " << to;
    }
}

Options vectorMode(std::uint32_t seed) {
    return {.algorithm = Algorithm::DistanceVector,
            .poisonedReverse = (seed & 1) != 0,
            .splitHorizon = (seed & 6) == 0,
            .asynchronous = (seed & 8) != 0,
            .seed = seed,
            .period = seed & 16 ? 2 : 0,
            .loss = (seed & 48) == 48 ? 0.1 : 0,
            .scramble = (seed & 64) != 0};
}

} // namespace

TEST(DijkstraProperty, AgreesWithBoostUnderEveryTieRule) {
    forSeeds(300, [](std::uint32_t seed) {
        Scenario scenario = randomScenario(seed, {.mostRouters = 14});
        scenario.options.ties = seed % 2 ? TieRule::Latest : TieRule::Name;
        const auto trace = simulate(scenario);
        expectLeastCosts(*trace, trace->lastStep());
    });
}

TEST(DijkstraProperty, EachStepTakesTheLeastAndShowsEveryTie) {
    forSeeds(200, [](std::uint32_t seed) {
        const auto trace = simulateDijkstra(std::make_shared<Scenario>(randomScenario(seed)));
        const DijkstraRun& run = trace->runs[0];
        for (int step = 1; step <= run.lastStep(); ++step) {
            const Cost taken = run.estimate(step - 1, run.order[step]).cost;
            std::vector<Node> tied;
            for (Node v = 0; v < trace->graph.size(); ++v) {
                if (run.isSettled(step, v))
                    continue;
                ASSERT_GE(run.estimate(step - 1, v).cost, taken);
                if (run.estimate(step - 1, v).cost == taken)
                    tied.push_back(v);
            }
            ASSERT_EQ(run.tiedAt(step), tied);
            for (const Node other : tied) {
                ASSERT_LT(run.order[step], other);
                auto changed = std::make_shared<Scenario>(*trace->scenario);
                changed->options.prefer = preferenceFor(*trace, step, other);
                const std::vector<Node> order = simulateDijkstra(changed)->runs[0].order;
                ASSERT_EQ(order[step], other);
                ASSERT_TRUE(std::equal(order.begin(), order.begin() + step, run.order.begin()));
            }
        }
    });
}

TEST(DijkstraProperty, EqualHopsAreTheNeighboursOnLeastPaths) {
    forSeeds(150, [](std::uint32_t seed) {
        const auto trace = simulate(randomScenario(seed));
        const Graph& graph = trace->graph;
        const ArcCosts& costs = trace->topologyAt(0).actual();
        ArcCosts withoutSource = costs;
        for (const Arc arc : graph.arcsFrom(0))
            withoutSource[arc] = Cost::infinity();
        EqualHops expected(graph.size());
        for (const Arc arc : graph.arcsFrom(0)) {
            const std::vector<Cost> onward = referenceCosts(graph, withoutSource, graph.head(arc));
            for (Node to = 1; to < graph.size(); ++to)
                if (const Cost least = trace->route(trace->lastStep(), 0, to).cost;
                    least.isFinite() && costs[arc] + onward[to] == least)
                    expected[to].push_back(graph.head(arc));
        }
        ASSERT_EQ(trace->equalHops(trace->lastStep(), 0), expected);
    });
}

TEST(VectorProperty, ReachesTheLeastCostsWithinNMinusOneRounds) {
    forSeeds(300, [](std::uint32_t seed) {
        Scenario scenario = randomScenario(seed);
        scenario.options.algorithm = Algorithm::DistanceVector;
        const auto trace = simulate(scenario);
        ASSERT_LE(trace->lastStep(), trace->graph.size() - 1);
        ASSERT_TRUE(trace->converged());
        expectLeastCosts(*trace, trace->lastStep());
    });
}

TEST(VectorProperty, EveryModeRecoversFromAnyHistory) {
    forSeeds(400, [](std::uint32_t seed) {
        Scenario scenario = randomScenario(seed, connectedAndPositive);
        scenario.options = vectorMode(seed);
        // The maximum is far above any real path, and only cuts short the counting while the network is in pieces.
        scenario.options.maximumCost = Cost::whole(150);
        scenario.options.maxSteps = 200'000;
        addRandomEvents(scenario, seed, true);
        const auto trace = simulate(scenario);
        ASSERT_TRUE(trace->converged());
        expectLeastCosts(*trace, trace->lastStep());
        ASSERT_TRUE(judge(*trace, trace->lastStep()).isRight());
    });
}

TEST(VectorProperty, RecoversAfterCountingToTheStepLimit) {
    forSeeds(40, [](std::uint32_t seed) {
        Scenario scenario = randomScenario(seed, connectedAndPositive);
        scenario.options.algorithm = Algorithm::DistanceVector;
        addRandomEvents(scenario, seed, true);
        const auto trace = simulate(scenario);
        expectLeastCosts(*trace, trace->lastStep());
    });
}

// The engine keeps its own copy of what was heard; explanations read it from the record. The two must agree.
TEST(VectorProperty, EveryNumberIsTheMinimumThatExplainsIt) {
    forSeeds(120, [](std::uint32_t seed) {
        auto scenario = std::make_shared<Scenario>(randomScenario(seed, {.mostRouters = 5}));
        scenario->options = vectorMode(seed);
        scenario->options.scramble = false;
        scenario->options.maxSteps = 40;
        const RouterId liar = scenario->network.routers()[0].id;
        scenario->events.push_back({.kind = Event::Kind::Lie, .a = liar, .cost = Cost::whole(1), .at = 2});
        addRandomEvents(*scenario, seed, false);
        scenario->events.push_back({.kind = Event::Kind::Honest, .a = liar});
        const auto trace = simulateDistanceVector(scenario);
        for (int step = 0; step <= trace->lastStep(); ++step) {
            for (Node x = 0; x < trace->graph.size(); ++x) {
                for (Node y = 0; y < trace->graph.size(); ++y) {
                    Cost least = x == y ? Cost() : Cost::infinity();
                    for (const Offer& offer : trace->offers(step, x, y))
                        least = std::min(least, offer.sum());
                    ASSERT_EQ(trace->route(step, x, y).cost, least) << "step " << step;
                }
            }
        }
    });
}

TEST(ControlPlaneProperty, LinkStateAndControllerEndAtTheLeastCosts) {
    forSeeds(300, [](std::uint32_t seed) {
        Scenario scenario = randomScenario(seed);
        addRandomEvents(scenario, seed, seed % 2 == 0);
        for (const Algorithm algorithm : {Algorithm::LinkState, Algorithm::Controller}) {
            scenario.options.algorithm = algorithm;
            const auto trace = simulate(scenario);
            ASSERT_TRUE(trace->converged());
            expectLeastCosts(*trace, trace->lastStep());
        }
    });
}

TEST(ControlPlaneProperty, FloodingCostsWhatTheFormulaSays) {
    forSeeds(100, [](std::uint32_t seed) {
        Scenario scenario = randomScenario(seed, {.islands = false});
        scenario.options.algorithm = Algorithm::LinkState;
        const int n = scenario.network.routerCount();
        ASSERT_EQ(simulate(scenario)->messageCount(), n * (2 * scenario.network.linkCount() - n + 1));
    });
}

TEST(ControlPlaneProperty, DijkstraOnARoutersMapGivesItsTable) {
    forSeeds(60, [](std::uint32_t seed) {
        auto scenario = std::make_shared<Scenario>(randomScenario(seed));
        addRandomEvents(*scenario, seed, false);
        const auto trace = simulateLinkState(scenario);
        for (int step = 0; step <= trace->lastStep(); ++step) {
            const auto own = simulate(trace->scenarioAt(step, 1, *scenario));
            ASSERT_EQ(own->table(own->lastStep(), 1), trace->table(step, 1));
        }
    });
}

TEST(TraceProperty, BackThenForwardRestoresEachStep) {
    forSeeds(100, [](std::uint32_t seed) {
        Scenario scenario = randomScenario(seed, {.mostRouters = 6});
        scenario.options = {.algorithm = static_cast<Algorithm>(seed % 5), .maxSteps = 80};
        scenario.demands = {{scenario.network.routers()[0].id, scenario.network.routers()[1].id, Cost::whole(1)}};
        addRandomEvents(scenario, seed, false);
        const auto trace = simulate(scenario);
        const auto state = [&](int step) {
            std::vector<Route> routes;
            for (Node to = 0; to < trace->graph.size(); ++to) {
                const Forwarding forwarding = forwardingTo(*trace, step, to);
                routes.insert(routes.end(), forwarding.routes.begin(), forwarding.routes.end());
                for (Node from = 0; from < trace->graph.size(); ++from)
                    EXPECT_EQ(sendPacket(*trace, step, from, to).outcome, forwarding.outcomes[from]);
            }
            return routes;
        };
        std::vector<std::vector<Route>> forward;
        for (int step = 0; step <= trace->lastStep(); ++step)
            forward.push_back(state(step));
        for (int step = trace->lastStep(); step >= 0; --step)
            ASSERT_EQ(state(step), forward[step]);
    });
}
