#include "tests/support/examples.h"
#include "tests/support/program.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <gmock/gmock.h>

using namespace hopstep;
using namespace hopstep::test;

namespace {

/// An object that faces a list picks items by index, and "length" is the list's length.
void expectJsonPart(const QJsonValue& want, const QJsonValue& got, const QString& where) {
    if (!want.isObject()) {
        EXPECT_TRUE(want == got) << qPrintable(where) << " is "
                                 << QJsonDocument(QJsonArray{got}).toJson().toStdString();
        return;
    }
    const QJsonObject wanted = want.toObject();
    for (auto item = wanted.begin(); item != wanted.end(); ++item) {
        const QJsonValue found = !got.isArray()           ? got[item.key()]
                                 : item.key() == "length" ? QJsonValue(got.toArray().size())
                                                          : got[item.key().toInt()];
        expectJsonPart(item.value(), found, where + '.' + item.key());
    }
}

} // namespace

TEST(LectureExamples, GiveTheBooksNumbers) {
    QFile file(projectPath("tests/data/lecture-examples.json"));
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    const QJsonArray examples = QJsonDocument::fromJson(file.readAll()).array();
    ASSERT_EQ(examples.size(), 35);
    for (const QJsonValue example : examples) {
        SCOPED_TRACE(example["name"].toString().toStdString());
        QStringList arguments = example["args"].toVariant().toStringList() << "--format"
                                                                           << "json";
        arguments[1] = projectPath("tests/data/" + arguments[1]);
        const ProgramResult result = runHopstep(arguments);
        ASSERT_EQ(result.status, example["refuse"].isArray() ? 2 : 0) << qPrintable(result.errors);
        for (const QString& word : example["refuse"].toVariant().toStringList())
            EXPECT_TRUE(result.errors.contains(word, Qt::CaseInsensitive)) << qPrintable(result.errors);
        if (example["expect"].isObject())
            expectJsonPart(example["expect"], QJsonDocument::fromJson(result.output.toUtf8()).object(), "answer");
    }
}

TEST(CommandLine, PrintsTheBooksExampleWithoutADisplay) {
#if defined(Q_OS_WIN) || defined(Q_OS_MACOS)
    GTEST_SKIP() << "this system always has a display";
#endif
    const ProgramResult result = runHopstep({});
    EXPECT_EQ(result.status, 0);
    EXPECT_TRUE(result.errors.contains("no display"));
    EXPECT_TRUE(result.output.simplified().contains("1 ux 2, u 4, x [2, x] ∞")) << qPrintable(result.output);
}

TEST(CommandLine, RefusesBadUsageWithTheReason) {
    const std::vector<std::pair<QStringList, QString>> cases{
        {{"run"}, "Usage"},
        {{"run", "lesson:dijkstra", "--event", "cost", "u", "v", "3"}, "“u” is one word too many"},
        {{"rnu", "file"}, "not a command"},
        {{"--frobnicate"}, "not a command"},
        {{"run", "lesson:dijkstra", "--algo", "rip"}, "dijkstra, dv"},
        {{"run", "lesson:dijkstra", "--colour"}, "colour"},
        {{"run", "lesson:dijkstra", "--loss", "5"}, "from 0 to 1"},
        {{"run", "lesson:dijkstra", "--infinity", "0"}, "above 0"},
        {{"run", "lesson:dijkstra", "--event", "cost u v -3"}, "negative"},
        {{"packet", "lesson:dijkstra", "--from", "u"}, "--to"},
        {{"packet", "lesson:dijkstra", "--from", "u", "--to", "z", "--step", "6"}, "from 0 to 5"}};
    for (const auto& [arguments, reason] : cases) {
        const ProgramResult result = runHopstep(arguments);
        EXPECT_EQ(result.status, 2) << qPrintable(arguments.join(' '));
        EXPECT_TRUE(result.errors.contains(reason)) << qPrintable(result.errors);
        EXPECT_TRUE(result.output.isEmpty());
    }
}

TEST(CommandLine, TellsOfAnIdleOptionAndOfStandInValues) {
    const ProgramResult result =
        runHopstep({"run", "lesson:dijkstra", "--poisoned-reverse", "--cost", "bandwidth"});
    EXPECT_EQ(result.status, 0);
    EXPECT_TRUE(result.errors.contains("--poisoned-reverse has no effect without --algo dv"));
    EXPECT_TRUE(result.errors.contains("without a bandwidth: 10 of 10"));
    EXPECT_EQ(runHopstep({"run", "lesson:bad-news", "--poisoned-reverse"}).errors, "");
}

TEST(CommandLine, ReadsStandardInputAndKeepsNamesAndCostsExact) {
    const ProgramResult result =
        runHopstep({"run", "-", "--final", "--format", "json"}, "a\\ %2 999999999.999999\n%2 z 0.000002\n");
    EXPECT_THAT(result.output.toStdString(),
                ::testing::HasSubstr(R"("a\\": {"cost": 999999999.999999, "next": "a\\")"));
    EXPECT_TRUE(QJsonDocument::fromJson(result.output.toUtf8()).isObject());
}

TEST(CommandLine, ComparesTheAlgorithms) {
    const ProgramResult result = runHopstep(
        {"compare", projectPath("tests/data/networks/six.txt"), "--event", "lie v 1", "--format", "json"});
    const QJsonArray runs = QJsonDocument::fromJson(result.output.toUtf8())["runs"].toArray();
    ASSERT_EQ(runs.size(), 4);
    EXPECT_EQ(runs[0]["messages"].toInt(), 90 + 15);
    EXPECT_EQ(runs[0]["information"].toString(), "global");
    EXPECT_EQ(runs[1]["captured"].toInt(), 1) << "from u to z, at 2 + 1 instead of 4";
}
