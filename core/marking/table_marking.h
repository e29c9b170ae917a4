#pragma once

#include "core/marking/answers/answer_tables.h"
#include "core/marking/marking.h"
#include "core/routing/vector_trace.h"

// The marking of each shape of table. Marker decides which run and which phase a table is held against.
namespace hopstep {

/// Dijkstra's table in either shape. After a wrong choice for N′, the rows are held against a right one.
Marking markSteps(const AnswerTable& table, const Graph& graph, const ArcCosts& costs, Node source);

/// All the vectors of one answer together. Rows that name no phase start in `firstPhase`, and go on to the next
/// whenever t starts again.
Marking markVectors(const std::vector<AnswerTable>& tables, const VectorTrace& trace, int firstPhase);

/// Of the router that the table names, or else of the source.
Marking markForwarding(const AnswerTable& table, const Trace& trace, int step);

/// A forwarding table that lists a destination under several values of t, as a table for each. Any other stays
/// whole.
std::vector<AnswerTable> tablesByRound(const AnswerTable& table);

} // namespace hopstep
