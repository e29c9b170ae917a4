#include "core/formats/reading.h"
#include "core/formats/writing.h"
#include "core/report/words.h"
#include "tests/support/examples.h"

#include <gtest/gtest.h>

using namespace hopstep;
using namespace hopstep::test;

namespace {

Scenario scenarioWithDomains() {
    Scenario scenario = scenarioOf("a b 1, b c 2/3, c d 4");
    Network& network = scenario.network;
    network.setSystem(network.resolve("a"), SystemName{"007"});
    network.setSystem(network.resolve("b"), SystemName{"서울 \"R&D\" <1>"});
    for (const auto& [index, name] : {std::pair{0, "0.0.0.1"}, {1, "Far \\ east"}}) {
        Link link = network.links()[index];
        link.area = {name};
        network.updateLink(link);
    }
    scenario.policies = {{Policy::Kind::Customer, {"007"}, network.systemOf(network.resolve("b"))},
                         {Policy::Kind::Peer, {"c"}, {"d"}},
                         {Policy::Kind::Prefer, {"c"}, {"d"}}};
    return scenario;
}

QStringList policiesReadFrom(const QByteArray& text) {
    QStringList policies;
    for (const Policy& policy : readScenario(text, "file").scenario.policies)
        policies << toText(policyText(policy));
    return policies;
}

} // namespace

TEST(DomainFiles, GraphFormatsKeepSystemsAreasAndPolicies) {
    const Scenario scenario = scenarioWithDomains();
    for (const char* path : {"n.dot", "n.gml", "n.graphml"}) {
        SCOPED_TRACE(path);
        const Written written = writeScenarioFor(scenario, path);
        const Network read = readScenario(written.data, path).scenario.network;
        for (const Router& router : scenario.network.routers())
            EXPECT_TRUE(read.router(read.resolve(router.name)).system == router.system) << router.name;
        for (const Link& link : scenario.network.links())
            EXPECT_EQ(
                read.link(read.resolve(scenario.network.name(link.a)), read.resolve(scenario.network.name(link.b)))
                    ->area.text,
                link.area.text);
        EXPECT_EQ(written.losses.filter("systems").size(), 0);
        EXPECT_EQ(written.losses.filter("policies").size(), 0);
        EXPECT_TRUE(readScenario(written.data, path).scenario.policies == scenario.policies);
    }
}

TEST(DomainFiles, PoliciesThatDoNotFitTheGraphAreLeftOutWithANote) {
    const Reading reading = readScenario(R"(graph { a [policies="peer a b; peer a gone"]; a -- b })", "n.dot");
    EXPECT_TRUE(reading.scenario.policies.empty());
    EXPECT_EQ(reading.notes.filter("gone").size(), 1);
}

TEST(DomainFiles, OtherFormatsSayWhatTheyLose) {
    for (const char* path : {"n.txt", "n.csv", "n.mmd"})
        for (const char* lost : {"systems", "areas", "policies"})
            EXPECT_EQ(writeScenarioFor(scenarioWithDomains(), path).losses.filter(lost).size(), 1) << path << lost;
}

TEST(DomainFiles, JsonMayGiveNumbersAndTheDottedBackbone) {
    const Network network =
        readScenario(R"({"nodes": [{"id": "a", "asn": 4200000001}, {"id": "b"}, {"id": "c"}], "links": [
        {"source": "a", "target": "b", "area": "0.0.0.0"}, {"source": "b", "target": "c", "area": 7}]})",
                     "file")
            .scenario.network;
    EXPECT_EQ(network.systemOf(network.resolve("a")).text, "4200000001");
    EXPECT_TRUE(network.links()[0].area.isBackbone());
    EXPECT_EQ(network.links()[1].area.text, "7");
    EXPECT_EQ(network.links()[1].forward, Cost::whole(1));
}

TEST(DomainFiles, RelationshipsBecomePolicies) {
    EXPECT_EQ(policiesReadFrom("# source: a|b\n1|2|-1|bgp\n\n2|3|0|mlp\n3|2|0\n"),
              (QStringList{"customer 2 1", "peer 2 3"}));
    EXPECT_EQ(policiesReadFrom("Big | Small | -1\r\n"), QStringList{"customer Small Big"});
    EXPECT_EQ(readScenario("0|4|-1\n4|0|-1\n2|3|0\n", "file").format, "matrix");
    EXPECT_EQ(readScenario("a|b|0\nb|c|0\nc|a|3\n", "file").format, "links");
}

TEST(DomainFiles, ABadRelationshipIsRefusedAtItsLine) {
    for (const char* last : {"2|1|-1", "4|4|0", "3|4|1", "3|4"})
        EXPECT_TRUE(failureOf([&] { policiesReadFrom(QByteArray("1|2|-1\n1|3|-1\n") + last); }).contains("line 3"))
            << last;
}
