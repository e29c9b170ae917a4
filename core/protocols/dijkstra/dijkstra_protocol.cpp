// The algorithm itself is core/simulation/dijkstra.cpp, because other protocols and the verdicts use it too.
#include "core/protocols/dijkstra/dijkstra_report.h"
#include "core/protocols/dijkstra/dijkstra_teaching.h"

#include <cmath>

namespace hopstep {
namespace {

const DijkstraRun& firstRun(const Trace& trace) {
    return static_cast<const DijkstraTrace&>(trace).runs.front();
}

double routersExamined(const Trace& trace) {
    double examined = 0;
    for (int step = 0; step <= firstRun(trace).lastStep(); ++step)
        examined += firstRun(trace).examinedAt(step);
    return examined;
}

} // namespace

Protocol dijkstraProtocol() {
    static const Teaching teaching{
        {{"dijkstra", "dijkstra", HOPSTEP_TEXT("Hopstep", "Practise &Dijkstra"), stepsCourse},
         {"confirmed", "dijkstra", HOPSTEP_TEXT("Hopstep", "Practise Dijkstra: &Confirmed and Tentative"),
          listsCourse},
         {"paths", "dijkstra", HOPSTEP_TEXT("Hopstep", "Practise Dijkstra: &L and Path"), pathsCourse}},
        {dijkstraTopic()}};
    static const TableMarking marking{takesSteps, askSteps, markSteps, "Step, N', %1"};
    return {
        .key = "dijkstra",
        .name = HOPSTEP_TEXT("Hopstep", "Dijkstra"),
        .summary = HOPSTEP_TEXT("Hopstep", "One router works out its least-cost paths from the whole map."),
        .run = runWith<DijkstraReport, simulateDijkstra>,
        .settings = {&setting::ties, &setting::prefer},
        .looks = {&look::tableShape},
        .runsFromSource = true,
        .stepsByLine = true,
        .growth = {{HOPSTEP_TEXT("Hopstep", "Dijkstra, plain scan"), HOPSTEP_TEXT("Hopstep", "routers examined"),
                    "n(n−1)/2", [](double n, double) { return n * (n - 1) / 2; }, routersExamined},
                   {HOPSTEP_TEXT("Hopstep", "Dijkstra, heap"), HOPSTEP_TEXT("Hopstep", "comparisons"), "n log₂ n",
                    [](double n, double) { return n * std::log2(n); },
                    [](const Trace& trace) -> double { return firstRun(trace).heapComparisons.back(); }}},
        .teaching = &teaching,
        .marking = &marking};
}

} // namespace hopstep
