#include "core/practice/answer_tables.h"

#include "core/formats/cells.h"
#include "core/formats/values.h"
#include "core/report/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace hopstep {
namespace {

using CellKind = AnswerColumn::Kind;
using TableShape = AnswerHeader::Shape;

/// Puts "{u, x}" and "(u,x)" together again where the separator has cut them.
QStringList bracketedCells(const TextRow& row) {
    constexpr qsizetype longestList = 2000;
    const auto isOpen = [](const QString& text) {
        return text.count('(') + text.count('{') + text.count('[') >
               text.count(')') + text.count('}') + text.count(']');
    };
    QStringList cells;
    bool open = false;
    for (const TextCell& cell : row.cells) {
        if (open)
            cells.last() += ", " + cell.text;
        else
            cells << cell.text;
        open = !cell.quoted && cells.last().size() < longestList && isOpen(cells.last());
    }
    if (open) { // A stray bracket must not swallow the row.
        cells.clear();
        for (const TextCell& cell : row.cells)
            cells << cell.text;
    }
    return cells;
}

/// Reads one text under one separator.
class SheetReader {
public:
    SheetReader(const Graph& graph, Node source, bool expectsVectors)
        : m_graph(graph), m_spelling(graph), m_source(source), m_headers(m_spelling, expectsVectors) {}

    AnswerSheet read(const QString& text, QChar separator) {
        m_sheet = {};
        m_prose.clear();
        m_separator = separator;
        CellReader reader(text, separator);
        for (TextRow row; reader.next(row);)
            take(row.line, bracketedCells(row));
        leaveProse();
        for (AnswerTable& table : m_sheet.tables)
            regroup(table);
        return m_sheet;
    }

private:
    void take(int line, const QStringList& cells) {
        static const QRegularExpression timeTitle(R"(\At\s*=\s*\d+:?\z)",
                                                  QRegularExpression::CaseInsensitiveOption);
        const AnswerHeader header = m_headers.read(cells);
        const AnswerTable* open = m_sheet.tables.empty() ? nullptr : &m_sheet.tables.back();
        const QString words = cells.join(' ').simplified();
        if (header.shape != TableShape::None && (!open || header.isUnmistakable || repeats(header, open->header))) {
            begin(header);
        } else if (!open && isFirstStep(cells)) {
            begin(impliedHeader());
            m_sheet.tables.back().rows.push_back({line, cells});
        } else if (!open || timeTitle.match(words).hasMatch() || isProse(cells)) {
            m_prose.push_back({line, {words}});
        } else {
            if (!m_prose.empty() && timeTitle.match(m_prose.back().cells[0]).hasMatch())
                begin(AnswerHeader(open->header));
            leaveProse();
            m_sheet.tables.back().rows.push_back({line, cells});
        }
    }

    static bool repeats(const AnswerHeader& header, const AnswerHeader& before) {
        const auto same = [](const AnswerColumn& a, const AnswerColumn& b) {
            return a.kind == b.kind && a.router == b.router;
        };
        return std::ranges::equal(header.columns, before.columns, same);
    }

    void begin(const AnswerHeader& header) {
        AnswerTable table{header};
        if (!m_prose.empty()) {
            table.title = m_prose.back().cells[0];
            m_prose.pop_back();
        }
        if (const int corner = header.find(CellKind::Router);
            corner >= 0 && header.shape == TableShape::Vectors && !header.isUnmistakable && table.title.isEmpty())
            table.title = header.columns[corner].text;
        if (m_sheet.tables.empty())
            m_prose.clear(); // The student's name and the like.
        leaveProse();
        for (const AnswerColumn& column : header.columns)
            if (column.kind == CellKind::Other && !column.text.isEmpty())
                m_sheet.notes << fill(Tr::tr("The column “%1” is not marked."), shortened(column.text));
        m_sheet.tables.push_back(std::move(table));
    }

    void leaveProse() {
        for (const AnswerRow& row : std::exchange(m_prose, {}))
            m_sheet.notes << fill(Tr::tr("Line %1 is not part of a table, and is not marked."), row.line);
    }

    bool isProse(QStringList cells) const {
        cells.removeAll(QString());
        const auto isValue = [this](const QString& text) {
            return m_spelling.claim(text, true).isReadable || m_spelling.routers(text);
        };
        if (cells.isEmpty() || Spelling::cost(cells[0]) || m_spelling.router(cells[0]) != noNode)
            return false;
        return cells.size() == 1 ||
               2 * std::ranges::count_if(cells, isValue) < cells.size() - (m_separator == ' ' ? 0 : 1);
    }

    bool isFirstStep(const QStringList& cells) const {
        return cells.size() > m_graph.size() && cells[0] == "0" && m_spelling.router(cells[1]) == m_source;
    }

    AnswerHeader impliedHeader() {
        AnswerHeader header{TableShape::Steps, {{CellKind::Step}, {CellKind::Settled}}};
        for (Node v = 0; v < m_graph.size(); ++v)
            if (v != m_source)
                header.columns.push_back({CellKind::Estimate, v});
        m_sheet.notes << Tr::tr(
            "There is no header, so the columns are taken to be in the order of the routers' names.");
        return header;
    }

