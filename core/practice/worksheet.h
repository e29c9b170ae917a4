#pragma once

#include "core/practice/exercise.h"
#include "core/report/picture.h"
#include "core/report/table.h"

namespace hopstep {

/// What one student's paper holds. Column::widest says how much room a column needs for handwriting.
struct Worksheet {
    QString title;
    bool isKey = false;
    Network network;
    Picture picture;
    QStringList paragraphs;
    std::vector<Table> tables;
    int variant = 1;
    std::optional<std::uint32_t> seed; ///< Only a key has it, since it leads to every variant's answers.

    /// Stands beside a key's title on paper.
    QString keyLabel() const;
    /// The labels and values that stand above the tables in a spreadsheet. The student fills in the empty ones.
    std::vector<std::pair<QString, QString>> fields() const;
    /// The network with its systems and policies on one line, for where there is no picture.
    QString linksText() const;
};

/// A column is at most so many characters of Column::widest wide. One that needs more room gets more lines.
inline constexpr int longestWorksheetLine = 33;
/// How many lines each row of the table has.
int linesInRow(const Table& table);

/// The exercise must have an assignment. Made without running the exercise, so nothing in it can depend on the
/// answer. Marker reads its tables once they are filled in.
Worksheet worksheetFor(const Scenario& exercise, const Topic& topic);
/// The same tables, filled in, and the tree or the routes on the network.
Worksheet keyFor(const Scenario& exercise, const Topic& topic);

/// With a byte-order mark, without which Excel does not take it for UTF-8.
QByteArray worksheetCsv(const Worksheet& sheet);

// For the topics' tables.
std::vector<Node> allBut(const Graph& graph, Node left);
/// The source's forwarding table: empty or, with a trace, filled in.
Table forwardingToFill(const Graph& graph, Node source, const Trace* trace);

} // namespace hopstep
