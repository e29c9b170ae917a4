#pragma once

#include "core/marking/answers/answer_header.h"
#include "core/marking/answers/table_title.h"

namespace hopstep {

struct AnswerRow {
    int line = 0;
    QStringList cells;   ///< One for each column of the header.
    QStringList surplus; ///< Cells past the last column.
};

/// One table of a student's answer. A router's D and p stand together in its Estimate column, however they were
/// written.
struct AnswerTable {
    AnswerHeader header;
    TableTitle title; ///< From the lines above the header, and the text in its corner.
    std::vector<AnswerRow> rows;

    /// Empty if there is no such column.
    QString cell(const AnswerRow& row, AnswerColumn::Kind kind) const { return row.cells.value(header.find(kind)); }
};

struct AnswerSheet {
    std::vector<AnswerTable> tables;
    std::vector<int> strayLines;   ///< Those that belong to no table.
    std::vector<int> unreadTables; ///< The first line of each run of rows that has no header that can be read.
    QStringList notes;
};

/// Finds the tables in cells that are separated by tabs, semicolons, bars, commas or spaces. `source` is the router
/// that a step table without a header would leave out. Throws Error if there is no table.
AnswerSheet readAnswerSheet(const QString& text, const Graph& graph, Node source, bool expectsVectors);
/// The same under one separator, and with no Error for a text without tables.
AnswerSheet readSeparatedTables(const QString& text, QChar separator, const Graph& graph, Node source,
                                bool expectsVectors);

} // namespace hopstep
