#include "core/network/options.h"

#include "core/network/error.h"

#include <cmath>

namespace hopstep {

void checkOptions(const Options& options) {
    if (options.maxSteps && *options.maxSteps < 1)
        throw Error(HOPSTEP_TEXT("Hopstep", "The step limit must be 1 or more."));
    if (options.maximumCost && *options.maximumCost == Cost())
        throw Error(HOPSTEP_TEXT("Hopstep", "The maximum cost must be more than 0."));
    if (options.period < 0 || options.period > Options::defaultRounds)
        throw Error(
            HOPSTEP_TEXT("Hopstep", "The period must be from 1 to 1000 rounds, or 0 for no periodic updates."));
    if (!(options.loss >= 0 && options.loss <= 1))
        throw Error(HOPSTEP_TEXT("Hopstep", "The share of lost messages must be from 0 to 1, such as 0.05."));
    if (!(options.referenceBandwidth > 0) || !std::isfinite(options.referenceBandwidth))
        throw Error(HOPSTEP_TEXT("Hopstep", "The reference bandwidth must be more than 0."));
    if (!options.bias.isFinite())
        throw Error(HOPSTEP_TEXT("Hopstep", "The bias must be a finite number."));
    if (options.smoothing >= Cost::whole(1))
        throw Error(HOPSTEP_TEXT("Hopstep", "Smoothing must be 0 or more and less than 1, such as 0.5."));
}

} // namespace hopstep
