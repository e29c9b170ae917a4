#include "tests/support/examples.h"
#include "tests/support/program.h"

#include <QFile>
#include <QTemporaryDir>

#include <gmock/gmock.h>

using namespace hopstep;
using namespace hopstep::test;

namespace {

class KoreanCommands : public testing::Test {
protected:
    static inline const QString korean = "ko_KR.UTF-8";

    static std::string inKorean(const QStringList& arguments) {
        const ProgramResult result = runHopstepIn(korean, arguments);
        EXPECT_EQ(result.status, 0) << qPrintable(arguments.join(' ') + '\n' + result.output + result.errors);
        return result.output.toStdString();
    }

    QString path(const QString& name) const { return m_folder.filePath(name); }

    QString cities(const QByteArray& capital = "서울") const {
        QFile file(path("cities.txt"));
        EXPECT_TRUE(file.open(QIODevice::WriteOnly));
        file.write(capital + " 대전 2\n대전 부산 3\n대전 광주 4\n부산 광주 1\n" + capital + " 부산 9\n");
        return file.fileName();
    }

    std::string exported(const QStringList& arguments, const QString& name) const {
        inKorean(QStringList{"export"} + arguments + QStringList{"-o", path(name)});
        QFile file(path(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : std::string();
    }

    static auto showsKorean() {
        return testing::AllOf(testing::HasSubstr("서울"), testing::HasSubstr("포워딩"),
                              testing::HasSubstr("목적지"));
    }

private:
    QTemporaryDir m_folder;
};

TEST_F(KoreanCommands, FollowTheSystemLanguage) {
    EXPECT_THAT(inKorean({"run", "lesson:dijkstra"}), testing::HasSubstr("u의 포워딩 테이블"));
    EXPECT_THAT(inKorean({"lessons"}), testing::HasSubstr("최소 비용 경로"));
    EXPECT_THAT(inKorean({"run", "--help"}), testing::HasSubstr("--poisoned-reverse"));
    EXPECT_TRUE(
        runHopstepIn(korean, {"run", "lesson:dijkstra", "--source", "q"}).errors.contains("라우터는 없습니다"));
    for (const char* locale : {"C", "en_GB.UTF-8", "fi_FI.UTF-8"})
        EXPECT_TRUE(runHopstepIn(locale, {"run", "lesson:dijkstra"}).output.contains("Forwarding table in u"));
}

TEST_F(KoreanCommands, JsonAndNetworkFilesAreTheSameInEveryLanguage) {
    for (const QStringList& arguments : {QStringList{"run", cities()},
                                         {"run", cities(), "--algo", "dv", "--event", "cost 서울 대전 60"},
                                         {"packet", cities(), "--from", "서울", "--to", "광주"},
                                         {"compare", cities()}}) {
        const QStringList asJson = arguments + QStringList{"--format", "json"};
        EXPECT_EQ(inKorean(asJson), runHopstep(asJson).output.toStdString());
    }
    for (const QString ending : {".hopstep", ".txt", ".csv", ".dot", ".gml", ".graphml"}) {
        inKorean({"convert", cities(), path("ko" + ending)});
        runHopstep({"convert", cities(), path("en" + ending)});
        QFile ko(path("ko" + ending)), en(path("en" + ending));
        ASSERT_TRUE(ko.open(QIODevice::ReadOnly) && en.open(QIODevice::ReadOnly));
        EXPECT_EQ(ko.readAll().toStdString(), en.readAll().toStdString());
    }
}

TEST_F(KoreanCommands, KoreanTablesGetTheMarksOfEnglishOnesInEitherLanguage) {
    const std::vector<std::pair<QStringList, const char*>> cases{
        {{"lesson:dijkstra"}, "steps"},
        {{"lesson:dijkstra", "--source", "w"}, "forwarding"},
        {{cities(), "--source", "서울"}, "steps"},
        {{"lesson:distance-vector"}, "steps"},
        {{"lesson:distance-vector"}, "state"},
        {{"lesson:good-news"}, "steps"},
        {{"lesson:poisoned-reverse"}, "steps"},
        {{"lesson:count-to-infinity"}, "steps"},
        {{"lesson:count-to-infinity"}, "forwarding"}};
    for (const auto& [scenario, what] : cases) {
        SCOPED_TRACE(qPrintable(scenario.join(' ') + ' ' + what));
        const QStringList table = scenario + QStringList{"--what", what};
        const QStringList check = QStringList{"check"} + scenario + QStringList{path("table.csv")};
        runHopstep(QStringList{"export"} + table + QStringList{"-o", path("table.csv")});
        const ProgramResult english = runHopstep(check);
        EXPECT_EQ(english.status, 0) << qPrintable(english.output);

        exported(table, "table.csv");
        EXPECT_THAT(inKorean(check), testing::HasSubstr("개 중"));
        const ProgramResult mixed = runHopstep(check);
        EXPECT_EQ(mixed.output + mixed.errors, english.output + english.errors);
    }
}

TEST_F(KoreanCommands, TextFormatsHoldKoreanNamesAndHeadings) {
    for (const char* name : {"a.svg", "a.html", "a.md"})
        EXPECT_THAT(exported({cities(), "--what", "forwarding"}, name), showsKorean()) << name;
    EXPECT_THAT(exported({cities()}, "a.html"), testing::HasSubstr("lang=\"ko\""));
}

TEST_F(KoreanCommands, PicturesDrawHangulAndNotEmptyBoxes) {
    // Without a font for them, two names of one length would look the same.
    for (const char* name : {"a.png", "a.gif"}) {
        const std::string seoul = exported({cities("서울"), "--what", "network", "--no-scenario"}, name);
        EXPECT_TRUE(seoul != exported({cities("성남"), "--what", "network", "--no-scenario"}, name)) << name;
    }
}

TEST_F(KoreanCommands, PdfHoldsKoreanAsText) {
    if (!hasProgram("pdftotext"))
        GTEST_SKIP() << "pdftotext is not installed";
    exported({cities(), "--what", "forwarding"}, "a.pdf");
    EXPECT_THAT(runProgram("pdftotext", {path("a.pdf"), "-"}).output.toStdString(), showsKorean());
}

TEST_F(KoreanCommands, LatexCompiles) {
    if (!hasLatex({"kotex"}))
        GTEST_SKIP() << "LaTeX with kotex is not installed";
    EXPECT_THAT(exported({cities(), "--what", "all"}, "deck.tex"), showsKorean());
    inKorean({"exercise", "-o", path("sheet.tex"), "--key", path("key.tex")});
    for (const char* name : {"deck.tex", "sheet.tex", "key.tex"}) {
        const ProgramResult run =
            runProgram("pdflatex", {"-halt-on-error", "-interaction=nonstopmode", name}, {}, path("."));
        EXPECT_EQ(run.status, 0) << name << qPrintable(run.output.right(600));
    }
}

} // namespace