    /// Whether D and p really stand in columns of their own, and the header was not just cut at its commas.
    bool keepsToColumns(const AnswerTable& table) const {
        const std::vector<AnswerColumn>& columns = table.header.columns;
        int fitting = 0, straying = 0;
        for (const AnswerRow& row : table.rows) {
            for (int i = 0; i < std::ssize(columns); ++i) {
                const QString text = row.cells.value(i);
                if (columns[i].kind != CellKind::Predecessor || Spelling::isNothing(text))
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

    /// Takes a cell for each column, and a second where an unquoted "2,u" or "u, x" was cut in two.
    QStringList flowInto(const std::vector<AnswerColumn>& columns, QStringList cells, bool wasCut) const {
        const bool overlong = cells.size() > std::ssize(columns);
        const auto isName = [&](const QString& text) {
            return m_spelling.router(text) != noNode && !(Spelling::cost(text) && !overlong);
        };
        const auto isArrow = [](const QString& text) { return text == "→" || text == "->"; };
        QStringList taken;
        std::vector<Node> settled;
        for (const AnswerColumn& column : columns) {
            // Spaces cannot show an empty cell, so those of settled routers are put back.
            if (m_separator == ' ' && column.kind == CellKind::Estimate &&
                std::ranges::count(settled, column.router) > 0 &&
                !repeatsSettled(columns, cells, settled, column)) {
                taken << QString();
                continue;
            }
            QString text = cells.isEmpty() ? QString() : cells.takeFirst();
            if (wasCut && column.kind == CellKind::Settled)
                while (!cells.isEmpty() && isName(cells[0]) && !Spelling::cost(cells[0]))
                    text += ", " + cells.takeFirst();
            const auto cost = wasCut && column.kind == CellKind::Estimate && !cells.isEmpty() ? Spelling::cost(text)
                                                                                              : std::nullopt;
            if (cost && (cost->isFinite() ? isName(cells[0])
                                          : overlong && !cells[0].isEmpty() && Spelling::isNothing(cells[0])))
                text += ", " + cells.takeFirst();
            // A path goes on over its arrows or, in the last column, to the end of the row.
            while (column.kind == CellKind::Path && !cells.isEmpty() &&
                   (&column == &columns.back() || isArrow(cells[0]) || isArrow(text.section(' ', -1))))
                text += ' ' + cells.takeFirst();
            if (column.kind == CellKind::Settled)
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
                return column.kind == CellKind::Estimate && std::ranges::count(settled, column.router) == 0;
            });
        return std::ranges::count_if(
                   cells, [this](const QString& text) { return m_spelling.claim(text, true).isReadable; }) > needed;
    }

    void regroup(AnswerTable& table) const {
        const std::vector<AnswerColumn> written = table.header.columns;
        const bool estimates = table.header.shape == TableShape::Steps || table.header.shape == TableShape::Vectors;
        const bool split = estimates && table.header.has(CellKind::Predecessor);
        const bool byPlace = split && keepsToColumns(table);
        if (split)
            std::erase_if(table.header.columns,
                          [](const AnswerColumn& column) { return column.kind == CellKind::Predecessor; });
        for (AnswerRow& row : table.rows) {
            if (byPlace) {
                QStringList joined;
                for (int i = 0; i < std::ssize(written); ++i) {
                    if (written[i].kind == CellKind::Predecessor)
                        continue;
                    joined << row.cells.value(i);
                    for (int p = 0; p < std::ssize(written); ++p)
                        if (written[p].kind == CellKind::Predecessor && written[p].router == written[i].router &&
                            !row.cells.value(p).isEmpty())
                            joined.last() += ", " + row.cells[p];
                }
                row.cells = joined;
            } else {
                row.cells = flowInto(table.header.columns, row.cells,
                                     estimates && (m_separator == ',' || m_separator == ' ' || split));
            }
        }
        for (std::size_t i = 1; i < table.rows.size(); ++i)
            for (qsizetype column = 0; column < table.rows[i].cells.size(); ++column)
                if (QString& text = table.rows[i].cells[column]; text == "〃" || text == "\"" || text == "''")
                    text = table.rows[i - 1].cells[column];
    }

    const Graph& m_graph;
    Spelling m_spelling;
    Node m_source;
    HeaderReader m_headers;
    QChar m_separator;
    AnswerSheet m_sheet;
    std::vector<AnswerRow> m_prose; ///< Lines that may yet turn out to be a title.
};

} // namespace

Node AnswerTable::titledRouter(const Spelling& spelling) const {
    for (const QString& pattern :
         {Tr::tr("Forwarding table in %1"), Tr::tr("At %1"), QString("Forwarding table in %1"),
          QString("Forwarding table of %1"), QString("Forwarding table for %1"), QString("At %1"),
          QString("Node %1 table"), QString("Node %1"), QString("Router %1"), QString("%1의 포워딩 테이블"),
          QString("노드 %1")}) {
        const QString before = pattern.section("%1", 0, 0), after = pattern.section("%1", 1);
        if (title.size() > before.size() + after.size() && title.startsWith(before, Qt::CaseInsensitive) &&
            title.endsWith(after, Qt::CaseInsensitive))
            if (const Node router = spelling.router(title.sliced(before.size()).chopped(after.size()));
                router != noNode)
                return router;
    }
    return noNode;
}

AnswerSheet readAnswerSheet(const QString& written, const Graph& graph, Node source, bool expectsVectors) {
    // The cell reader would take a Markdown title, and a column headed "#", for comments.
    static const QRegularExpression numberSign(R"(^#(?=[,;\t]))", QRegularExpression::MultilineOption),
        heading(R"(^#{2,} +|^```.*)", QRegularExpression::MultilineOption);
    const QString text = QString(written).replace(numberSign, "Step").remove(heading);
    SheetReader reader(graph, source, expectsVectors);
    static const QRegularExpression twoWords(R"(\b(next|first|outgoing) (hop|link)\b)",
                                             QRegularExpression::CaseInsensitiveOption);
    for (const QChar separator : QStringView(u"\t;|, ")) {
        if (!text.contains(separator))
            continue;
        AnswerSheet sheet =
            reader.read(separator == ' ' ? QString(text).replace(twoWords, "\\1\\2") : text, separator);
        sheet.notes.removeDuplicates();
        if (!sheet.tables.empty())
            return sheet;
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
