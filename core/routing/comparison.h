#pragma once

#include "core/routing/trace.h"

namespace hopstep {

/// What one algorithm spent on a network and its events, over the whole run.
struct Contender {
    Algorithm algorithm = Algorithm::LinkState;
    bool poisonedReverse = false;

    long long messages = 0;
    long long entries = 0;
    int steps = 0;          ///< The last t of each phase, added up.
    bool converged = false; ///< No phase hit the step limit.
    int stepsWithLoop = 0;
    int captured = 0; ///< The most pairs that a liar held at the end of a phase.
};

/// Link state, distance vector without and with poisoned reverse, and the controller, all in rounds without loss.
std::vector<Contender> compareAlgorithms(const Scenario& scenario, Job* job = nullptr);

} // namespace hopstep
