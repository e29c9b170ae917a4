#pragma once

#include "core/report/plot.h"
#include "core/report/table.h"
#include "core/routing/comparison.h"

namespace hopstep {

/// A column for each algorithm: its class, and what it spent.
Table comparisonTable(const std::vector<Contender>& contenders, const Network& network);
/// A bar plot for each count.
std::vector<Plot> comparisonPlots(const std::vector<Contender>& contenders);
QString comparisonJson(const std::vector<Contender>& contenders, const Network& network);

} // namespace hopstep
