// The rules of marking, as properties of every kind of worksheet.
#include "core/marking/marker.h"
#include "core/network/random.h"
#include "core/practice/worksheet.h"

#include <gtest/gtest.h>

#include <QRegularExpression>

using namespace hopstep;

namespace {

using Grid = std::vector<QStringList>; ///< With its header first.

struct FilledSheet {
    QStringList titles;
    std::vector<Grid> grids;

    static FilledSheet keyOf(const Scenario& exercise, const Topic& topic) {
        FilledSheet sheet;
        for (const Table& table : keyFor(exercise, topic).tables) {
            sheet.titles << plainText(table.title);
            Grid& grid = sheet.grids.emplace_back(table.rowCount + 1);
            for (int row = -1; row < table.rowCount; ++row)
                for (int column = 0; column < table.columnCount(); ++column)
                    grid[row + 1] << plainText(row < 0 ? table.columns[column].header
                                                       : table.cell(row, column).text);
        }
        return sheet;
    }

    QString text(const QString& separator = "\t") const {
        QString all;
        for (std::size_t i = 0; i < grids.size(); ++i) {
            all += titles[static_cast<qsizetype>(i)] + '\n';
            for (const QStringList& row : grids[i])
                all += row.join(separator) + '\n';
            all += '\n';
        }
        return all;
    }

    FilledSheet sideways() const {
        FilledSheet turned{titles};
        for (const Grid& grid : grids) {
            Grid& columns = turned.grids.emplace_back(grid.front().size());
            for (const QStringList& row : grid)
                for (qsizetype column = 0; column < row.size(); ++column)
                    columns[column] << row[column];
        }
        return turned;
    }

    QString sideBySide() const {
        QStringList lines(20);
        for (std::size_t i = 0; i < grids.size(); ++i) {
            const qsizetype width = grids[i].front().size();
            lines[0] += titles[static_cast<qsizetype>(i)] + QString(width + 1, '\t');
            for (qsizetype row = 1; row < lines.size(); ++row)
                lines[row] +=
                    (row <= std::ssize(grids[i]) ? grids[i][row - 1] : QStringList(width)).join('\t') + "\t\t";
        }
        return lines.join('\n');
    }

    FilledSheet countedFromOne() const {
        FilledSheet later = *this;
        for (QString& title : later.titles)
            if (title.startsWith("t = "))
                title = fill("Round %1", title.mid(4).toInt() + 1);
        for (Grid& grid : later.grids)
            for (QStringList& row : grid)
                if (row[0].back().isDigit())
                    row[0] = toText(row[0].toInt() + 1);
        return later;
    }
};

QString fullWidth(QString text) {
    for (QChar& c : text)
        if (c.unicode() < 128 && c.isLetterOrNumber())
            c = QChar(c.unicode() + 0xFEE0);
    return text;
}

std::string story(const QString& answer, const Marking& marks) {
    QString text = answer + verdictSentence(marks) + ' ' + readAsSentence(marks);
    for (const MarkedEntry& entry : marks.entries)
        if (entry.grade != Grade::Right && entry.grade != Grade::Missing)
            text += fill("\n%1 %2: %3", gradeName(entry.grade), entry.place, entry.written);
    return plainText(text).toStdString();
}

enum class Sheets { All, OfCosts };

void forWorksheets(int variants, const std::function<void(Marker&, const FilledSheet&, Random&)>& property,
                   Sheets which = Sheets::All) {
    for (const Topic* topic : topics()) {
        if (which == Sheets::OfCosts && protocolOf({.algorithm = topic->algorithm}).followsPolicies)
            continue;
        for (const TopicTable& table : topic->tables) {
            for (const bool ties : {false, true}) {
                const ExerciseSpec spec{topic,    topic->usualRouters, 5, Difficulty::Medium, ties, variants,
                                        table.key};
                for (const Scenario& exercise : makeExercises(spec)) {
                    Marker marker(exercise);
                    Random random(exercise.assignment->variant);
                    property(marker, FilledSheet::keyOf(exercise, *topic), random);
                    if (testing::Test::HasFailure())
                        return;
                }
            }
        }
    }
}

/// One number, or one ∞, becomes another.
FilledSheet withOneSlip(FilledSheet sheet, Random& random) {
    static const QRegularExpression number(R"(\d+|∞)");
    for (;;) {
        Grid& grid = sheet.grids[random.below(static_cast<int>(sheet.grids.size()))];
        QStringList& row = grid[random.between(1, static_cast<int>(grid.size()) - 1)];
        QString& cell = row[random.between(1, static_cast<int>(row.size()) - 1)];
        if (const QRegularExpressionMatch match = number.match(cell); match.hasMatch()) {
            cell.replace(match.capturedStart(), match.capturedLength(),
                         toText(match.captured().toInt() + random.between(1, 9)));
            return sheet;
        }
    }
}

FilledSheet tamperedWith(FilledSheet sheet, Random& random) {
    const int table = random.below(static_cast<int>(sheet.grids.size()));
    Grid& grid = sheet.grids[table];
    const int row = random.between(1, static_cast<int>(grid.size()) - 1),
              column = random.below(static_cast<int>(grid[0].size()));
    switch (random.below(8)) {
    case 0: grid.erase(grid.begin() + row); break;
    case 1: std::ranges::for_each(grid, [&](QStringList& cells) { cells.removeAt(column); }); break;
    case 2: grid[row][column].clear(); break;
    case 3: grid.insert(grid.begin() + row, QStringList(grid[row])); break;
    case 4:
        sheet.titles << QString(sheet.titles[table]);
        sheet.grids.push_back(Grid(grid));
        break;
    case 5: sheet.titles[table] = sheet.titles[random.below(static_cast<int>(sheet.titles.size()))]; break;
    case 6: grid[row][0] = grid[random.between(1, static_cast<int>(grid.size()) - 1)][0]; break;
    default: grid[0][column] = "Notes";
    }
    return sheet;
}

} // namespace

