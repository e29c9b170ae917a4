#include "core/marking/marker.h"
#include "core/practice/lessons.h"
#include "core/practice/practice.h"
#include "core/practice/worksheet.h"
#include "core/protocols/bgp/bgp_judge.h"
#include "core/protocols/bgp/bgp_teaching.h"
#include "tests/support/examples.h"
#include "tests/support/internets.h"

#include <gmock/gmock.h>

using namespace hopstep;
using namespace hopstep::test;

namespace {

/// The verdict on one destination, where the row stands among other, right ones.
MarkedEntry threeDomainsRow(const QString& row, const QString& header = "Destination;AS path;Exit",
                            const QString& gap = ";") {
    static Marker marker(openLesson("three-domains"));
    const Marking marks = marker.mark(
        fill("Table in 2a\n%1\n%2\n%3", header, QString("1a;AS1;2a\n1b;AS1;2a\n3a;AS3;2c").replace(";", gap), row));
    EXPECT_EQ(marks.fault, "") << qPrintable(row);
    const auto found =
        std::ranges::find_if(marks.entries, [](const MarkedEntry& entry) { return entry.place.endsWith("3b"); });
    return found == marks.entries.end() ? MarkedEntry() : *found;
}

MarkedEntry onlyRow(Scenario scenario, const char* router, const QString& row) {
    scenario.events.clear();
    const Marking marks = Marker(scenario).mark(fill("Table in %1\nDestination;AS path;Exit\n%2", router, row));
    for (const MarkedEntry& entry : marks.entries)
        if (!entry.spots.empty())
            return entry;
    ADD_FAILURE() << qPrintable(row + ": " + verdictSentence(marks));
    return {};
}

Scenario withoutShortcut() {
    Scenario scenario = openLesson("three-domains");
    scenario.scenes.clear();
    scenario.removeLinks(std::array{std::pair(scenario.network.resolve("1d"), scenario.network.resolve("3c"))});
    return scenario;
}

std::optional<Cause> causeOf(const MarkedEntry& entry) {
    return entry.mistake ? std::optional(entry.mistake->cause) : std::nullopt;
}

} // namespace

TEST(BgpMarking, ReadsPathsAsStudentsWriteThem) {
    for (const char* path : {"AS2 AS3", "AS2, AS3", "[2 3]", "2,3", "2-3", "AS2→AS3", "as2 -> as3", "AS 2, AS 3",
                             "AS2AS3", "AS1 AS2 AS3", "AS2 AS3 3b", "AS1-AS2-AS3-3b", "AS2 3b", "(AS2, AS3)",
                             "**AS2 AS3**", "AS2 AS3 (the only one)", "AS2 · AS3"})
        EXPECT_EQ(onlyRow(withoutShortcut(), "1a", fill("3b;%1;1b", path)).grade, Grade::Right) << path;
    for (const char* exit : {"1B", "(1b, 2a)", "1b→2a", "via 1b"})
        EXPECT_EQ(onlyRow(withoutShortcut(), "1a", fill("3b;AS2 AS3;%1", exit)).grade, Grade::Right) << exit;
    EXPECT_EQ(onlyRow(withoutShortcut(), "1a", "AS3;AS2 AS3;1b").grade, Grade::Right);
    EXPECT_EQ(threeDomainsRow("3b,AS2,AS3,2c", "Destination,AS path,Exit", ",").grade, Grade::Right);
    EXPECT_EQ(threeDomainsRow("3b AS2 AS3 2c", "Destination AS path Exit", " ").grade, Grade::Right);
    EXPECT_EQ(threeDomainsRow("3b;AS3;2c", "Prefix;AS-PATH;Gateway router").grade, Grade::Right);
    EXPECT_EQ(threeDomainsRow("3b;AS3;2c", "목적지;AS 경로;출구").grade, Grade::Right);
    EXPECT_EQ(threeDomainsRow("3b|AS3|2c", "Destination|AS path|Exit\n--|--|--", "|").grade, Grade::Right);
}

