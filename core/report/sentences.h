#pragma once

#include "core/report/marks.h"

// The words that all algorithms share.
namespace hopstep {

QString algorithmName(Algorithm algorithm);
QString costModelName(CostModel model);
/// What stands in for the values that the cost model lacks; empty if it lacks none.
QString standInNote(const Scenario& scenario);

/// "t = 4", and in a later phase "t = 4 after change".
QString timeLabel(const Trace& trace, int step);
/// For a step that is looked back on from `now`. After an event a bare "t = 1" would be taken for this phase's.
QString earlierTimeLabel(const Trace& trace, int step, int now);
/// A few words, such as "x–y becomes 60".
QString eventLabel(const Event& event, const Network& network);
/// The event that opens the phase, as a sentence.
QString eventSentence(const Trace& trace, int phase);
QString loopSentence(const Graph& graph, const Loops& loops);
QString spreadSentence(const Trace& trace, int step, Node origin);
/// The sentence for the last step of a phase that was not cut short.
Explanation explainEnding(const Trace& trace, int step, const Verdict& verdict);

QString outcomeWord(Outcome outcome);
/// The path, and how it ended unless that was well.
QString packetPathText(const Graph& graph, const Packet& packet);
Explanation explainPacket(const Trace& trace, int step, const Journey& journey);

/// "c(u,x) + c(x,y) = 1 + 1 = 2"
QString pathSum(const Graph& graph, const ArcCosts& costs, std::span<const Node> path);

} // namespace hopstep
