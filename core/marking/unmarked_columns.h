#pragma once

#include "core/marking/answers/answer_tables.h"

namespace hopstep {

/// How a verdict names a column, which may have no heading.
QString columnMention(const QString& heading);

/// A mention of each filled-in column that marking does not read, other than remarks.
QStringList unmarkedColumns(const AnswerTable& table, const Spelling& spelling);

} // namespace hopstep