TEST(BgpMarking, LeavesWhatIsUnclearToAPerson) {
    for (const char* cells :
         {"AS2;2c", "AS3 AS2;2c", "AS3 AS3;2c", "AS3 / AS1 AS3;2c", "23;2c", "the short one;2c", "2b 2c 3a 3b;2c",
          "AS9;2c", "AS3;3a", "AS3;2a or 2c", "AS3;east", "AS3;-", "-;2c", "-;-"})
        EXPECT_EQ(threeDomainsRow(fill("3b;%1", cells)).grade, Grade::Unread) << cells;
    for (const char* cells : {"AS3;", ";2c", ";", "?;?"})
        EXPECT_EQ(threeDomainsRow(fill("3b;%1", cells)).grade, Grade::Missing) << cells;
    EXPECT_EQ(threeDomainsRow("3a-3c;AS3;2c").grade, Grade::Unread);
    EXPECT_EQ(threeDomainsRow("3b;AS3;3a", "Destination;AS path;NEXT-HOP").grade, Grade::Unread);
    EXPECT_THAT(
        Marker(openLesson("three-domains")).mark("Destination,Next hop,Cost\n3b,1c,8\n2a,2a,1").fault.toStdString(),
        testing::HasSubstr("Destination, AS path and Exit"));
}

TEST(BgpMarking, NamesTheUsualMistakes) {
    const Scenario domains = openLesson("three-domains"), policy = openLesson("policy");
    EXPECT_EQ(causeOf(onlyRow(domains, "1b", "3a;AS2 AS3;1b")), Cause::CheapestPath);
    EXPECT_EQ(causeOf(onlyRow(domains, "1b", "3c;AS2 AS3;1b")), Cause::LongerPath);
    EXPECT_EQ(causeOf(onlyRow(domains, "1b", "3c;no route;")), Cause::LeftOut);
    EXPECT_EQ(causeOf(onlyRow(openLesson("hot-potato"), "1m", "2m;AS2;1e")), Cause::FarExit);
    EXPECT_EQ(onlyRow(policy, "A", "Y;B C Y;").mistake.value().diagnosis,
              "B does not pass a route from its peer C to its peer A. Neither would pay it for the traffic.");
    EXPECT_EQ(causeOf(onlyRow(policy, "B", "X;C X;")), Cause::PreferenceIgnored);
    EXPECT_EQ(causeOf(onlyRow(policy, "A", "Y;B Y;")), Cause::NotNeighbour);
}

TEST(BgpMarking, TakesEitherSideOfATieAlsoFurtherOn) {
    const Scenario diamond = scenarioOf("s a 1, a b 1, a c 1, b d 1, c d 1", "bgp");
    EXPECT_EQ(onlyRow(diamond, "a", "d;c d;").grade, Grade::Right);
    EXPECT_EQ(onlyRow(diamond, "s", "d;a c d;").grade, Grade::Right);

    // If a took the route of its peer c, it would withhold it from its peer s.
    Scenario decisive = diamond;
    for (const char* policy : {"peer a c", "peer a s"})
        decisive.policies.push_back(parsePolicy(policy, decisive.network));
    EXPECT_EQ(onlyRow(decisive, "s", "d;no route;").grade, Grade::Unread);
    EXPECT_NE(onlyRow(decisive, "s", "d;a c d;").grade, Grade::Right);
}

