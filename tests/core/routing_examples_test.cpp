#include "core/network/error.h"
#include "core/network/graph_terms.h"
#include "core/routing/comparison.h"
#include "core/routing/dijkstra_trace.h"
#include "core/routing/packet.h"
#include "core/routing/traffic.h"
#include "core/routing/vector_trace.h"
#include "core/routing/verdict.h"
#include "tests/support/examples.h"

#include <gmock/gmock.h>

using namespace hopstep;
using namespace hopstep::test;
using ::testing::ElementsAre;

namespace {

std::string ringSwing(const std::function<void(Options&)>& adjust) {
    auto scenario = std::make_shared<Scenario>(scenarioOf("a b 1, b c 1, c d 1, d a 1", Algorithm::Traffic));
    for (const char* demand : {"b a 1", "d a 1", "c a 0.1"})
        scenario->demands.push_back(parseDemand(demand, scenario->network));
    adjust(scenario->options);
    const auto trace = simulateTraffic(scenario);
    return "period " + std::to_string(trace->periods.back().value()) + ", by " + trace->swing(0).text();
}

} // namespace

TEST(Dijkstra, ThePlainScanExaminesHalfOfNSquared) {
    const DijkstraRun run = simulateDijkstra(std::make_shared<Scenario>(scenarioOf(sixRouters)))->runs[0];
    int examined = 0;
    for (int step = 0; step <= run.lastStep(); ++step)
        examined += run.examinedAt(step);
    EXPECT_EQ(examined, 15);
}

TEST(Dijkstra, AnEventStartsAFreshRun) {
    const auto trace = simulate(scenarioOf(sixRouters, Algorithm::Dijkstra, {"at 2 down x y"}));
    EXPECT_EQ(trace->phases[1].firstStep, 3);
    EXPECT_EQ(trace->route(trace->lastStep(), 0, 5).cost, Cost::whole(7));
}

TEST(DistanceVector, TheLoopLastsFromT0ToT44) {
    const auto trace = simulate(scenarioOf(newsTriangle, Algorithm::DistanceVector, {"cost x y 60"}));
    for (int step = 0; step <= trace->lastStep(); ++step) {
        const bool expected = trace->steps[step].phase == 1 && trace->steps[step].t <= 44;
        EXPECT_EQ(forwardingTo(*trace, step, 0).loops.size(), expected ? 1U : 0U) << step;
    }
}

TEST(DistanceVector, NamesTheEntriesThatCountToInfinity) {
    const auto trace = simulate(scenarioOf("A B 1, B C 1", Algorithm::DistanceVector, {"down A B"}));
    EXPECT_FALSE(trace->converged());
    EXPECT_EQ(trace->steps.back().t, 1000);
    EXPECT_THAT(judge(*trace, trace->lastStep()).counting, ElementsAre(Entry{1, 0}, Entry{2, 0}));
}

TEST(DistanceVector, AZeroCostLoopIsQuietButWrong) {
    const auto trace = simulate(scenarioOf("A B 1, B C 0", Algorithm::DistanceVector, {"down A B"}));
    EXPECT_TRUE(trace->converged());
    EXPECT_FALSE(judge(*trace, trace->lastStep()).isRight());
}

TEST(DistanceVector, SplitHorizonLeavesAStaleEntryUntilItExpires) {
    auto scenario = std::make_shared<Scenario>(scenarioOf(newsTriangle, Algorithm::DistanceVector));
    scenario->options.splitHorizon = true;
    const auto trace = simulateDistanceVector(scenario);
    const Arc fromYToZ = trace->graph.arc(1, 2);
    EXPECT_EQ(trace->heard(9, fromYToZ, 0).cost, Cost::whole(50));
    EXPECT_EQ(trace->heard(9, fromYToZ, 0).kind, Heard::Kind::Withheld);
    EXPECT_EQ(trace->heard(10, fromYToZ, 0).cost, Cost::infinity());
}

