#pragma once

#include "core/report/report.h"

#include <ostream>

// JSON is written as a stream, because a long run's would not fit in memory, and because QJsonDocument would turn
// exact costs into doubles and sort R10 before R2.
namespace hopstep {

struct RunJsonOptions {
    bool withSteps = true;
    bool allTables = false;
};

void writeRunJson(std::ostream& out, const Report& report, RunJsonOptions options);
void writePacketJson(std::ostream& out, const Graph& graph, const Packet& packet);

} // namespace hopstep
