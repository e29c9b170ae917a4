#include "tests/support/program.h"

#include <QRegularExpression>
#include <QTemporaryDir>

#include <gmock/gmock.h>

using namespace hopstep::test;

TEST(CommandLine, SpellsOutControlCharacters) {
    const ProgramResult result = runHopstep({"run", "-"}, "graph { a -- b [weight=\"\x1B]0;x\x07\"] }");
    EXPECT_THAT(result.errors.toStdString(), testing::HasSubstr(R"(\u001b]0;x\u0007)"));
    EXPECT_FALSE(runHopstep({"run", "no\x1B[2J.txt"}).errors.contains(u'\x1B'));
}

#ifdef Q_OS_LINUX
TEST(CommandLine, TakesFileNamesThatAreNotUtf8) {
    const QTemporaryDir folder;
    // Qt cannot pass such a name on, so a shell does. The parent of a shell is this program.
    const QString script = R"sh(set -e
        hopstep=$(dirname "$(readlink /proc/$PPID/exe)")/hopstep
        name=$(printf 'caf\351')
        trap 'rm -r "$name"' EXIT
        mkdir -p "$name/answers"
        echo 'a b 3' > "$name/$name.txt"
        "$hopstep" convert "$name/$name.txt" "$name/$name.hopstep"
        "$hopstep" convert "$name/$name.hopstep" "$name/$name.hopstep"
        "$hopstep" export "$name/$name.hopstep" -o "$name/answers/$name.csv"
        "$hopstep" check "$name/$name.hopstep" "$name/answers" --format json
        test "$(ls "$name" | wc -l)" = 3)sh";
    const ProgramResult result = runProgram("sh", {"-c", script}, {}, folder.path());
    EXPECT_EQ(result.status, 0) << result.errors.toStdString();
    // What stands for the odd byte, if anything, depends on the version of Qt.
    EXPECT_TRUE(result.output.contains(QRegularExpression(R"(caf.?\.csv)"))) << qPrintable(result.output);
}
#endif
