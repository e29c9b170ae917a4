#include "core/marking/unmarked_columns.h"

#include "core/formats/values.h"
#include "core/marking/answers/answer_prose.h"
#include "core/report/words.h"

#include <algorithm>

namespace hopstep {
namespace {

bool isColumnRead(const AnswerHeader& header, int place) {
    using Kind = AnswerColumn::Kind;
    using Shape = AnswerHeader::Shape;
    const Kind kind = header.columns[place].kind;
    const bool isFirst = header.find(kind) == place;
    if (kind == Kind::Remark || (isFirst && (kind == Kind::Step || kind == Kind::Phase)))
        return true;
    switch (header.shape) {
    case Shape::Steps: return kind == Kind::Estimate || (isFirst && kind == Kind::Settled);
    case Shape::RouterList:
        return isFirst && (kind == Kind::Router || kind == Kind::Cost || kind == Kind::Predecessor);
    case Shape::Vectors:
        return kind == Kind::Estimate || (isFirst && (kind == Kind::Router || kind == Kind::Holder));
    case Shape::Forwarding:
        return header.columns[place].describesRoute() ||
               (isFirst && (kind == Kind::Router || kind == Kind::Destination));
    case Shape::None: break;
    }
    return false;
}

/// As a spreadsheet or a data frame numbers its rows.
bool onlyNumbersRows(const AnswerTable& table) {
    std::optional<int> last;
    return std::ranges::all_of(table.rows, [&](const AnswerRow& row) {
        const std::optional<int> before = std::exchange(last, countIn(row.cells.front()));
        return last && (!before || *last == *before + 1);
    });
}

} // namespace

QString columnMention(const QString& heading) {
    return heading.isEmpty() ? Tr::tr("a column without a heading") : "“" + shortened(heading) + "”";
}

QStringList unmarkedColumns(const AnswerTable& table, const Spelling& spelling) {
    const ProseFinder prose(spelling);
    // Words that stand under no heading are a remark in the margin.
    const auto isEntry = [&](const QString& text) { return !Spelling::isNothing(text) && prose.isValue(text); };
    QStringList headings;
    for (int i = 0; i < std::ssize(table.header.columns); ++i) {
        const QString& heading = table.header.columns[i].text;
        if (isColumnRead(table.header, i) || (i == 0 && heading.isEmpty() && onlyNumbersRows(table)))
            continue;
        if (std::ranges::any_of(table.rows, [&](const AnswerRow& row) {
                return heading.isEmpty() ? isEntry(row.cells[i]) : !Spelling::isNothing(row.cells[i]);
            }))
            headings << columnMention(heading);
    }
    const bool endsInRemark = table.header.columns.back().kind <= AnswerColumn::Kind::Remark;
    if (!endsInRemark && std::ranges::any_of(table.rows, [&](const AnswerRow& row) {
            return isEntry(row.surplus.join(' ').trimmed());
        }))
        headings << columnMention({});
    return headings;
}

} // namespace hopstep
