#include "core/report/growth.h"
#include "core/report/report.h"
#include "tests/support/examples.h"
#include "tests/support/reference.h"

#include <gmock/gmock.h>

using namespace hopstep;
using namespace hopstep::test;
using ::testing::HasSubstr;

namespace {

std::string spoken(const Explanation& told) {
    return plainText((QStringList{told.headline} + told.details).join(" | ")).simplified().toStdString();
}

std::string rowOf(const Table& table, int row) {
    QStringList cells;
    for (int column = 0; column < table.columnCount(); ++column) {
        const Cell cell = table.cell(row, column);
        cells.append(cell.text + (cell.roles & Role::Chosen ? "()" : "") + (cell.roles & Role::Tied ? "=" : "") +
                     (cell.roles & Role::Changed ? "*" : ""));
    }
    return cells.join('|').toStdString();
}

std::shared_ptr<const Report> booksExample() {
    Scenario scenario = scenarioOf(sixRouters);
    scenario.options.ties = TieRule::Latest;
    return Report::of(simulate(scenario));
}

std::shared_ptr<const Report> badNews(bool poisonedReverse = false) {
    Scenario scenario = scenarioOf(newsTriangle, Algorithm::DistanceVector, {"cost x y 60"});
    scenario.options.poisonedReverse = poisonedReverse;
    return Report::of(simulate(scenario));
}

} // namespace

TEST(DijkstraReport, StepTableIsTheBooks) {
    const auto report = booksExample();
    const Table table = report->stepTable(report->viewAt(2));
    EXPECT_EQ(table.filledRows(), 3);
    EXPECT_EQ(rowOf(table, 0), "0|u|2, u|5, u|1, u()|∞|∞");
    EXPECT_EQ(rowOf(table, 1), "1|ux|2, u=|4, x||2, x()|∞");
    EXPECT_EQ(rowOf(table, 2), "2|uxy|2, u|3, y*|||4, y*");
    EXPECT_EQ(spoken(report->explain(report->viewAt(2))),
              "y joins N′ with D(y) = 2. It tied with v. | D(w) = min(4, 2 + 1) = 3, so p(w) = y. | D(z) = min(∞, "
              "2 + 2) = 4, so p(z) = y.");
}

TEST(DijkstraReport, LinesUpdateOneNeighbourAtATime) {
    const auto report = booksExample();
    ASSERT_EQ(report->lineCount(2), 4);
    View view = report->viewAt(2);
    view.line = 0;
    EXPECT_EQ(report->stepTable(view).filledRows(), 2);
    view.line = 2;
    EXPECT_EQ(rowOf(report->stepTable(view), 2), "2|uxy|2, u|3, y*|||∞");
    EXPECT_EQ(report->explain(view).firstLine, 6);
}

TEST(DijkstraReport, ForwardingTableTellsWhatIsFinal) {
    const auto report = booksExample();
    EXPECT_EQ(rowOf(report->forwardingTable(report->viewAt(2)), 1), "w|(u, x)|3|not final");
    EXPECT_EQ(rowOf(report->forwardingTable(report->viewAt(5)), 1), "w|(u, x)|3|u → x → y → w");
    const auto tied = Report::of(simulate(scenarioOf("a b 0.1, b d 0.2, a c 0.15, c d 0.15, e")));
    EXPECT_EQ(rowOf(tied->forwardingTable(tied->viewAt(3)), 2), "d|(a, b)|0.3|a → b → d|b, c");
    EXPECT_THAT(spoken(tied->explain(tied->viewAt(3))), HasSubstr("no path to e"));
}

TEST(DijkstraReport, AskingHidesTheNextRow) {
    const auto report = booksExample();
    View view = report->viewAt(1);
    view.asking = true;
    EXPECT_EQ(rowOf(report->stepTable(view), 2), "2|?|?|?||?|?");
    EXPECT_EQ(rowOf(report->stepTable(view), 1), "1|ux|2, u|4, x*||2, x*|∞");
}

TEST(VectorReport, NamesTheLoopAndShowsTheMinimum) {
    const auto report = badNews();
    EXPECT_EQ(spoken(report->explain(report->viewAt(7))),
              "y and z each route to x through the other: a loop. | Dy(x) = min{ c(y,x) + 0, c(y,z) + Dz(x) } = "
              "min{ 60 + 0, 1 + 9 } = 10, via z");
    EXPECT_THAT(spoken(report->explain(report->viewAt(50))), HasSubstr("Converged"));
}

TEST(VectorReport, WhyLeadsBackToTheMessage) {
    const Explanation told = badNews()->why({Subject::Kind::Route, 7, 1, 0});
    EXPECT_THAT(spoken(told), HasSubstr("Dz(x) = 9 came to y in the vector that z sent at t = 3 after change."));
    const std::vector<TextRun> runs = runsOf(told.details[0]);
    EXPECT_EQ(std::ranges::count(runs, Subject{Subject::Kind::Route, 6, 2, 0}, &TextRun::link), 1);
}

