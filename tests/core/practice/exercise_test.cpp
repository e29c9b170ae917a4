#include "core/formats/reading.h"
#include "core/formats/writing.h"
#include "core/layout/geometry.h"
#include "core/marking/marker.h"
#include "core/practice/worksheet.h"
#include "core/protocols/dijkstra/dijkstra_trace.h"
#include "core/report/writers/table_writers.h"
#include "core/seam/protocol.h"

#include <gtest/gtest.h>

#include <set>

using namespace hopstep;

namespace {

QString sheetAsCsv(const Worksheet& sheet) {
    QString text;
    for (const Table& table : sheet.tables)
        text += titledText(table, TextFormat::Csv) + '\n';
    return text;
}

std::string linksAsText(const Scenario& scenario) {
    std::string text;
    for (const Link& link : scenario.network.links())
        text += scenario.network.name(link.a) + scenario.network.name(link.b) + link.forward.text() + ' ';
    return text;
}

int sized(const Topic* topic, int routers) {
    return std::max(routers, topic->leastRouters);
}

void expectWorthSolving(const ExerciseSpec& spec) {
    SCOPED_TRACE(fill("topic %1, %2 routers, level %3, ties %4", spec.topic->key, spec.routers,
                      static_cast<int>(spec.difficulty), spec.ties)
                     .toStdString());
    const Scenario exercise = makeExercises(spec).front();
    EXPECT_EQ(exercise.network.routerCount(), spec.routers);
    plane::Points points;
    for (const Router& router : exercise.network.routers())
        points.push_back(*router.position);
    EXPECT_EQ(plane::crossingCount(plane::Graph(exercise.network), points), 0);
    const Interest interest = spec.topic->interest(exercise);
    EXPECT_EQ(interest.ties > 0, spec.ties);
    EXPECT_TRUE(interest.improvements > 0 || (spec.ties && exercise.network.linkCount() == spec.routers));
    // A key that marks as complete also shows that the worksheet has enough rows.
    const QString key = sheetAsCsv(keyFor(exercise, *spec.topic));
    EXPECT_EQ(Marker(exercise).mark(key).result(), Marking::Result::Right) << key.toStdString();

    if (spec.topic->key == "dijkstra") {
        const auto trace = simulateDijkstra(std::make_shared<const Scenario>(exercise));
        EXPECT_EQ(std::ssize(trace->runs[0].improvements) - (spec.routers - 1), interest.improvements);
        for (int step = 1; step < spec.routers && !spec.ties; ++step)
            EXPECT_TRUE(trace->runs[0].tiedAt(step).empty());
    }
}

} // namespace

TEST(Exercise, IsWorthSolvingForEveryKindAndSize) {
    for (const Topic* topic : topics())
        for (const int routers :
             std::set{topic->leastRouters, sized(topic, 4), sized(topic, 5), sized(topic, 7), topic->mostRouters})
            for (const Difficulty difficulty : {Difficulty::Easy, Difficulty::Medium, Difficulty::Hard})
                for (const bool ties : {false, true})
                    expectWorthSolving({topic, routers, 5, difficulty, ties});
}

TEST(Exercise, IsTheSameOnEveryPlatform) {
    EXPECT_EQ(linksAsText(makeExercises({.seed = 7}).front()), "ab1 ac7 bc5 bd2 cd4 ce9 cf4 df5 ef5 ");
}

TEST(Exercise, VariantsDifferAndKeepTheirPlace) {
    const std::vector<Scenario> many = makeExercises({.routers = 4, .variants = 60});
    std::set<std::string> distinct;
    for (const Scenario& variant : many)
        distinct.insert(linksAsText(variant));
    EXPECT_EQ(distinct.size(), many.size());
    EXPECT_TRUE(makeExercises({.routers = 4, .variants = 3}).back() == many[2]);
}

TEST(Exercise, BlankTablesAreTheSameWhateverTheAnswer) {
    for (const Topic* topic : topics()) {
        std::set<QString> blanks, keys;
        for (const Scenario& variant : makeExercises({.topic = topic, .routers = sized(topic, 5), .variants = 8})) {
            blanks.insert(sheetAsCsv(worksheetFor(variant, *topic)));
            keys.insert(sheetAsCsv(keyFor(variant, *topic)));
            EXPECT_TRUE(variant.notes.isEmpty() && variant.scenes.empty());
            const Marking blank = Marker(variant).mark(*blanks.begin());
            EXPECT_EQ(blank.count(Grade::Missing), blank.outOf());
            EXPECT_EQ(blank.result(), Marking::Result::Incomplete);
        }
        EXPECT_EQ(blanks.size(), 1u);
        EXPECT_GT(keys.size(), 4u);
    }
}

TEST(Exercise, RefusesSizesOutOfRange) {
    EXPECT_THROW(makeExercises({.routers = 2}), Error);
    EXPECT_THROW(makeExercises({.topic = &topicFor({.algorithm = "dv"}), .routers = 13}), Error);
    EXPECT_THROW(makeExercises({.variants = 0}), Error);
    EXPECT_THROW(makeExercises({.routers = 13, .table = "paths"}), Error);
    EXPECT_THROW(makeExercises({.table = "vectors"}), Error);
}

