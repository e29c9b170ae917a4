#pragma once

#include "core/report/writers/table_shapes.h" // flatTable(), for copying tables over time as cells.
#include "ui/figures/figure.h"

namespace hopstep {

/// At 2× on white. Throws Error if the picture would be too large.
void copyPicture(const Figure& figure);
/// As HTML and as tab-separated text, so that it pastes as real cells. Throws Error if the table is too large.
void copyTable(const Table& table);
/// Several stand under their titles.
void copyTables(const std::vector<Table>& tables);

} // namespace hopstep
