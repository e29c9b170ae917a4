#pragma once

#include "core/marking/answers/answer_tables.h"

namespace hopstep {

/// Leaves each row with one cell for each column, however the separator has cut it, and with a router's D and p
/// together. What is left over goes into the row's `surplus`.
void regroupRows(AnswerTable& table, const Spelling& spelling, QChar separator);

} // namespace hopstep
