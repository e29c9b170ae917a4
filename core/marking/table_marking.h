#pragma once

#include "core/marking/scoring.h"
#include "core/report/report.h"

namespace hopstep {

/// What tables are held against.
struct Brief {
    const Report& report;
    const Trace& trace;
    int step; ///< The one that forwarding tables are expected of.
    const Spelling& spelling;
    const Assignment* assignment; ///< Null without a worksheet.
    Node router;                  ///< Whose tables are expected.
    bool isRouterFixed;           ///< Another router's tables earn nothing.

    const Graph& graph() const { return trace.graph; }
    QString name(Node node) const { return toText(trace.graph.name(node)); }
    /// Those whose table it could be, the likeliest first: all of a small network.
    std::vector<Node> likelyRouters(const AnswerTable& table) const;
};

using AnswerTables = std::vector<const AnswerTable*>;

/// The tables that show one protocol's work. An answer that holds one is marked against a run of that protocol,
/// whichever the scenario names. A protocol that follows policies marks all tables in its own scenarios, forwarding
/// tables included, since least cost is not its standard.
struct TableMarking {
    /// Whether the table has a form that this protocol's could have.
    bool (*takes)(const AnswerTable& table);
    /// Asks for the protocol's tables in the brief's assignment.
    void (*ask)(const Brief& brief, Scoring& scoring);
    /// Tries the readings of all of an answer's tables together, and marks them in the one that fits best.
    void (*mark)(const AnswerTables& tables, const Brief& brief, Scoring& scoring);
    /// An example, in which %1 stands for the routers' names.
    const char* header;
    /// Throws Error for a run against which nothing can be marked. Null accepts all.
    void (*checkRun)(const Brief& brief) = nullptr;
};

// Forwarding tables, which every protocol has.
void askForwarding(const Brief& brief, Scoring& scoring);
void markForwarding(const AnswerTable& table, const Brief& brief, Scoring& scoring);

} // namespace hopstep
