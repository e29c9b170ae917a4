#include "core/marking/answers/row_fitting.h"

namespace hopstep {
namespace {

/// A router's name cannot stand where a cost belongs, so there it is the rest of the cell before.
AnswerRow gluedRow(const AnswerRow& row, const std::vector<Heading>& headings, const Spelling& spelling) {
    const auto isName = [](const AnswerCell& cell) { return cell.namesRouters() && !cell.claim.cost; };
    AnswerRow glued{row.line};
    for (const AnswerCell& cell : row.cells) {
        const int place = glued.size();
        const AnswerCell& before = glued.at(place - 1);
        const bool isPast = place >= std::ssize(headings);
        const bool isPair = before.claim.cost && before.claim.routers.empty() && place <= std::ssize(headings) &&
                            headings[place - 1].kind == Heading::Kind::Estimate;
        if (isName(cell) && (isPast || headings[place].kind == Heading::Kind::Estimate) &&
            (isPair || isName(before))) {
            const qsizetype start = before.start;
            glued.cells.back() = AnswerCell(before.text + ',' + cell.text, spelling);
            glued.cells.back().start = start;
        } else {
            glued.cells.push_back(cell);
        }
    }
    return glued;
}

/// The cells that a row has too many belong to its AS path, if they can be read as one.
AnswerRow withWholeSystemPath(AnswerRow row, const AnswerRow& header, const Spelling& spelling) {
    const int surplus = row.width() - header.size();
    for (int column = 0; spelling.readsSystems() && surplus > 0 && column < header.size(); ++column) {
        if (headingByWord(header.at(column).text, spelling).kind != Heading::Kind::SystemPath)
            continue;
        const auto first = row.cells.begin() + column, end = first + surplus + 1;
        if (const AnswerCell whole(AnswerRow{0, {first, end}}.text(), spelling); !whole.systems.empty()) {
            *first = whole;
            row.cells.erase(first + 1, end);
        }
        break;
    }
    return row;
}

/// A step table has no entries for the routers in N′.
std::optional<AnswerRow> spreadOverUnsettled(const AnswerRow& row, const std::vector<Heading>& headings) {
    AnswerRow spread{row.line};
    std::vector<Node> settled;
    int next = 0;
    for (const Heading& heading : headings) {
        const bool isSkipped = std::ranges::count(settled, heading.router) > 0;
        spread.cells.push_back(isSkipped ? AnswerCell() : row.at(next++));
        if (heading.router == noNode && spread.cells.back().namesRouters())
            settled = *spread.cells.back().routers;
    }
    return next == row.width() ? std::optional(spread) : std::nullopt;
}

/// Each cell goes under the one heading that it overlaps.
std::optional<AnswerRow> alignedUnder(const AnswerRow& header, const AnswerRow& row) {
    AnswerRow aligned{row.line};
    for (const AnswerCell& cell : std::span(row.cells).first(row.width())) {
        const auto overlaps = [&](const AnswerCell& above) {
            return above.start < cell.start + cell.text.size() && cell.start < above.start + above.text.size();
        };
        const auto place = std::ranges::find_if(header.cells, overlaps) - header.cells.begin();
        if (place == header.size() || place < aligned.size())
            return std::nullopt;
        aligned.cells.resize(place);
        aligned.cells.push_back(cell);
    }
    return aligned;
}

} // namespace

std::optional<AnswerRow> fittedRow(const AnswerRow& row, const AnswerRow& header,
                                   const std::vector<Heading>& headings, Cutting cutting,
                                   const Spelling& spelling) {
    std::optional<AnswerRow> fitted = gluedRow(withWholeSystemPath(row, header, spelling), headings, spelling);
    const int columns = static_cast<int>(headings.size());
    if (cutting >= Cutting::Gaps && fitted->width() < columns) {
        const AnswerRow words = *fitted;
        fitted = spreadOverUnsettled(words, headings);
        if (!fitted && cutting == Cutting::Gaps)
            fitted = alignedUnder(header, words);
    }
    // Words past the last column are a remark in the margin.
    if (!fitted || std::any_of(fitted->cells.begin() + std::min(columns, fitted->size()), fitted->cells.end(),
                               [](const AnswerCell& cell) { return cell.isValue(); }))
        return std::nullopt;
    fitted->cells.resize(columns);
    return fitted;
}

} // namespace hopstep
