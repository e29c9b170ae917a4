// Every number and every route in the words of the lessons on BGP, held against their scenes' runs.
#include "core/network/domains.h"
#include "tests/core/practice/scene_facts.h"

using namespace hopstep;
using namespace hopstep::test;

TEST(LessonNumbers, TriangleAndTail) {
    LessonScenes s("triangle-and-tail");
    s.next();
    s.says();
    EXPECT_EQ(s.path("c", "a"), "c b a");
    EXPECT_EQ(s.asPath("c"), "b a");
    s.next();
    s.says();
    EXPECT_EQ(s.asPath("b") + ", " + s.offer("b", "c"), "no route, ");
    EXPECT_EQ(s.offer("c", "b") + ", " + s.offer("d", "b"), "c b a, d b a");
    s.next();
    s.says();
    EXPECT_EQ(s.path("c", "a"), "c d c");
    EXPECT_EQ(s.asPath("c") + ", " + s.asPath("d"), "d b a, c b a");
    EXPECT_EQ(s.offer("d", "c") + ", " + s.offer("c", "d"), "d c b a, c d b a");
    s.next();
    s.says(s.t());
    EXPECT_TRUE(std::isinf(s.cost("b", "a")) && std::isinf(s.cost("c", "a")) && std::isinf(s.cost("d", "a")));
    s.next();
    s.says(s.t());
    EXPECT_EQ(s.view().step, s.report().trace().lastStep());
    EXPECT_LT(s.right().view().step, s.right().report().trace().lastStep());
    for (const char* router : {"b", "c", "d"})
        EXPECT_TRUE(std::isinf(s.cost(router, "a")) && !std::isinf(s.right().cost(router, "a"))) << router;
}

TEST(LessonNumbers, ThreeDomains) {
    LessonScenes s("three-domains");
    s.next();
    s.says(systemsOf(s.report().trace().scenario->network).size());
    s.next();
    s.says();
    EXPECT_EQ(s.offer("3c", "1d") + ", " + s.offer("3a", "2c"), "AS3, AS3");
    s.next();
    s.says();
    EXPECT_EQ(s.path("1d", "3b"), "1d 3c 3b");
    for (const char* router : {"1a", "1b", "1c"})
        EXPECT_EQ(s.offer("1d", router), "AS3");
    EXPECT_EQ(s.offer("2c", "2a") + ", " + s.offer("2c", "2b") + ", " + s.exitOf("1d"), "AS3, AS3, 1d");
    EXPECT_TRUE(std::isinf(s.cost("1b", "3b")));
    s.next();
    s.says();
    EXPECT_EQ(s.offer("2a", "1b") + ", " + s.offer("1d", "1b") + ", " + s.asPath("1b"), "AS2 AS3, AS3, AS3");
    s.next();
    s.says(s.cost("1b", "3b"));
    EXPECT_EQ(s.exitOf("1b"), "1d");
    EXPECT_EQ(s.walk(), s.cost("1b", "3b"));
    EXPECT_EQ(s.path("1b", "3b"), "1b 1c 1d 3c 3b");
}

TEST(LessonNumbers, HotPotato) {
    LessonScenes s("hot-potato");
    s.next();
    s.says();
    EXPECT_EQ(s.offer("1w", "1m") + ", " + s.offer("1e", "1m"), "AS2, AS2");
    s.next();
    s.says(s.cost("1m", "1w"), s.cost("1m", "1e"), s.least("1w", "2w"), s.walk());
    EXPECT_EQ(s.least("1e", "2e"), s.least("1w", "2w"));
    EXPECT_EQ(s.path("1m", "2m"), "1m 1w 2w 2m");
    s.next();
    s.says(s.walk());
    EXPECT_EQ(s.walk(), s.least("1m", "2m"));
    s.next();
    s.says();
    EXPECT_EQ(s.path("2m", "1m"), "2m 2e 1e 1m");
}

TEST(LessonNumbers, Policy) {
    LessonScenes s("policy");
    s.next();
    s.says();
    s.next();
    s.says();
    EXPECT_EQ(s.path("B", "Y") + ", " + s.path("X", "Y"), "B C Y, X C Y");
    EXPECT_EQ(s.asPath("X") + ", " + s.offer("X", "B"), "C Y, ");
    s.next();
    s.says();
    EXPECT_EQ(s.path("B", "Y"), "B X C Y");
    EXPECT_EQ(s.offer("X", "B") + ", " + s.offer("C", "B"), "X C Y, C Y");
    s.next();
    s.says();
    EXPECT_EQ(s.path("W", "Y") + ", " + s.path("X", "Y"), "W A B, X B");
    EXPECT_EQ(s.asPath("A") + ", " + s.offer("C", "A") + ", " + s.asPath("C"), "B, C Y, Y");
    EXPECT_TRUE(s.report().trace().topologyAt(s.view().step).misconduct().leaks.empty());
}

TEST(LessonNumbers, Dispute) {
    LessonScenes s("dispute");
    s.next();
    s.says();
    const int start = s.t();
    const auto paths = [&] { return s.asPath("p") + ", " + s.asPath("q") + ", " + s.asPath("r"); };
    EXPECT_EQ(paths(), "d, d, d");
    s.next();
    s.says();
    EXPECT_EQ(s.path("p", "d"), "p q r p");
    EXPECT_EQ(paths(), "q d, r d, p d");
    s.next();
    s.says();
    EXPECT_EQ(paths(), "q r d, r p d, p q d");
    EXPECT_EQ(s.offer("q", "p"), "q r p d");
    s.next();
    s.says(s.t() - start);
    EXPECT_EQ(paths(), "d, d, d");
    EXPECT_EQ(s.report().trace().phases.back().cycle.value().period, s.t() - start);
}

TEST(Scenes, ShowTheirOwnRoutersTableOnceThePacketHasArrived) {
    const auto lesson = std::make_shared<const Scenario>(openLesson("three-domains"));
    const Runs runs(lesson, nullptr);
    const auto id = [&](const char* name) { return lesson->network.resolve(name); };
    Viewpoint viewpoint{.step = runs.lastPosition(), .packet = {id("1b"), id("3b")}};
    const auto shown = [&](int hop) {
        return runs.report()->name(runs.view(lesson->options, viewpoint, 0, hop).router).toStdString();
    };
    EXPECT_EQ(shown(INT32_MAX), "3c");
    viewpoint.router = id("1b");
    EXPECT_EQ(shown(1) + ' ' + shown(INT32_MAX), "1c 1b");
}
