#include "core/marking/marker.h"
#include "core/practice/lessons.h"
#include "core/protocols/dijkstra/dijkstra_report.h"
#include "core/protocols/distance_vector/vector_settings.h"
#include "core/report/run_tables.h"
#include "core/report/writers/table_shapes.h"
#include "core/report/writers/table_writers.h"
#include "tests/support/examples.h"

#include <gmock/gmock.h>

using namespace hopstep;
using namespace hopstep::test;

namespace {

using MarkResult = Marking::Result;

const QString bookAnswer = "Step,N',v,w,x,y,z\n"
                           "0,u,\"2,u\",\"5,u\",\"1,u\",inf,inf\n"
                           "1,ux,\"2,u\",\"4,x\",,\"2,x\",∞\n"
                           "2,uxy,\"2,u\",\"3,y\",,,\"4,y\"\n"
                           "3,uxyv,,\"3,y\",,,\"4,y\"\n"
                           "4,uxyvw,,,,,\"4,y\"\n"
                           "5,uxyvwz,,,,,\n";

std::string markingStory(const Marking& marks) {
    QString text = verdictSentence(marks) + ' ' + readAsSentence(marks);
    for (const MarkedEntry& entry : marks.entries)
        if (entry.grade != Grade::Right && entry.grade != Grade::Missing)
            text += fill("\n%1: %2 for %3", placeText(entry), entry.written, entry.expected);
    return plainText(text).toStdString();
}

void expectMarked(const Scenario& scenario, const QString& answer, MarkResult result = MarkResult::Right) {
    const Marking marks = Marker(scenario).mark(answer);
    EXPECT_TRUE(marks.result() == result) << QString(answer).replace('\n', "⏎").left(400).toStdString() << '\n'
                                          << markingStory(marks).substr(0, 500);
}

void expectCause(const Scenario& scenario, const QString& answer, Cause cause, const QString& place) {
    const Marking marks = Marker(scenario).mark(answer);
    ASSERT_TRUE(marks.firstMistake()) << answer.toStdString() << markingStory(marks);
    EXPECT_EQ(marks.firstMistake()->mistake->cause, cause) << markingStory(marks);
    EXPECT_EQ(plainText(marks.firstMistake()->place).toStdString(), place.toStdString());
}

QString bookAnswerWith(const QString& before, const QString& after) {
    return QString(bookAnswer).replace(before, after);
}

} // namespace

