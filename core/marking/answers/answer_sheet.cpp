#include "core/marking/answers/answer_markup.h"
#include "core/marking/answers/answer_tables.h"
#include "core/report/text.h"

#include <algorithm>
#include <functional>

namespace hopstep {
namespace {

using SeparatedReader = std::function<AnswerSheet(const QString& text, QChar separator)>;

bool hasRows(const AnswerTable& table) {
    return !table.rows.empty();
}

/// Under the first separator that gives a table with rows. Tables that it leaves unread get the other separators.
std::optional<AnswerSheet> sheetIn(const QString& text, const SeparatedReader& reader, const QString& separators) {
    std::optional<AnswerSheet> rowless;
    for (const QChar separator : separators) {
        if (!text.contains(separator))
            continue;
        AnswerSheet sheet = reader(text, separator);
        if (std::ranges::none_of(sheet.tables, hasRows)) {
            if (!sheet.tables.empty() && !rowless)
                rowless = std::move(sheet);
            continue;
        }
        if (sheet.unreadTables.empty())
            return sheet;
        const QStringList lines = text.split('\n');
        QStringList stray(lines.size());
        for (const int line : sheet.strayLines)
            stray[line - 1] = lines[line - 1];
        std::optional<AnswerSheet> rest = sheetIn(stray.join('\n'), reader, QString(separators).remove(separator));
        if (!rest || std::ranges::none_of(rest->tables, hasRows))
            return sheet;
        rest->tables.insert(rest->tables.end(), sheet.tables.begin(), sheet.tables.end());
        rest->notes += sheet.notes;
        std::ranges::stable_sort(rest->tables, {}, [](const AnswerTable& table) {
            return hasRows(table) ? table.rows.front().line : INT32_MAX;
        });
        return rest;
    }
    return rowless;
}

} // namespace

AnswerSheet readAnswerSheet(const QString& written, const Graph& graph, Node source, bool expectsVectors) {
    const QString text = withoutAnswerMarkup(written);
    const SeparatedReader reader = [&](const QString& part, QChar separator) {
        return readSeparatedTables(part, separator, graph, source, expectsVectors);
    };
    if (std::optional<AnswerSheet> sheet = sheetIn(text, reader, "\t;|, ")) {
        // What stands before the first table is the student's name and the like.
        const std::vector<AnswerRow>& rows = sheet->tables.front().rows;
        for (const int line : sheet->strayLines)
            if (rows.empty() || line > rows.front().line)
                sheet->notes << fill(Tr::tr("Line %1 is not part of a table, and is not marked."), line);
        sheet->notes.removeDuplicates();
        return *sheet;
    }
    QStringList names;
    for (Node v = 0; v < graph.size(); ++v)
        names << toText(graph.name(v));
    throw errorFrom(fill(
        Tr::tr(
            "No table for this network was found. Start with a header row: Step, N' and the routers for Dijkstra; "
            "t, Router and the routers for vectors; or Destination, Next hop and Cost. The routers are %1."),
        listOf(names, 8)));
}

} // namespace hopstep
