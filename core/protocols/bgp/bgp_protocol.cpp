#include "core/protocols/bgp/bgp_teaching.h"
#include "core/simulation/engine.h"

namespace hopstep {
namespace {

QString besideDistanceVector(Options& options, int side) {
    options.algorithm = side == 0 ? "bgp" : "dv";
    return translated(protocolOf(options).name);
}

QString withPolicies(Options& options, int side) {
    options.set(setting::ignorePolicies, side == 0);
    return side == 0 ? Tr::tr("Without policies") : Tr::tr("With policies");
}

} // namespace

Protocol bgpProtocol() {
    static const Teaching teaching{{{"bgp", "bgp", HOPSTEP_TEXT("Hopstep", "Practise &BGP"), bgpCourse}},
                                   {bgpTopic()}};
    static const TableMarking marking{takesAsPaths, askAsPaths, markAsPaths, "Destination, AS path, Exit",
                                      [](const Brief& brief) { checkSettled(brief.trace, brief.step); }};
    return {
        .key = "bgp",
        .name = HOPSTEP_TEXT("Hopstep", "BGP"),
        .summary = HOPSTEP_TEXT("Hopstep", "Systems offer each other whole paths, and choose by policy."),
        .run = runWith<BgpReport, simulateBgp>,
        .settings = {&setting::ignorePolicies, &setting::maxSteps},
        .looks = {&look::allPaths},
        .events = {Event::Kind::Leak, Event::Kind::Hijack},
        .stepsByLine = true,
        .followsPolicies = true,
        .contrasts = {{"distance-vector", HOPSTEP_TEXT("Hopstep", "BGP and distance vector"), besideDistanceVector},
                      {"policies", HOPSTEP_TEXT("Hopstep", "Without and with policies"), withPolicies}},
        .contenders = {{.place = 90,
                        .name = HOPSTEP_TEXT("Hopstep", "BGP"),
                        .isGlobal = false,
                        .entersFor = [](const Scenario& scenario) { return scenario.hasSystemsOrPolicies(); }}},
        .teaching = &teaching,
        .marking = &marking};
}

} // namespace hopstep