TEST(Marking, AcceptsTheWaysInWhichStudentsWriteAStepTable) {
    const Scenario six = scenarioOf(sixRouters);
    const QString header = "Step,N',v,w,x,y,z", pairs = "Step,N′,D(v),p(v),D(w),p(w),D(x),p(x),D(y),p(y),D(z),p(z)";
    const QString unquoted = bookAnswerWith("\"", "");
    for (const QString& answer : {
             bookAnswer,
             bookAnswer.toUpper(),
             unquoted,
             bookAnswerWith("\n", "\r\n"),
             bookAnswerWith("Step", "#"),
             bookAnswerWith("Step", "단계"),
             bookAnswerWith(header + '\n', ""),
             bookAnswerWith(header, pairs),
             QString(unquoted).replace(header, pairs),
             bookAnswerWith(header, R"-(Step,N',"D(v),p(v)","D(w),p(w)","D(x),p(x)","D(y),p(y)","D(z),p(z)")-"),
             "Kim Minji, 20261234\n\n" + bookAnswer,
             "```\n" + bookAnswer + "```\n",
             bookAnswerWith(",uxy,", ",\"{u, x, y}\","),
             bookAnswerWith(",uxy,", ",{u, x, y},"),
             bookAnswerWith(",uxy,", ",u,x,y,"),
             bookAnswerWith(",uxy,", ",y,"),
             bookAnswerWith(",uxy,", ",yxu,"),
             bookAnswerWith(",,,\"4,y\"\n3", ",\"1,u\",-,\"4,y\"\n3"),
             bookAnswerWith("0,u,", "init,,inf,inf,inf,inf,inf\n0,u,"),
         })
        expectMarked(six, answer);
    for (const char* infinity :
         {"INF", "Infinity", "oo", "\\infty", "$\\infty$", "\"∞,-\"", "\"inf, none\"", "-", "무한대", "+∞"})
        expectMarked(six, bookAnswerWith("inf", infinity));
    for (const char* cell : {"2(u)", "2 (u)", "\"u,2\"", "u(2)", "2/u", "2 via u", "2u", "\"(2, u)\"", "2 U",
                             "\"2.0,u\"", "\"2,0,u\"", "\"**2, u**\"", "\"0+2=2,u\"", "\"２，u\""})
        expectMarked(six, bookAnswerWith("\"2,u\"", cell));
    expectMarked(six, bookAnswerWith("inf", "").replace("∞", ""));
    expectMarked(six, "z;y;x;w;v;u;N';Step\n∞;∞;1,u;5,u;2,u;0;u;1\n∞;2,x;;4,x;2,u;;ux;2\n∞;2,x;;4,x;;;uxv;3\n4,y;;;"
                      "3,y;;;uxvy;4\n4,y;;;;;;uxvyw;5\n;;;;;;uxvywz;6");
    expectMarked(six, "Step N' v w x y z\n0 u 2,u 5,u 1,u inf inf\n1 ux 2,u 4,x 2,x inf\n2 uxy 2,u 3,y 4,y\n3 uxyv "
                      "3,y 4,y\n4 uxyvw 4,y\n5 uxyvwz");
    expectMarked(six, pairs + "\n0,u,2,u,5,u,1,u,inf,,inf,-\n1,ux,2,u,4,x,,,2,x,inf,\n2,uxy,2,u,3,y,,,,,4,y\n3,"
                              "uxyv,,,3,y,,,,,4,y\n4,uxyvw,,,,,,,,,4,y\n5,uxyvwz,,,,,,,,,,");
    expectMarked(six, "Node,Distance,Previous\nu,0,-\nv,2,u\nw,3,y\nx,1,u\ny,2,x\nz,4,y");
}

TEST(Marking, MarksTheRowsThatAreThere) {
    const Scenario six = scenarioOf(sixRouters);
    const QStringList lines = bookAnswer.split('\n');
    const Marking start = Marker(six).mark(lines.mid(0, 3).join('\n'));
    EXPECT_EQ(start.result(), MarkResult::Incomplete);
    EXPECT_EQ(start.count(Grade::Right), 11);
    EXPECT_EQ(start.outOf(), 21);
    expectMarked(six, lines[0] + '\n' + lines[3] + '\n' + lines[5], MarkResult::Incomplete);
    expectMarked(six, "Step,N',v,w,x,y,z\n0,u,2,5,1,inf,inf\n1,ux,2,4,,2,inf", MarkResult::Incomplete);
    expectCause(six, lines[0] + "\n2,uxy,\"2,u\",\"4,x\",,,\"4,y\"", Cause::MissedImprovement, "Step 2, w");
}

TEST(Marking, NamesTheLikelyCauseInAStepTable) {
    const Scenario six = scenarioOf(sixRouters);
    expectCause(six, bookAnswerWith("\"4,x\"", "\"3,x\""), Cause::LinkCostForSum, "Step 1, w");
    expectCause(six, bookAnswerWith("\"4,x\"", "\"5,u\""), Cause::MissedImprovement, "Step 1, w");
    expectCause(six, bookAnswerWith("\"4,x\"", "\"4,u\""), Cause::WrongPredecessor, "Step 1, w");

    expectCause(six, bookAnswerWith("1,ux,\"2,u\"", "1,ux,\"3,x\""), Cause::WorseTaken, "Step 1, v");
    expectCause(six, bookAnswerWith("\"3,y\",,,\"4,y\"\n3", "\"3,y\",\"3,y\",,\"4,y\"\n3"), Cause::SettledChanged,
                "Step 2, x");
    expectCause(six, bookAnswerWith(",∞", ",\"4,x\""), Cause::NotNeighbour, "Step 1, z");
    expectCause(six, bookAnswerWith("1,ux,", "1,uv,"), Cause::NotLeast, "Step 1, N′");
    expectCause(six, bookAnswerWith("0,u,", "0,x,"), Cause::WrongSource, "Step 0, N′");
    expectCause(scenarioOf("a b 1/5"), "Step,N',b\n0,a,5 a", Cause::WrongDirection, "Step 0, b");
    EXPECT_EQ(Marker(six).mark(bookAnswerWith("\"4,x\"", "\"3,x\"")).firstMistake()->line, 3);
}

