#pragma once

#include "core/network/options.h"

namespace hopstep {

/// The version of the .hopstep format that is written, and the newest that is read.
inline constexpr int hopstepFormat = 1;

/// An enumerator together with the words that stand for it in a file.
template <typename Enum>
struct KeyedEnum {
    Enum& value;
    std::span<const std::string_view> keys;
};

/// Calls visit(key, field) for every option, in the file's order. Reader and writer share this one list.
void visitOptions(Options& options, auto&& visit) {
    visit("algorithm", KeyedEnum<Algorithm>{options.algorithm, algorithmKeys});
    visit("source", options.source);
    visit("destination", options.destination);
    visit("maxSteps", options.maxSteps);
    visit("cost", KeyedEnum<CostModel>{options.costModel, costModelKeys});
    visit("referenceBandwidth", options.referenceBandwidth);
    visit("avoidSatellite", options.avoidSatellite);
    visit("avoidUntrusted", options.avoidUntrusted);
    visit("ties", KeyedEnum<TieRule>{options.ties, tieRuleKeys});
    visit("prefer", options.prefer);
    visit("poisonedReverse", options.poisonedReverse);
    visit("splitHorizon", options.splitHorizon);
    visit("infinity", options.maximumCost);
    visit("async", options.asynchronous);
    visit("picks", options.picks);
    visit("seed", options.seed);
    visit("periodic", options.period);
    visit("loss", options.loss);
    visit("scramble", options.scramble);
    visit("bias", options.bias);
    visit("smoothing", options.smoothing);
    visit("inTurn", options.inTurn);
}

/// The same for what a link holds beside its ends and costs.
void visitLinkDetails(Link& link, auto&& visit) {
    visit("bend", link.bend);
    visit("bandwidth", link.bandwidth);
    visit("delay", link.delay);
    visit("distance", link.distance);
    visit("satellite", link.satellite);
    visit("untrusted", link.untrusted);
}

} // namespace hopstep
