#pragma once

#include "core/marking/table_marking.h"
#include "core/practice/teaching.h"
#include "core/protocols/bgp/bgp_report.h"

namespace hopstep {

/// Throws Error unless the run is at rest at this step. Only then is there one answer to ask for.
void checkSettled(const Trace& trace, int step);
/// The prefixes for which the router needs an offer.
std::vector<Node> foreignPrefixes(const BgpTrace& trace, int step, Node router);
/// A router that is alone in its system is always its own exit.
inline bool hasChoiceOfExit(const Graph& graph, Node router) {
    return graph.members(graph.system(router)).size() > 1;
}
/// The router's AS path and exit to each prefix. Rows past the given routes are blank.
Table asPathTable(const Graph& graph, Node router, std::span<const Node> prefixes,
                  std::vector<std::array<QString, 2>> routes);

// TableMarking, for a router's AS paths and exits.
bool takesAsPaths(const AnswerTable& table);
void askAsPaths(const Brief& brief, Scoring& scoring);
void markAsPaths(const AnswerTables& tables, const Brief& brief, Scoring& scoring);

std::unique_ptr<Course> bgpCourse(Scenario scenario, Job* job);
Topic bgpTopic();

} // namespace hopstep
