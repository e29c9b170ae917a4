#include "core/formats/file_names.h"
#include "core/formats/reading.h"
#include "core/formats/writing.h"
#include "core/report/words.h"

#include <QDir>
#include <QTemporaryDir>

#include <gmock/gmock.h>

using namespace hopstep;

TEST(Wildcards, StandForFilesInOrderAndInAnyCase) {
    const QTemporaryDir folder;
    const QDir top(folder.path());
    ASSERT_TRUE(top.mkpath("답 안/kim") && top.mkpath("답 안/lee") && top.mkpath("답 안/park"));
    for (const char* name : {"b.csv", "a.CSV", "[1] c.csv", "a.csv.bak", "kim/x.csv", "lee/x.csv"})
        writeFileAtomically(top.filePath("답 안/") + name, "");
    const auto matching = [&](const QString& pattern) {
        QStringList names;
        for (const QString& path : pathsMatching(QDir::toNativeSeparators(top.filePath("답 안/") + pattern)))
            names << QDir::fromNativeSeparators(path).section("답 안/", 1);
        return names.join('|').toStdString();
    };
    EXPECT_EQ(matching("*.csv"), "[1] c.csv|a.CSV|b.csv");
    EXPECT_EQ(matching("?.csv"), "a.CSV|b.csv");
    EXPECT_EQ(matching("[1]*"), "[1] c.csv");
    EXPECT_EQ(matching("*/x.csv"), "kim/x.csv|lee/x.csv");
    EXPECT_EQ(matching("*.xlsx"), "*.xlsx");
    for (const char* plain : {"-", "lesson:dijkstra", ""})
        EXPECT_EQ(pathsMatching(plain), QStringList{plain});
}

TEST(Saving, OverAFileThatAnotherProgramHoldsSaysSoAndLosesNothing) {
#ifndef Q_OS_WIN
    GTEST_SKIP() << "only on Windows does an open file stand in the way";
#endif
    const QTemporaryDir folder;
    const QString path = folder.filePath("marks.csv");
    writeFileAtomically(path, "before");
    QFile held(path); // Like Excel, it lets others read the file, but not delete it.
    ASSERT_TRUE(held.open(QIODevice::ReadWrite));

    EXPECT_THAT(failureOf([&] { writeFileAtomically(path, "after"); }).toStdString(),
                testing::HasSubstr("another program has it open"));
    EXPECT_EQ(readSource(path), "before");
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files), QStringList{"marks.csv"});
    held.close();
    writeFileAtomically(path, "after");
    EXPECT_EQ(readSource(path), "after");
}
