#include "core/marking/answers/row_regrouping.h"

#include <algorithm>

namespace hopstep {
namespace {

class RowRegrouper {
public:
    using Kind = AnswerColumn::Kind;
    using Shape = AnswerHeader::Shape;

    RowRegrouper(const Spelling& spelling, QChar separator) : m_spelling(spelling), m_separator(separator) {}

    void regroup(AnswerTable& table) const {
        const std::vector<AnswerColumn> written = table.header.columns;
        const bool estimates = table.header.shape == Shape::Steps || table.header.shape == Shape::Vectors;
        const bool split = estimates && table.header.has(Kind::Predecessor);
        const bool byPlace = split && keepsToColumns(table);
        if (split)
            std::erase_if(table.header.columns,
                          [](const AnswerColumn& column) { return column.kind == Kind::Predecessor; });
        for (AnswerRow& row : table.rows) {
            if (byPlace) {
                QStringList joined;
                for (int i = 0; i < std::ssize(written); ++i) {
                    if (written[i].kind == Kind::Predecessor)
                        continue;
                    joined << row.cells.value(i);
                    for (int p = 0; p < std::ssize(written); ++p)
                        if (written[p].kind == Kind::Predecessor && written[p].router == written[i].router &&
                            !row.cells.value(p).isEmpty())
                            joined.last() += ", " + row.cells[p];
                }
                row.surplus = row.cells.mid(std::ssize(written));
                row.cells = joined;
            } else {
                row.surplus = row.cells;
                row.cells = flowInto(table.header.columns, row.surplus,
                                     estimates && (m_separator == ',' || m_separator == ' ' || split));
            }
        }
        for (std::size_t i = 1; i < table.rows.size(); ++i)
            for (qsizetype column = 0; column < table.rows[i].cells.size(); ++column)
                if (QString& text = table.rows[i].cells[column]; text == "〃" || text == "\"" || text == "''")
                    text = table.rows[i - 1].cells[column];
    }

private:
    /// Whether D and p really stand in columns of their own, and the header was not just cut at its commas.
    bool keepsToColumns(const AnswerTable& table) const {
        const std::vector<AnswerColumn>& columns = table.header.columns;
        int fitting = 0, straying = 0;
        for (const AnswerRow& row : table.rows) {
            for (int i = 0; i < std::ssize(columns); ++i) {
                const QString text = row.cells.value(i);
                if (columns[i].kind != Kind::Predecessor || Spelling::isNothing(text))
                    continue;
                ++(m_spelling.router(text) == noNode && m_spelling.claim(text, true).isReadable ? straying
                                                                                                : fitting);
            }
            // One cell for ∞ or for a settled router, where the header has two, leaves a row short.
            straying += m_separator == ',' && row.cells.size() < std::ssize(columns) && row.cells.last().isEmpty();
        }
        return m_separator != ' ' && (straying == 0 || (straying == 1 && fitting > 1 &&
                                                        std::ranges::all_of(table.rows, [&](const AnswerRow& row) {
                                                            return row.cells.size() >= std::ssize(columns);
                                                        })));
    }

    /// Takes a cell for each column, and a second where an unquoted "2,u" or "u, x" was cut in two. The
    /// rest stay in `cells`.
    QStringList flowInto(const std::vector<AnswerColumn>& columns, QStringList& cells, bool wasCut) const {
        const bool overlong = cells.size() > std::ssize(columns);
        const auto isName = [&](const QString& text) {
            return m_spelling.router(text) != noNode && !(Spelling::cost(text) && !overlong);
        };
        const auto isArrow = [](const QString& text) { return text == "→" || text == "->"; };
        QStringList taken;
        std::vector<Node> settled;
        for (const AnswerColumn& column : columns) {
            // Spaces cannot show an empty cell, so those of settled routers are put back.
            if (m_separator == ' ' && column.kind == Kind::Estimate &&
                std::ranges::count(settled, column.router) > 0 &&
                !repeatsSettled(columns, cells, settled, column)) {
                taken << QString();
                continue;
            }
            QString text = cells.isEmpty() ? QString() : cells.takeFirst();
            if (wasCut && column.kind == Kind::Settled)
                while (!cells.isEmpty() && isName(cells[0]) && !Spelling::cost(cells[0]))
                    text += ", " + cells.takeFirst();
            const auto cost =
                wasCut && column.kind == Kind::Estimate && !cells.isEmpty() ? Spelling::cost(text) : std::nullopt;
            if (cost && (cost->isFinite() ? isName(cells[0])
                                          : overlong && !cells[0].isEmpty() && Spelling::isNothing(cells[0])))
                text += ", " + cells.takeFirst();
            // A path goes on over its arrows or, in the last column, to the end of the row.
            while (column.kind == Kind::Path && !cells.isEmpty() &&
                   (&column == &columns.back() || isArrow(cells[0]) || isArrow(text.section(' ', -1))))
                text += ' ' + cells.takeFirst();
            if (column.kind == Kind::EqualHops && &column == &columns.back())
                while (!cells.isEmpty() && isName(cells[0]))
                    text += ", " + cells.takeFirst();
            if (column.kind == Kind::Settled)
                settled = m_spelling.routers(text).value_or(std::vector<Node>());
            taken << text;
        }
        return taken;
    }

    /// Whether more costs are left in the row than the routers outside N′ need.
    bool repeatsSettled(const std::vector<AnswerColumn>& columns, const QStringList& cells,
                        const std::vector<Node>& settled, const AnswerColumn& current) const {
        const auto needed =
            std::count_if(&current, columns.data() + columns.size(), [&](const AnswerColumn& column) {
                return column.kind == Kind::Estimate && std::ranges::count(settled, column.router) == 0;
            });
        return std::ranges::count_if(
                   cells, [this](const QString& text) { return m_spelling.claim(text, true).isReadable; }) > needed;
    }

    const Spelling& m_spelling;
    QChar m_separator;
};

} // namespace

void regroupRows(AnswerTable& table, const Spelling& spelling, QChar separator) {
    RowRegrouper(spelling, separator).regroup(table);
}

} // namespace hopstep