/// Other names break ties another way.
TEST(BgpMarking, ARunWithOtherNamesIsRightAndAnyOtherPathIsNot) {
    for (std::uint32_t seed = 1; seed <= 12; ++seed) {
        const Scenario scenario = seededInternet(seed, {7, 3, seed % 3 != 0});
        Scenario renamed = scenario;
        for (const Router& router : scenario.network.routers())
            renamed.network.rename(router.id, static_cast<char>('z' - (router.name[0] - 'a')) + router.name);
        const BgpReport report(simulateBgp(std::make_shared<const Scenario>(scenario), nullptr));
        const auto other = simulateBgp(std::make_shared<const Scenario>(renamed), nullptr);
        const Graph& graph = report.graph();
        const int step = report.trace().lastStep();
        for (Node router = 0; router < graph.size(); ++router) {
            for (const Node prefix : foreignPrefixes(report.bgp(), step, router)) {
                const AsPathJudge judge(report, step, router, prefix);
                const Node from = other->graph.node(graph.id(router)), to = other->graph.node(graph.id(prefix));
                const AsPath path = other->best(other->lastStep(), from, to).path;
                ASSERT_NE(path, AsPath::None);
                const Node exit = graph.node(other->graph.id(other->exitOf(other->lastStep(), from, to)));
                EXPECT_FALSE(judge.judgePath(other->paths.systemsOn(path), exit)) << seed;
                if (std::ssize(judge.cheapestPath()) != other->paths.length(path)) {
                    EXPECT_TRUE(judge.judgePath(judge.cheapestPath(), noNode)) << seed;
                }
            }
        }
    }
}

TEST(BgpMarking, FarExitsAreNotTakenForAnotherRoutersTable) {
    const Marking marks =
        Marker(openLesson("hot-potato")).mark("Destination,AS path,Exit\n2w,AS2,1e\n2m,AS2,1e\n2e,AS2,1e");
    EXPECT_EQ(marks.count(Grade::Wrong), 3);
}

TEST(BgpMarking, RefusesARunThatIsNotAtRest) {
    const Drill& drill = protocolOf({.algorithm = "bgp"}).teaching->drills.front();
    EXPECT_THAT(failureOf([] { Marker{openLesson("dispute")}; }).toStdString(),
                testing::HasSubstr("never settles"));
    EXPECT_THAT(failureOf([&] { Practice(openLesson("dispute"), drill); }).toStdString(),
                testing::HasSubstr("never settles"));
    EXPECT_THAT(failureOf([] { Marker(openLesson("policy"), {.step = 1}); }).toStdString(),
                testing::HasSubstr("not settled at step 1"));
}

TEST(BgpPractice, AsksForThePathAndThenTheExit) {
    Practice practice(openLesson("hot-potato"), protocolOf({.algorithm = "bgp"}).teaching->drills.front());
    for (const char* text : {"", "[2]", "", "1e", "1w"}) {
        ASSERT_FALSE(practice.isFinished());
        practice.type(0, text);
        practice.check(0);
    }
    EXPECT_TRUE(practice.isFinished());
    EXPECT_EQ(practice.score().mistakes, (std::map<Cause, int>{{Cause::FarExit, 1}}));
}

TEST(BgpPractice, EveryAnswerThatItShowsIsRight) {
    const Options options{.algorithm = "bgp"};
    const Protocol& bgp = protocolOf(options);
    std::vector<Scenario> scenarios =
        makeExercises({.topic = &bgp.teaching->topics.front(), .routers = 10, .ties = true, .variants = 2});
    scenarios.insert(scenarios.end(), {seededInternet(1, {20}), scenarioOf("a b 1, c", "bgp")});
    for (const Scenario& scenario : scenarios) {
        for (Practice practice(scenario, bgp.teaching->drills.front()); !practice.isFinished();) {
            const Field field = practice.question().fields.front();
            ASSERT_FALSE(field.judge(field.answer)) << qPrintable(field.answer);
            practice.type(0, field.answer);
            practice.check(0);
        }
    }
}

TEST(BgpMarking, PathsWithoutExitsAreNotCalledBlank) {
    Scenario scenario = openLesson("three-domains");
    scenario.assignment = {.topic = "bgp", .tables = {"forwarding"}, .router = scenario.network.resolve("2a")};
    scenario.options.source = scenario.network.resolve("2a");
    const Marking marks = Marker(scenario).mark("Destination;AS path\n1a;AS1\n1b;AS1\n3a;AS3");
    EXPECT_THAT(verdictSentence(marks).toStdString(), testing::HasSubstr("is complete"));
}