TEST(Marking, MarksForwardingTables) {
    const Scenario six = scenarioOf(sixRouters);
    expectMarked(six, "Destination,Link\nv,(u,v)\nw,(u,x)\nx,\"(u, x)\"\ny,u-x\nz,u→x");
    expectMarked(six, "Destination,Path\nv,u,v\nw,u,x,y,w\nx,ux\ny,u-x-y\nz,u -> x -> y -> z");
    expectMarked(six, documentText(runTables(*reportOf(six), true, false), TextFormat::Terminal));
    expectMarked(six, "Cost\tNext hop\tDest\n2\tV\tv\n3\tx\tw\n1\tdirect\tx\n2\tx\ty\n4\tx\tz");
    expectMarked(six, "Forwarding table in z\nDestination,Next hop\nu,y\nv,y\nw,y\nx,y\ny,y");
    expectCause(six, "Destination,Next hop\nv,v\nz,y", Cause::PredecessorAsNextHop,
                "Forwarding table in u, destination z");
    expectCause(six, "Destination,Link\nv,(u,v)\nz,(y,z)", Cause::PredecessorAsNextHop,
                "Forwarding table in u, destination z");
    expectCause(six, "Destination,Next hop\nw,w", Cause::WrongNextHop, "Forwarding table in u, destination w");
    expectCause(six, "Destination,Next hop,Cost\nz,x,1", Cause::LinkCostForSum,
                "Forwarding table in u, destination z");
    expectCause(six, "Destination,Next hop,Path\nz,x,u x w z", Cause::NotLeast,
                "Forwarding table in u, destination z");
    for (const char* hop : {"b", "c", "b or c", "c/b"})
        expectMarked(scenarioOf("a b 0.1, b d 0.2, a c 0.15, c d 0.15, e"),
                     fill("To;Via;Cost\nb;b;0,1\nc;c;0,15\nd;%1;0,3\ne;-;∞", hop));
}

TEST(Marking, MarksVectors) {
    const Scenario triangle = scenarioOf("x y 2, y z 1, x z 7");
    expectMarked(triangle, ",x,y,z\nx,0,2,3\ny,2,0,1\nz,3,1,0");
    expectMarked(triangle, "t = 0\n,x,y,z\nDx,0,2,7\nDy,2,0,1\nDz,7,1,0\nt = 1\nDx,0,2,3\nDy,2,0,1\nDz,3,1,0");
    expectMarked(
        triangle,
        "Router,Round,z,y,x\nx,0,7,2,0\nx,1,3 via y,2,0\ny,0,1,0,2\ny,1,1,0,2\nz,0,0,1,7\nz,1,0,1,3\nz,9,0,1,3");
    expectCause(triangle, "t,Router,x,y,z\n0,x,0,2,7\n1,x,0,2,7", Cause::MissedImprovement, "t = 1, Dx(z)");
    expectCause(triangle, "t,Router,x,y,z\n0,x,0,2,7\n1,x,0,2,1", Cause::LinkCostForgotten, "t = 1, Dx(z)");
    expectCause(scenarioOf("a b 1, b c 1, c d 1"), "t,Router,a,b,c,d\n1,a,0,1,2,3", Cause::ThisRound,
                "t = 1, Da(d)");

    Scenario news = openLesson("bad-news");
    expectMarked(news, "t,Dy(x),Dz(x)\n0,6,5\n1,6,7\n2,8,7", MarkResult::Incomplete);
    expectCause(news, "t,Dy(x),Dz(x)\nbefore,4,5\n0,4,5", Cause::OldValueKept, "t = 0 after change, Dy(x)");
    expectCause(news, "t,Dy(x),Dz(x)\nbefore,4,5\n0,6,7", Cause::ThisRound, "t = 0 after change, Dz(x)");
    news.options.set(setting::poisonedReverse, true);
    expectCause(news, "t,Dy(x),Dz(x)\nbefore,4,5\n0,6,5", Cause::PoisonIgnored, "t = 0 after change, Dy(x)");
}