TEST(DistanceVector, ThePickedMessageArrivesNext) {
    Scenario scenario = scenarioOf(newsTriangle, Algorithm::DistanceVector);
    scenario.options.asynchronous = true;
    for (const Link& link : scenario.network.links()) {
        scenario.options.picks = {{0, 1, link.b, link.a}};
        const auto trace = simulate(scenario);
        ASSERT_EQ(trace->endedIn(1).size(), 1U);
        EXPECT_EQ(trace->messages[trace->endedIn(1)[0]].arc,
                  trace->graph.arc(trace->graph.node(link.b), trace->graph.node(link.a)));
    }
}

TEST(DistanceVector, StateSpreadsOneHopARound) {
    const auto trace =
        simulate(scenarioOf("a b 8, b c 1, a d 1, b e 1, d e 1, e f 1, d g 1, e h 1, f i 1, g h 1, h i 1"));
    EXPECT_THAT(hopCounts(trace->graph, trace->topologyAt(0), 2), ElementsAre(2, 1, 0, 3, 2, 3, 4, 3, 4));
}

TEST(DistanceVector, RefusesMoreThanTwoThousandRouters) {
    Scenario scenario{.options = {.algorithm = Algorithm::DistanceVector}};
    for (int i = 0; i <= 2000; ++i)
        scenario.network.addRouter(std::to_string(i));
    EXPECT_THROW(simulate(scenario), Error);
}

TEST(Traffic, WhatEachCureDoesToTheSwing) {
    EXPECT_EQ(ringSwing([](Options&) {}), "period 2, by 2.1");
    EXPECT_EQ(ringSwing([](Options& options) { options.bias = Cost::whole(1); }), "period 2, by 0.1");
    EXPECT_EQ(ringSwing([](Options& options) { options.smoothing = Cost::parse("0.5"); }), "period 2, by 0.1");
    EXPECT_EQ(ringSwing([](Options& options) { options.inTurn = true; }), "period 8, by 2.1");
}

TEST(Comparison, CountsBadNews) {
    const std::vector<Contender> all =
        compareAlgorithms(scenarioOf(newsTriangle, Algorithm::Dijkstra, {"cost x y 60"}));
    const auto row = [&](int i) {
        return std::tuple(all[i].messages, all[i].entries, all[i].steps, all[i].stepsWithLoop);
    };
    EXPECT_EQ(row(0), std::tuple(20, 40, 4, 1));
    EXPECT_EQ(row(1), std::tuple(106, 318, 49, 45));
    EXPECT_EQ(row(2), std::tuple(18, 54, 5, 0));
    EXPECT_EQ(row(3), std::tuple(11, 22, 4, 0));
}

TEST(GraphTerms, TellWalksPathsAndCyclesApart) {
    const Scenario scenario = scenarioOf(sixRouters);
    const auto classify = [&](const std::string& letters) {
        std::vector<RouterId> routers;
        for (const char letter : letters)
            routers.push_back(scenario.network.resolve({letter}));
        return classifySequence(scenario.network, scenario.options, routers);
    };
    EXPECT_EQ(classify("uxyz").kind, Sequence::Kind::Path);
    EXPECT_EQ(classify("uxyz").total, Cost::whole(4));
    EXPECT_EQ(classify("uvxu").kind, Sequence::Kind::Cycle);
    EXPECT_EQ(classify("uvu").kind, Sequence::Kind::ClosedWalk);
    EXPECT_EQ(classify("uvxuw").kind, Sequence::Kind::Walk);
    EXPECT_EQ(classify("uz").kind, Sequence::Kind::Broken);
}

TEST(GraphTerms, TellTreesApart) {
    const Network network = scenarioOf(sixRouters).network;
    EXPECT_EQ(classifyLinks(network, std::vector{0, 2, 6, 8, 9}), LinkSetKind::SpanningTree);
    EXPECT_EQ(classifyLinks(network, std::vector{0, 2}), LinkSetKind::Tree);
    EXPECT_EQ(classifyLinks(network, std::vector{0, 9}), LinkSetKind::Forest);
    EXPECT_EQ(classifyLinks(network, std::vector{0, 2, 4}), LinkSetKind::HasCycle);
    EXPECT_EQ(components(scenarioOf("a b 1, c d 1, e").network).size(), 3U);
}
