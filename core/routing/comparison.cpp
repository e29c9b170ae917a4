#include "core/routing/comparison.h"

#include "core/routing/packet.h"
#include "core/routing/verdict.h"

namespace hopstep {
namespace {

bool anyLoopAt(const Trace& trace, int step) {
    for (Node destination = 0; destination < trace.graph.size(); ++destination)
        if (!forwardingTo(trace, step, destination).loops.empty())
            return true;
    return false;
}

} // namespace

std::vector<Contender> compareAlgorithms(const Scenario& scenario, Job* job) {
    std::vector<Contender> contenders{{Algorithm::LinkState},
                                      {Algorithm::DistanceVector},
                                      {Algorithm::DistanceVector, true},
                                      {Algorithm::Controller}};
    double done = 0;
    for (Contender& contender : contenders) {
        Scenario variant = scenario;
        Options& options = variant.options;
        options.algorithm = contender.algorithm;
        options.poisonedReverse = contender.poisonedReverse;
        options.splitHorizon = options.asynchronous = options.scramble = false;
        options.period = 0;
        options.loss = 0;
        const std::shared_ptr<const Trace> trace = simulate(std::move(variant), job);

        contender.messages = trace->messageCount();
        contender.converged = true;
        for (const Phase& phase : trace->phases) {
            contender.steps += phase.lastStep - phase.firstStep;
            contender.converged = contender.converged && phase.ending != Phase::Ending::StepLimit;
            if (phase.topology.hasLiar())
                contender.captured = std::max(contender.captured, judge(*trace, phase.lastStep, job).captured);
        }
        for (int step = 0; step <= trace->lastStep(); ++step) {
            Job::report(job, (done + step / (trace->lastStep() + 1.0)) / static_cast<double>(contenders.size()));
            contender.entries += trace->entriesCarried(step);
            contender.stepsWithLoop += anyLoopAt(*trace, step);
        }
        ++done;
    }
    return contenders;
}

} // namespace hopstep
