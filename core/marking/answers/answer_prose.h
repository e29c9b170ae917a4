#pragma once

#include "core/marking/answers/answer_tables.h"

namespace hopstep {

/// Tells the rows of a table from the sentences around it. The spelling must outlive it.
class ProseFinder {
public:
    explicit ProseFinder(const Spelling& spelling) : m_spelling(spelling) {}

    /// Whether a line under this table is no row of it. `isDetached` if an empty line or prose stands before it.
    /// A row with a slip in it is still a row.
    bool isProse(const AnswerTable& table, const QStringList& cells, bool isDetached) const;
    /// Whether words that could pass for headings are a sentence, as in "The next hop to z is x".
    bool isSentence(const QStringList& words) const;
    /// Whether a line is made of costs and routers, as a row of some table is, under any separator.
    bool holdsEntries(const QString& line) const;
    /// A cost, routers, or both.
    bool isValue(const QString& text) const;

private:
    int plainWords(const QStringList& cells) const;
    bool fits(AnswerColumn::Kind kind, const QString& text) const;
    bool startsLikeRow(const AnswerHeader& header, const QStringList& cells) const;

    const Spelling& m_spelling;
};

} // namespace hopstep