TEST(Marking, LeavesTheCostsOfAnUnknownRouterUnmarked) {
    const Marking marks =
        Marker(scenarioOf("a b 1, b c 2", "dv")).mark("t,Db(a),Dc(a),De(a)\n0,1,inf,9\n1,1,3,9\n");
    EXPECT_EQ(marks.count(Grade::Right), 4) << markingStory(marks);
    EXPECT_EQ(marks.mistakes(), 0);
    EXPECT_FALSE(marks.unmarked.isEmpty());
}

TEST(Marking, SaysWhyAnAnswerCannotBeRead) {
    for (const char* answer :
         {"", "I did not understand the question.", "Step,N',v,w,x,y,z", "Step,N',v,w,x,y,z\n0,,,,,,\n1,,,,,,",
          "Step,N',B,C,D\n0,A,1 A,inf,inf", "\"\n((((,,,"})
        expectMarked(scenarioOf(sixRouters), answer, MarkResult::Unreadable);
}

TEST(Marking, PassesHopstepsOwnTables) {
    std::vector<Scenario> scenarios;
    for (const QString& name : lessonNames()) {
        if (name == "areas" || name == "dispute")
            EXPECT_THROW(Marker{openLesson(name)}, Error) << qPrintable(name);
        else
            scenarios.push_back(openLesson(name));
    }
    for (const char* algorithm : {"dijkstra", "dv"}) {
        for (const char* links :
             {"1 2 2, 2 3 1, 1 3 5, 3 4 2.5, 10 4 1", "s t 1, t n 2, n d 1, p d 3, s p 9, i k 1, k s 2",
              "a A 1, A b 2, a b 5", "서울 부산 4, 서울 대전 1, 대전 부산 2, 제주",
              "=x -y 1, -y @z 2, R(1) =x 3, R(1) +w 1",
              "Amsterdam Barcelona 3, Barcelona Copenhagen 4, Amsterdam Copenhagen 9, Dublin Copenhagen 1"})
            scenarios.push_back(scenarioOf(links, algorithm));
        scenarios.back().network.rename(scenarios.back().network.resolve("Dublin"), "Washington, DC");
        scenarios.push_back(scenarioOf(sixRouters, algorithm, {"cost x y 9", "fail w", "recover w"}));
    }
    for (const Scenario& scenario : scenarios) {
        const auto report = reportOf(scenario);
        const bool hasSteps = protocolOf(scenario.options).marking && !protocolOf(scenario.options).followsPolicies;
        const std::vector<Table> tables = runTables(*report, hasSteps, true);
        expectMarked(scenario, documentText(tables, TextFormat::Csv));
        expectMarked(scenario, documentText(tables, TextFormat::Markdown));
        expectMarked(scenario, tsvText(tables.front()));
        View view = report->viewAt(report->trace().lastStep());

        for (const StepTableShape shape : {StepTableShape::Book, StepTableShape::RowPerRouter}) {
            view.looks.set(look::tableShape, shape);
            if (hasSteps)
                expectMarked(scenario, csvText(report->stepTable(view)));
        }
        if (report->has(Part::Timeline)) {
            const QString timeline = csvText(flatTable(report->timeline(view, 0, view.step)));
            const Marking marks = Marker(scenario).mark(timeline);
            EXPECT_LE(marks.result(), MarkResult::Incomplete) << timeline.toStdString() << markingStory(marks);
        }
    }
}

TEST(Marking, ReadsItsOwnTablesOfNewcomersAndRightToLeftNames) {
    for (const char* links :
         {"Amsterdam Barcelona 2, Barcelona Copenhagen 1, Amsterdam Dusseldorf 5, Copenhagen Dusseldorf 1",
          "אבג דהו 3, דהו سلام 2, سلام Bob 1"}) {
        const Scenario scenario = scenarioOf(links);
        const std::vector<Table> tables = runTables(*reportOf(scenario), true, false, Part::Steps);
        for (const TextFormat format : {TextFormat::Csv, TextFormat::Markdown, TextFormat::Terminal})
            expectMarked(scenario, documentText(tables, format));
    }
}
