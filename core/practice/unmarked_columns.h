#pragma once

#include "core/practice/answer_tables.h"

namespace hopstep {

/// The headings of the filled-in columns that marking does not read, other than remarks. Values that stand under no
/// heading count as a column with an empty one.
QStringList unmarkedColumns(const AnswerTable& table, const Spelling& spelling);

} // namespace hopstep
