#include "core/protocols/distance_vector/vector_report.h"
#include "core/protocols/distance_vector/vector_teaching.h"

namespace hopstep {
namespace {

// In each pair the left is without the cure, and the right with it.

QString withPoisonedReverse(Options& options, int side) {
    options.set(setting::poisonedReverse, side == 1);
    return side == 0 ? Tr::tr("Without poisoned reverse") : Tr::tr("With poisoned reverse");
}

QString withSplitHorizon(Options& options, int side) {
    options.set(setting::poisonedReverse, false);
    options.set(setting::splitHorizon, side == 1);
    return side == 0 ? Tr::tr("Without split horizon") : Tr::tr("With split horizon");
}

QString withMaximumCost(Options& options, int side) {
    constexpr Cost ripInfinity = Cost::whole(16);
    const Cost maximum = options[setting::maximumCost].isFinite() ? options[setting::maximumCost] : ripInfinity;
    options.set(setting::maximumCost, side == 1 ? maximum : Cost::infinity());
    return side == 0 ? Tr::tr("No maximum cost") : fill(Tr::tr("Maximum cost %1"), maximum);
}

QString withLinkState(Options& options, int side) {
    options.algorithm = side == 0 ? "dv" : "ls";
    return translated(protocolOf(options).name);
}

} // namespace

Protocol distanceVectorProtocol() {
    using namespace setting;
    static const Teaching teaching{
        {{"dv", "dv", HOPSTEP_TEXT("Hopstep", "Practise distance &vector"), vectorCourse},
         {"via-neighbours", "dv", HOPSTEP_TEXT("Hopstep", "Practise distance vector: via each &neighbour"),
          viaCourse}},
        vectorTopics()};
    static const TableMarking marking{takesVectors, askVectors, markVectors, "t, Router, %1"};
    // It is compared in rounds and without loss.
    const auto contender = [](int place, const char* name, bool poisons) {
        return Contender{place,
                         name,
                         false,
                         {{&poisonedReverse, poisons},
                          {&splitHorizon, false},
                          {&asynchronous, false},
                          {&scramble, false},
                          {&period, 0LL},
                          {&loss, 0.0}}};
    };
    return {
        .key = "dv",
        .name = HOPSTEP_TEXT("Hopstep", "Distance vector"),
        .summary = HOPSTEP_TEXT("Hopstep", "Routers tell their neighbours their costs, and none sees the map."),
        .run = runWith<VectorReport, simulateDistanceVector>,
        .settings = {&poisonedReverse, &splitHorizon, &maximumCost, &asynchronous, &picks, &seed, &period, &loss,
                     &scramble, &maxSteps},
        .looks = {&look::markWrong, &look::spreadFrom},
        .events = {Event::Kind::Lie},
        .stepsByLine = true,
        .contrasts = {{"poisoned-reverse", HOPSTEP_TEXT("Hopstep", "Without and with poisoned reverse"),
                       withPoisonedReverse},
                      {"split-horizon", HOPSTEP_TEXT("Hopstep", "Without and with split horizon"),
                       withSplitHorizon},
                      {"maximum-cost", HOPSTEP_TEXT("Hopstep", "Without and with a maximum cost"), withMaximumCost},
                      {"link-state", HOPSTEP_TEXT("Hopstep", "Distance vector and link state"), withLinkState}},
        .contenders = {contender(20, HOPSTEP_TEXT("Hopstep", "Distance vector"), false),
                       contender(21, HOPSTEP_TEXT("Hopstep", "Poisoned reverse"), true)},
        .teaching = &teaching,
        .marking = &marking};
}

} // namespace hopstep
