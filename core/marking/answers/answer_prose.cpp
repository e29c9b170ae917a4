#include "core/marking/answers/answer_prose.h"

#include <QRegularExpression>

#include <algorithm>

namespace hopstep {

bool ProseFinder::isValue(const QString& text) const {
    return m_spelling.claim(text, true).isReadable || m_spelling.routers(text);
}

bool ProseFinder::fits(AnswerColumn::Kind kind, const QString& text) const {
    using Kind = AnswerColumn::Kind;
    static const QRegularExpression time(
        R"(\A((t|step|round|iteration)? ?=? ?\d+.*|init\w*|start|before|final|)\z)",
        QRegularExpression::CaseInsensitiveOption);
    if (kind == Kind::Step || kind == Kind::Phase)
        return time.match(text).hasMatch();
    if (kind == Kind::Cost)
        return m_spelling.claim(text, true).isReadable;
    if (kind == Kind::Router || kind == Kind::Destination || kind == Kind::Settled)
        return m_spelling.routers(text).has_value();
    return kind <= Kind::Remark || kind == Kind::Holder || isValue(text);
}

/// Later cells tell nothing, as a remark may stand there.
bool ProseFinder::startsLikeRow(const AnswerHeader& header, const QStringList& cells) const {
    for (qsizetype i = 0; i < std::min<qsizetype>({3, cells.size(), std::ssize(header.columns)}); ++i)
        if (!fits(header.columns[i].kind, cells[i]))
            return false;
    return true;
}

int ProseFinder::plainWords(const QStringList& cells) const {
    int words = 0;
    for (const QString& cell : cells)
        if (!isValue(cell))
            for (const QString& word : cell.split(' '))
                words += std::ranges::any_of(word, [](QChar c) { return c.isLetter(); }) && !isValue(word);
    return words;
}

bool ProseFinder::isProse(const AnswerTable& table, const QStringList& cells, bool isDetached) const {
    using Kind = AnswerColumn::Kind;
    const AnswerHeader& header = table.header;
    QStringList filled = cells;
    filled.removeAll(QString());
    if (filled.isEmpty())
        return false;
    const Kind firstKind = header.columns.front().kind;
    const bool hasKey = firstKind > Kind::Remark && firstKind != Kind::Holder && fits(firstKind, cells.front());
    // The last row of a step table holds only N′. A long number on its own is more likely the student's.
    if (filled.size() == 1)
        return !isValue(filled[0]) || Spelling::isNothing(filled[0]) ||
               (isDetached && firstKind != Kind::Settled && cells.size() == 1 && (!hasKey || filled[0].size() > 3));
    if (hasKey && startsLikeRow(header, cells))
        return false;

    const int words = plainWords(filled);
    const auto values = std::ranges::count_if(filled, [this](const QString& text) { return isValue(text); });
    const bool isFullWidth = cells.size() == std::ssize(header.columns);
    if (values == 0)
        return true;
    if (hasKey) {
        static const QRegularExpression fullStop(R"(\p{L}[.!]\z)");
        const auto hasSameKey = [&](const AnswerRow& row) { return row.cells.front() == cells.front(); };
        if (isDetached && words > 0 && header.shape != AnswerHeader::Shape::Vectors && !header.has(Kind::Phase) &&
            std::ranges::any_of(table.rows, hasSameKey))
            return true;
        if (isFullWidth && (values > 1 || words < cells.size()))
            return false;
        return words >= (isDetached || filled.last().contains(fullStop) ? 2 : 3);
    }
    // Only its label is odd, as in "Dx" or a misspelt router.
    if (cells.size() >= std::ssize(header.columns) && filled.size() <= std::ssize(header.columns) && values >= 2 &&
        words <= 1)
        return false;
    if (isDetached && !startsLikeRow(header, cells))
        return true;
    if (words == 0)
        return false;
    const bool isLabelled = cells.front().endsWith(':') ||
                            (cells.size() < std::ssize(header.columns) && cells.front().size() > 3 && values < 2);
    return isLabelled || 2 * values < filled.size() - 1 || (words >= 2 && values < 2) ||
           (words >= 3 && !isFullWidth && !fits(firstKind, cells.front()));
}

bool ProseFinder::holdsEntries(const QString& line) const {
    static const QRegularExpression gap(R"([\s,;:|]+)"),
        label(R"(\A(next|hop|cost|via|distance|through|→|->|=)\z)", QRegularExpression::CaseInsensitiveOption);
    QStringList parts = line.split(gap, Qt::SkipEmptyParts);
    parts.removeIf([](const QString& part) { return label.match(part).hasMatch(); });
    return parts.size() > 1 && std::ranges::all_of(parts, [this](const QString& part) { return isValue(part); });
}

bool ProseFinder::isSentence(const QStringList& words) const {
    static const QRegularExpression verb(R"(\A(is|are|was|were|has|have|goes|go|uses|use|equals|because|and)\z)");
    return std::ranges::any_of(words, [this](const QString& word) {
        return verb.match(word).hasMatch() && m_spelling.router(word) == noNode;
    });
}

} // namespace hopstep