TEST(Exercise, RecordsWhatItAsks) {
    using Tables = std::vector<std::string>;
    std::vector<std::tuple<std::string, Tables, int>> asked;
    for (const Topic* topic : topics()) {
        for (const TopicTable& table : topic->tables) {
            const Scenario made =
                makeExercises({topic, sized(topic, 5), 77, Difficulty::Hard, true, 2, table.key}).back();
            const Assignment record = made.assignment.value();
            asked.emplace_back(record.topic, record.tables, record.rounds);
            EXPECT_EQ(record.router, made.network.inNameOrder().front());
            EXPECT_EQ(std::tie(record.variant, record.seed, record.difficulty, record.ties),
                      std::tuple(2, 77U, "hard", true));
            EXPECT_TRUE(writeScenario(made).contains("\"format\": 2"));
            EXPECT_TRUE(readScenario(writeScenario(made), "in").scenario.assignment == record);
            EXPECT_EQ(linksAsText(made),
                      linksAsText(makeExercises({topic, sized(topic, 5), 77, Difficulty::Hard, true, 2}).back()));
        }
    }
    EXPECT_EQ(asked, decltype(asked)({{"dijkstra", Tables{"steps", "forwarding"}, 0},
                                      {"dijkstra", Tables{"confirmed", "forwarding"}, 0},
                                      {"dijkstra", Tables{"paths", "forwarding"}, 0},
                                      {"dv", Tables{"vectors", "forwarding"}, 4},
                                      {"dv", Tables{"via-neighbours", "forwarding"}, 0},
                                      {"change", Tables{"costs"}, 8},
                                      {"bgp", Tables{"forwarding"}, 0}}));
}

TEST(Exercise, ItsRecordIsNoPartOfTheRunAndGoesWithItsRouter) {
    Scenario made = makeExercises({}).front(), plain = made;
    plain.assignment.reset();
    EXPECT_TRUE(sameRun(made, plain));
    made.removeRouters(std::array{made.network.resolve("f")});
    EXPECT_TRUE(made.assignment);
    made.removeRouters(std::array{made.network.resolve("a")});
    EXPECT_FALSE(isExercise(made));
}

TEST(Exercise, OfFormatOneIsKnownByItsTitle) {
    const std::map<std::string, std::string> korean{
        {"dijkstra", "다익스트라 알고리즘"}, {"dv", "거리 벡터"}, {"change", "링크 변경"}};
    for (const Topic* topic : topics()) {
        if (!korean.contains(topic->key))
            continue;
        Scenario old = makeExercises({.topic = topic, .routers = 5, .variants = 3}).back();
        Assignment expected = *std::exchange(old.assignment, {});
        expected.seed.reset();
        expected.difficulty.clear();
        EXPECT_TRUE(assignmentOf(old) == expected) << old.title;
        old.title = korean.at(topic->key) + ", 유형 3";
        EXPECT_TRUE(assignmentOf(old) == expected) << old.title;
        Scenario other = old;
        other.title = "My network, variant 3";
        EXPECT_FALSE(isExercise(other));
        old.options.algorithm = "ls";
        EXPECT_FALSE(isExercise(old));
    }
}

TEST(Exercise, KeysOfTheOtherBooksAreTheProgramsOwnTables) {
    for (const auto& [algorithm, key] :
         {std::pair{"dijkstra", "confirmed"}, {"dijkstra", "paths"}, {"dv", "via-neighbours"}}) {
        const Options options{.algorithm = algorithm};
        const Topic& topic = topicFor(options);
        for (const Scenario& made :
             makeExercises({.topic = &topic, .routers = 7, .ties = true, .variants = 4, .table = key})) {
            const auto report = reportOn(std::make_shared<const Scenario>(made));
            const std::vector<Table> filled = keyFor(made, topic).tables, blank = worksheetFor(made, topic).tables;
            ASSERT_EQ(filled.size(), topic.key == "dv" ? 8U : 2U);
            for (Node router = 0; router < std::ssize(filled) - 1; ++router) {
                const Table own = report->table({key}, {.step = report->trace().lastStep(), .router = router});
                EXPECT_EQ(titledText(filled[router], TextFormat::Csv).toStdString(),
                          titledText(own, TextFormat::Csv).toStdString());
                ASSERT_EQ(blank[router].rowCount, own.rowCount);
                for (int row = 0; row < own.rowCount; ++row)
                    for (int column = 0; column < own.columnCount(); ++column)
                        EXPECT_EQ(blank[router].cell(row, column).text, column == 0 ? own.cell(row, 0).text : "");
            }
        }
    }
}

TEST(Exercise, ACsvSheetStandsAloneAndOnlyItsKeyHasTheSeed) {
    const Scenario made = makeExercises({.seed = 7}).front();
    const QStringList lines =
        QString::fromUtf8(worksheetCsv(worksheetFor(made, topicFor({}))).sliced(3)).split('\n');
    EXPECT_EQ(lines[0], "\"Dijkstra's algorithm, variant 1\"");
    EXPECT_TRUE(lines[1].startsWith("\"Run Dijkstra's algorithm from a."));
    EXPECT_EQ(lines.mid(3, 9).join('\n').toStdString(),
              "\"The links and their costs: a–b 1, a–c 7, b–c 5, b–d 2, c–d 4, c–e 9, c–f 4, d–f 5, e–f 5.\"\n\n"
              "Variant,1\nName,\nID,\n\nSteps\nStep,N',b,c,d,e,f\n0,,,,,,");
    const QByteArray key = worksheetCsv(keyFor(made, topicFor({})));
    EXPECT_TRUE(key.startsWith("\xEF\xBB\xBF"));
    EXPECT_TRUE(key.contains("\nVariant,1\nSeed,7\n\nSteps\n"));
}
