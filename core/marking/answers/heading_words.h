#pragma once

#include "core/marking/answers/answer_header.h"

namespace hopstep {

/// The column that a heading of several words describes, such as "Shortest distance from u". It is Other unless
/// every word is understood, because "Link cost" or "Old cost" marked as a cost would fail a right answer.
AnswerColumn describedColumn(const QString& heading, const Spelling& spelling);

/// The headings in a line that only single spaces divide, with the words of each put together again.
QStringList joinedHeadings(const QStringList& words, const Spelling& spelling);

} // namespace hopstep
