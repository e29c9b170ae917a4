#include "core/formats/reading.h"
#include "core/practice/lessons.h"
#include "tests/support/generators.h"
#include "ui/paint/network_layout.h"

#include <QFileInfo>

#include <gtest/gtest.h>

using namespace hopstep;
using namespace hopstep::test;

namespace {

NetworkLayout lastLayoutOf(const Scenario& scenario, double zoom) {
    const auto report = reportOf(scenario);
    return NetworkLayout::of(scenario.network, report->picture(report->viewAt(report->trace().lastStep())),
                             {.zoom = zoom});
}

void expectClearOwners(const NetworkLayout& layout) {
    for (const Label& label : layout.labels) {
        if (label.kind != Label::Kind::Name && label.kind != Label::Kind::Badge)
            continue;
        const auto nearest = std::ranges::min_element(
            layout.centres, {}, [&](QPointF centre) { return QLineF(centre, label.rect.center()).length(); });
        const bool hasLeader = std::ranges::any_of(
            layout.labels, [&](const Label& each) { return each.owner == label.owner && !each.leader.isNull(); });
        EXPECT_TRUE(nearest - layout.centres.begin() == label.owner || hasLeader) << qPrintable(label.text);
    }
}

} // namespace

TEST(Labels, AreNearestToTheirOwnRouterOrHaveALeader) {
    forScenarios(30, {.mostRouters = 12}, [](Scenario scenario, std::uint32_t seed) {
        for (const Router& router : std::vector(scenario.network.routers()))
            scenario.network.rename(router.id, "Router " + router.name);
        expectClearOwners(lastLayoutOf(scenario, 0.3 + 0.1 * (seed % 5)));
    });
    if (const QString abilene = projectPath("../shared/zoo/Abilene.gml"); QFileInfo::exists(abilene))
        for (const double zoom : {0.3, 0.4, 0.5, 0.7})
            expectClearOwners(lastLayoutOf(openScenario(abilene).scenario, zoom));
}

TEST(Labels, UnequalCostsPointTheirWay) {
    const NetworkLayout layout = lastLayoutOf(scenarioOf("a b 1/5, b c 2"), 1);
    const QPointF fromAToB = layout.centres[1] - layout.centres[0];
    EXPECT_GT(QPointF::dotProduct(layout.find(Label::Kind::Cost, 0, 0)->arrow, fromAToB), 0);
    EXPECT_LT(QPointF::dotProduct(layout.find(Label::Kind::Cost, 0, 1)->arrow, fromAToB), 0);
    EXPECT_TRUE(layout.find(Label::Kind::Cost, 1, 0)->arrow.isNull());
}

TEST(Labels, TheControllersArrowsGoRoundRouters) {
    for (const double zoom : {0.7, 1.0, 1.4}) {
        const NetworkLayout layout = lastLayoutOf(openLesson("controller"), zoom);
        for (int router = 0; router < std::ssize(layout.centres); ++router)
            for (int other = 0; other < std::ssize(layout.centres); ++other)
                EXPECT_TRUE(other == router ||
                            layout.channelTo(router).distanceTo(layout.centres[other]) > layout.radius);
    }
}

TEST(Legend, FromAfarNamesTheGlowInPlaceOfPillsAndMarks) {
    const Scenario scenario = openLesson("three-domains");
    const auto report = reportOf(scenario);
    const Picture picture = report->picture(report->viewAt(1));
    const auto has = [&](double zoom, LegendItem::Symbol symbol) {
        const NetworkLayout layout = NetworkLayout::of(scenario.network, picture, {.zoom = zoom});
        return std::ranges::count(layout.legend(picture), symbol, &LegendItem::symbol) > 0;
    };
    for (const double zoom : {1.0, 0.02}) {
        EXPECT_EQ(has(zoom, LegendItem::Symbol::Pill), zoom == 1);
        EXPECT_EQ(has(zoom, LegendItem::Symbol::Gateway), zoom == 1);
        EXPECT_EQ(has(zoom, LegendItem::Symbol::WaveFront), zoom != 1);
    }
}
