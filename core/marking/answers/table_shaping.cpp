#include "core/marking/answers/table_shaping.h"

#include "core/formats/values.h"
#include "core/marking/answers/row_fitting.h"

#include <QRegularExpression>

#include <set>

namespace hopstep {
namespace {

using ColumnKind = Heading::Kind;
using TableShape = AnswerTable::Shape;

bool suits(const AnswerCell& cell, ColumnKind kind) {
    switch (kind) {
    case ColumnKind::Unknown:
    case ColumnKind::Remark: return false;
    case ColumnKind::Phase:
    case ColumnKind::Time: return cell.time.has_value();
    case ColumnKind::Confirmed:
    case ColumnKind::Tentative: return cell.holdsTriples;
    case ColumnKind::Cost:
    case ColumnKind::Estimate:
    case ColumnKind::Via: return cell.claim.cost.has_value();
    case ColumnKind::SystemPath: return !cell.systems.empty();
    case ColumnKind::Destination: return cell.namesRouters() || cell.systems.size() == 1;
    default: return cell.namesRouters();
    }
}

bool isColumnEmpty(const AnswerTable& table, int column) {
    return std::ranges::all_of(table.rows, [&](const AnswerRow& row) { return row.at(column).isBlank(); });
}

/// Whether most of the column's filled cells suit the kind, as they do if there are none.
bool columnSuits(const AnswerTable& table, int column, ColumnKind kind) {
    int lead = 0;
    for (const AnswerRow& row : table.rows)
        lead += row.at(column).isBlank() ? 0 : suits(row.at(column), kind) ? 1 : -1;
    return lead > 0 || isColumnEmpty(table, column);
}

/// As steps do, and as a spreadsheet numbers its rows.
bool countsUp(const AnswerTable& table, int column) {
    std::optional<TimeLabel> last;
    return table.rows.size() > 1 && std::ranges::all_of(table.rows, [&](const AnswerRow& row) {
               const std::optional<TimeLabel> before = std::exchange(last, row.at(column).time);
               return last &&
                      (!before || before->kind != TimeLabel::Kind::Number || last->number == before->number + 1);
           });
}

std::vector<ColumnKind> kindsIn(TableShape shape) {
    using enum Heading::Kind;
    switch (shape) {
    case TableShape::Wide: return {Phase, Time, Settled, Router, Destination};
    case TableShape::Long:
        return {Phase, Time, Router, Destination, NextHop, EqualHops, Cost, Path, Predecessor, SystemPath, Exit};
    case TableShape::Lists: break;
    }
    return {Time, Confirmed, Tentative};
}

/// What a column whose heading says nothing could be, the likeliest first.
std::vector<ColumnKind> guessesFor(const AnswerTable& table, int column) {
    using enum Heading::Kind;
    const bool hasKey = table.has(Router) || table.has(Destination);
    if (table.shape == TableShape::Lists)
        return {table.has(Confirmed) ? Tentative : Confirmed, column == 0 ? Time : Unknown};
    if (table.shape == TableShape::Long)
        return hasKey ? std::vector{column == 0 && countsUp(table, column) ? Remark : Cost, NextHop}
                      : std::vector{Destination, countsUp(table, column) ? Remark : Unknown};
    // A column beside one router's is its own only if every router has one.
    const auto spread = std::ssize(table.headings) - table.find(Estimate);
    if (column > 0 && table.headings[column - 1].kind == Estimate && spread >= 2 * std::ssize(table.all(Estimate)))
        return {Trail, Time};
    // Where routers have numbers for names, their column counts up too. Then it has no step 0.
    const bool namesAll =
        std::ranges::all_of(table.rows, [&](const AnswerRow& row) { return row.at(column).namesRouters(); });
    if (const int first = std::max(table.find(Estimate), table.find(Via)); first >= 0 && column > first)
        return {hasKey ? Unknown : Router, !table.has(Time) && countsUp(table, column) ? Time : Unknown};
    return namesAll || table.has(Time) ? std::vector{Router, Remark} : std::vector{Time, Router};
}

/// A column under a router's name that holds routers and hardly a cost is a column of labels.
bool holdsOnlyNames(const AnswerTable& table, int column, ColumnKind kind) {
    int lead = 0;
    for (const AnswerRow& row : table.rows)
        lead += row.at(column).claim.cost ? -1 : row.at(column).namesRouters();
    return kind != ColumnKind::Trail && !isColumnEmpty(table, column) && lead >= 0 &&
           std::ranges::any_of(table.rows, [&](const AnswerRow& row) { return row.at(column).namesRouters(); });
}

/// A heading stands if its cells bear it out. The other columns are known by their cells alone.
void nameColumns(AnswerTable& table, const std::vector<Heading>& words) {
    const std::vector<ColumnKind> kinds = kindsIn(table.shape);
    const int columns = static_cast<int>(words.size());
    for (int column = 0; column < columns; ++column) {
        Heading& heading = table.headings[column];
        const ColumnKind word = words[column].kind;
        const bool isWord =
            word == ColumnKind::Remark || (std::ranges::count(kinds, word) > 0 && columnSuits(table, column, word));
        // A router may be called t.
        const bool isClock =
            isWord && word == ColumnKind::Time && !table.has(ColumnKind::Time) &&
            column <= table.has(ColumnKind::Phase) &&
            (countsUp(table, column) || std::ranges::count(table.headings, heading.router, &Heading::router) > 1);
        if (heading.router != noNode && !isClock && !holdsOnlyNames(table, column, heading.kind))
            continue;
        // A long table's labels stand before its values, so a later "From" is something else.
        const bool isLate = table.shape == TableShape::Long && word == ColumnKind::Router && table.has(word) &&
                            table.headings[column - 1].kind >= ColumnKind::NextHop;
        const bool isSecond = isLate || (word >= ColumnKind::NextHop && table.has(word));
        heading = isWord && !isSecond ? words[column] : Heading{.text = heading.text};
    }
    for (int column = 0; column < columns; ++column) {
        Heading& heading = table.headings[column];
        if (heading.kind != ColumnKind::Unknown || isColumnEmpty(table, column))
            continue;
        // A heading that its cells bear out, but that belongs to another shape, speaks against this one.
        const ColumnKind word = words[column].kind;
        const bool isForeign =
            table.shape == TableShape::Wide && word >= ColumnKind::Confirmed && columnSuits(table, column, word);
        for (const ColumnKind guess : guessesFor(table, column)) {
            const bool fits =
                guess == ColumnKind::Remark ? countsUp(table, column) : columnSuits(table, column, guess);
            if (heading.kind == ColumnKind::Unknown && fits && (!isForeign || guess == ColumnKind::Trail))
                heading = {guess, guess == ColumnKind::Trail ? table.headings[column - 1].router : noNode, noNode,
                           true, heading.text};
        }
    }
    if (table.shape == TableShape::Long && !table.has(ColumnKind::Destination) && table.has(ColumnKind::Router))
        table.headings[table.all(ColumnKind::Router).back()].kind = ColumnKind::Destination;
}

bool isWhole(const AnswerTable& table) {
    if (table.shape == TableShape::Lists)
        return table.has(ColumnKind::Confirmed) && table.all(ColumnKind::Tentative).size() <= 1;
    if (table.shape == TableShape::Long)
        return table.has(ColumnKind::Destination) &&
               std::ranges::any_of(table.headings,
                                   [](const Heading& heading) { return heading.kind >= ColumnKind::NextHop; });
    std::set<std::tuple<ColumnKind, Node, Node>> seen;
    for (const Heading& heading : table.headings)
        if (heading.router != noNode && !seen.emplace(heading.kind, heading.router, heading.owner).second)
            return false;
    // Where routers have numbers for names, any row of answers could be a header, but only a header is in order.
    std::vector<int> numbers;
    for (const Heading& heading : table.headings)
        if (const std::optional<int> number = countIn(heading.text))
            numbers.push_back(*number);
    const std::size_t estimates = table.all(ColumnKind::Estimate).size();
    const bool isLong = estimates == 1 && table.has(ColumnKind::Router) && !table.has(ColumnKind::Time);
    return std::ranges::is_sorted(numbers) && ((estimates > 0 && !isLong) || table.has(ColumnKind::Via));
}

int scoreOf(const AnswerTable& table) {
    int score = -static_cast<int>(table.strayLines.size());
    for (int column = 0; column < std::ssize(table.headings); ++column) {
        const Heading& heading = table.headings[column];
        if (heading.kind <= ColumnKind::Remark)
            continue;
        score += heading.isGuessed ? 0 : 2;
        const int worth = heading.isGuessed && table.shape == TableShape::Long ? 1 : 2;
        for (const AnswerRow& row : table.rows) {
            const AnswerCell& cell = row.at(column);
            const bool isPair = (heading.kind == ColumnKind::Estimate || heading.kind == ColumnKind::Cost) &&
                                !cell.claim.routers.empty() && !cell.routers;
            score += cell.isBlank() ? 0 : !suits(cell, heading.kind) ? -1 : isPair ? 2 * worth : worth;
        }
    }
    return score;
}

void noteInfinity(AnswerTable& table) {
    static const QRegularExpression huge(R"(\A(9{2,}|10{3,})\z)");
    std::map<Cost, int> uses;
    for (const AnswerRow& row : table.rows) {
        for (const AnswerCell& cell : row.cells) {
            table.writesInfinity |= cell.claim.cost == Cost::infinity();
            if (cell.claim.cost && cell.text.contains(huge) &&
                (++uses[*cell.claim.cost] > 1 || cell.text.size() > 2))
                table.standIn = cell.claim.cost;
        }
    }
    if (table.writesInfinity)
        table.standIn.reset();
}

/// A ditto mark repeats the cell above, and so does the empty rest of a merged cell that labels several rows.
void fillDown(AnswerTable& table, bool labels) {
    for (int row = 1; row < std::ssize(table.rows); ++row) {
        for (int column = 0; column < std::ssize(table.headings); ++column) {
            AnswerCell& cell = table.rows[row].cells[column];
            const ColumnKind kind = table.headings[column].kind;
            const int inner =
                std::max(table.find(ColumnKind::Destination),
                         table.all(ColumnKind::Router).empty() ? -1 : table.all(ColumnKind::Router).back());
            const bool isLabel =
                labels && column < inner &&
                (kind == ColumnKind::Phase || kind == ColumnKind::Time || kind == ColumnKind::Router);
            if (cell.text == "〃" || (isLabel && cell.text.isEmpty()))
                cell = table.rows[row - 1].cells[column];
        }
    }
}

std::optional<AnswerTable> inShape(TableShape shape, const AnswerRow& header, std::span<const AnswerRow> rows,
                                   Cutting cutting, const Spelling& spelling) {
    if (spelling.readsSystems() && shape != TableShape::Long)
        return std::nullopt;
    AnswerTable table{.shape = shape};
    std::vector<Heading> words;
    for (const AnswerCell& cell : header.cells) {
        words.push_back(headingByWord(cell.text, spelling));
        table.headings.push_back(shape == TableShape::Wide ? headingByRouter(cell.text, spelling)
                                                           : Heading{.text = cell.text});
        // A cost makes a row of answers, and no header.
        if (cell.holdsTriples || (cell.claim.cost && table.headings.back().router == noNode))
            return std::nullopt;
    }
    for (const AnswerRow& row : rows) {
        // A second line of the header, such as D and p under each router, has words alone.
        const bool isSubheading = &row == rows.data() && row.at(0).text.isEmpty() && row.width() > 2 &&
                                  std::ranges::none_of(row.cells, [](const AnswerCell& cell) {
                                      return cell.claim.cost || cell.holdsTriples;
                                  });
        if (isSubheading)
            continue;
        if (std::optional<AnswerRow> fitted = fittedRow(row, header, table.headings, cutting, spelling))
            table.rows.push_back(std::move(*fitted));
        else
            table.strayLines.push_back(row.line);
    }
    fillDown(table, false);
    nameColumns(table, words);
    table.score = scoreOf(table);
    const bool lacksPaths =
        spelling.readsSystems() && !table.has(ColumnKind::SystemPath) && !table.has(ColumnKind::Exit);
    if (table.rows.empty() || table.score <= 0 || !isWhole(table) || lacksPaths)
        return std::nullopt;
    fillDown(table, true);
    noteInfinity(table);
    return table;
}

/// The words as so many headings, each of them known. Spaces part the words of a heading too.
std::optional<AnswerRow> asHeadings(std::span<const AnswerCell> words, int count, const Spelling& spelling) {
    constexpr std::size_t mostWords = 20;
    if (words.empty() || count == 0 || words.size() > mostWords)
        return words.empty() && count == 0 ? std::optional(AnswerRow()) : std::nullopt;
    AnswerCell first = words.front();
    for (std::size_t length = 1; length <= words.size(); ++length) {
        if (length > 1)
            first.text += ' ' + words[length - 1].text;
        if (headingByWord(first.text, spelling).kind == ColumnKind::Unknown &&
            headingByRouter(first.text, spelling).router == noNode)
            continue;
        if (std::optional<AnswerRow> rest = asHeadings(words.subspan(length), count - 1, spelling)) {
            rest->cells.insert(rest->cells.begin(), first);
            return rest;
        }
    }
    return std::nullopt;
}

/// The header as it is, and as it may have been meant where it is narrower or wider than the rows.
std::vector<AnswerRow> headersFor(AnswerRow header, std::span<const AnswerRow> rows, Cutting cutting,
                                  const Spelling& spelling) {
    int widest = 0;
    for (const AnswerRow& row : rows)
        widest = std::max(widest, row.width());
    header.cells.resize(std::max(header.width(), std::min(header.size(), widest)));
    std::vector<AnswerRow> headers{header};
    if (header.size() + 1 == widest) {
        headers.push_back(header);
        headers.back().cells.emplace(headers.back().cells.begin());
    }
    if (const auto joined = cutting == Cutting::Spaces && header.size() > widest
                                ? asHeadings(header.cells, widest, spelling)
                                : std::nullopt)
        headers.push_back(*joined);
    // An unquoted "D(v),p(v)" may stand over quoted pairs.
    if (cutting == Cutting::Commas && std::erase_if(header.cells, [&](const AnswerCell& cell) {
                                          return headingByRouter(cell.text, spelling).kind == ColumnKind::Trail;
                                      }) > 0)
        headers.push_back(header);
    return headers;
}

} // namespace

std::optional<AnswerTable> shapedTable(const AnswerRow& header, std::span<const AnswerRow> rows, Cutting cutting,
                                       const Spelling& spelling) {
    std::optional<AnswerTable> best;
    if (rows.empty() || header.width() < 2)
        return best;
    for (const AnswerRow& meant : headersFor(header, rows, cutting, spelling))
        for (const TableShape shape : {TableShape::Long, TableShape::Wide, TableShape::Lists})
            if (auto table = inShape(shape, meant, rows, cutting, spelling);
                table && (!best || table->score > best->score))
                best = std::move(table);
    return best;
}

} // namespace hopstep