TEST(VectorReport, APoisonedInfinityDiffersFromAnUnknownOne) {
    const auto report = badNews(true);
    const Timeline timeline = report->timeline(report->viewAt(2), 0, 2);
    EXPECT_EQ(timeline.cell(1, 0, 2, 0).roles, Roles(Role::Muted));
    const Cell poisoned = timeline.cell(1, 2, 2, 0);
    EXPECT_EQ(poisoned.text, "∞");
    EXPECT_EQ(poisoned.roles, Roles(Role::Poisoned));
    EXPECT_THAT(spoken(report->why(poisoned.subject)), HasSubstr("poisoned"));
}

TEST(VectorReport, SaysWhenItCountsToInfinityOrBelievesALie) {
    const auto counting = Report::of(simulate(scenarioOf("A B 1, B C 1", Algorithm::DistanceVector, {"down A B"})));
    EXPECT_THAT(spoken(counting->explain(counting->viewAt(counting->trace().lastStep()))),
                HasSubstr("Still counting: D_B(A) and D_C(A)"));
    const auto lying =
        Report::of(simulate(scenarioOf("a b 1, b c 1, a d 1, d c 5", Algorithm::DistanceVector, {"lie d 0"})));
    EXPECT_THAT(spoken(lying->explain(lying->viewAt(lying->trace().lastStep()))),
                HasSubstr("Pairs captured: 2 of 12 (17%). | Traffic is lost from a and d."));
}

TEST(LinkStateReport, MarksWhatIsUnknownAndWhatIsStale) {
    const auto report = Report::of(simulate(scenarioOf(newsTriangle, Algorithm::LinkState, {"cost x y 60"})));
    View view = report->viewAt(0);
    view.router = 2;
    EXPECT_EQ(report->picture(view).links[0].look, LinkMark::Look::Unknown);
    view.step = 3;
    EXPECT_EQ(report->picture(view).links[0].look, LinkMark::Look::Stale);
    EXPECT_EQ(report->picture(view).links[0].way[0].cost, Cost::whole(4));
    EXPECT_EQ(rowOf(report->stateTable(view), 0), "x|1, stale|y: 4,  z: 50|x");
}

TEST(Growth, CountsBesideTheFormulas) {
    const std::vector<Plot> plots = growthPlots(40, 1);
    EXPECT_EQ(plots[0].series[0].points, plots[0].series[1].points);
    const QPointF messages = plots[2].series[0].points.last();
    const double links = plots[2].series[1].points.last().y() / 40;
    EXPECT_EQ(messages, QPointF(40, 40 * (2 * links - 39)));
}

TEST(ReportProperty, EveryNumberExplainsItselfAndLeadsNoLaterThanItsStep) {
    forSeeds(60, [](std::uint32_t seed) {
        Scenario scenario = randomScenario(seed, {.mostRouters = 5});
        scenario.options = {.algorithm = static_cast<Algorithm>(seed % 5),
                            .maxSteps = 6,
                            .poisonedReverse = (seed & 8) != 0,
                            .splitHorizon = (seed & 16) != 0,
                            .asynchronous = (seed & 32) != 0,
                            .scramble = (seed & 64) != 0,
                            .inTurn = (seed & 128) != 0};
        scenario.demands = {{scenario.network.routers()[0].id, scenario.network.routers()[1].id, Cost::whole(1)}};
        addRandomEvents(scenario, seed, false);
        const auto report = Report::of(simulate(scenario));
        for (int step = 0; step <= report->trace().lastStep(); ++step) {
            View view = report->viewAt(step);
            view.line = seed / 5 % report->lineCount(step);
            std::vector<Subject> subjects;
            for (const RouterMark& mark : report->picture(view).routers)
                subjects.push_back(mark.subject);
            for (const Table& table :
                 {report->stepTable(view), report->stateTable(view), report->forwardingTable(view)})
                for (int cell = std::max(0, table.filledRows() - 5) * table.columnCount();
                     cell < table.filledRows() * table.columnCount(); ++cell)
                    subjects.push_back(table.cell(cell / table.columnCount(), cell % table.columnCount()).subject);
            ASSERT_FALSE(report->explain(view).headline.isEmpty());
            for (const Subject& subject : subjects) {
                if (!subject)
                    continue;
                ASSERT_GE(subject.step, 0);
                const Explanation told = report->why(subject);
                ASSERT_FALSE(told.headline.isEmpty());
                for (const TextRun& run : runsOf(told.headline + told.details.join(' ')))
                    ASSERT_LE(run.link.step, step);
            }
        }
    });
}
