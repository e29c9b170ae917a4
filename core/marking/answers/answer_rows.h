#pragma once

#include "core/marking/answers/table_title.h"

namespace hopstep {

/// One cell of an answer, with all that its text could mean.
struct AnswerCell {
    AnswerCell() = default;
    AnswerCell(const QString& written, const Spelling& spelling);

    QString text;
    Claim claim;
    std::optional<std::vector<Node>> routers;
    std::vector<System> systems;
    Node label = noNode; ///< The one router that it names, as "x", "from x" and "Dx" do.
    std::optional<TimeLabel> time;
    bool holdsTriples = false; ///< Such as "(q,5,q) (r,2,r)".
    qsizetype start = 0;       ///< Its place in the line.

    /// Empty, or a dash.
    bool isBlank() const { return claim.isBlank(); }
    bool namesRouters() const { return routers && !routers->empty(); }
    bool isValue() const { return claim.cost || namesRouters() || !systems.empty() || holdsTriples; }
};

struct AnswerRow {
    int line = 0;
    std::vector<AnswerCell> cells;

    /// An empty cell for a place outside the row.
    const AnswerCell& at(std::ptrdiff_t place) const;
    int size() const { return static_cast<int>(cells.size()); }
    /// The number of cells up to the last one that holds something.
    int width() const;
    /// Its cells, with spaces between them.
    QString text() const;
};

/// A way of cutting a line into cells.
enum class Cutting { Tabs, Semicolons, Bars, Commas, Gaps, Spaces };
inline constexpr std::array allCuttings{Cutting::Tabs,   Cutting::Semicolons, Cutting::Bars,
                                        Cutting::Commas, Cutting::Gaps,       Cutting::Spaces};

/// A row for each line, also an empty one, but none for a ruled line. Nothing is cut inside quotes or brackets.
/// There are no rows if the text lacks the separator.
std::vector<AnswerRow> cutRows(const QString& text, Cutting cutting, const Spelling& spelling);

} // namespace hopstep
