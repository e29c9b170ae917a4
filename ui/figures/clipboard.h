#pragma once

#include "core/report/table.h"

namespace hopstep {

/// As HTML and as tab-separated text, so that they paste as real cells. Several stand under their titles. Throws
/// Error if they are too large.
void copyTables(const std::vector<Table>& tables);

} // namespace hopstep