TEST(WorksheetMarking, AKeyInAnyReadingGetsFullMarks) {
    forWorksheets(2, [](Marker& marker, const FilledSheet& key, Random&) {
        const int outOf = marker.mark(key.text()).outOf();
        for (const QString& answer : {key.text(), key.text(" | "), key.text(";"), key.text().toUpper(),
                                      fullWidth(key.text()), key.sideways().text(), key.sideBySide(),
                                      key.countedFromOne().text(), key.countedFromOne().sideways().sideBySide(),
                                      key.text().replace("\n\n", "\n"), key.text().replace("\n", "\n\n")}) {
            const Marking marks = marker.mark(answer);
            ASSERT_TRUE(marks.result() == Marking::Result::Right) << story(answer, marks);
            ASSERT_EQ(marks.outOf(), outOf);
        }
    });
}

TEST(WorksheetMarking, OneChangedCellIsOneWrongEntry) {
    forWorksheets(
        3,
        [](Marker& marker, const FilledSheet& key, Random& random) {
            for (int i = 0; i < 8; ++i) {
                const FilledSheet slipped = withOneSlip(key, random);
                const QString answer = i % 3 == 0   ? slipped.text()
                                       : i % 3 == 1 ? slipped.sideways().text()
                                                    : slipped.countedFromOne().text();
                const Marking marks = marker.mark(answer);
                ASSERT_TRUE(marks.count(Grade::Wrong) == 1 && marks.count(Grade::Right) == marks.outOf() - 1)
                    << story(answer, marks);
            }
        },
        Sheets::OfCosts);
}

TEST(WorksheetMarking, NoDeletionRepetitionOrRelabellingRaisesAMark) {
    forWorksheets(
        3,
        [](Marker& marker, const FilledSheet& key, Random& random) {
            const FilledSheet slipped = withOneSlip(key, random);
            const Marking before = marker.mark(slipped.text());
            for (int i = 0; i < 12; ++i) {
                const QString answer = tamperedWith(slipped, random).text();
                const Marking after = marker.mark(answer);
                ASSERT_LE(after.percent(true), before.percent(true)) << story(answer, after);
                ASSERT_TRUE(after.outOf() == before.outOf() || !after.fault.isEmpty()) << story(answer, after);
            }
        },
        Sheets::OfCosts);
}

TEST(WorksheetMarking, ADeletedColumnOrRowIsNoMistakeAndEarnsNothing) {
    forWorksheets(1, [](Marker& marker, const FilledSheet& key, Random&) {
        for (std::size_t table = 0; table < key.grids.size(); ++table) {
            FilledSheet narrower = key, shorter = key;
            for (QStringList& row : narrower.grids[table])
                row.removeLast();
            shorter.grids[table].erase(shorter.grids[table].begin() + 2);
            for (const QString& answer : {narrower.text(), shorter.text()}) {
                const Marking marks = marker.mark(answer);
                ASSERT_TRUE(marks.fault.isEmpty() && marks.mistakes() == 0 && marks.percent(true) < 100)
                    << story(answer, marks);
            }
        }
    });
}

TEST(WorksheetMarking, WhatStandsBesideACostIsWhatTheSheetAsksFor) {
    const auto markAs = [](const char* asked, const char* given) {
        const Scenario exercise = makeExercises({.table = asked}).front();
        return Marker(exercise).mark(
            FilledSheet::keyOf(makeExercises({.table = given}).front(), topicFor({})).text());
    };
    EXPECT_EQ(markAs("steps", "paths").percent(true), 100);
    EXPECT_GT(markAs("paths", "steps").count(Grade::Missing), 0);
    EXPECT_GT(markAs("confirmed", "steps").count(Grade::Wrong), 0);
}
