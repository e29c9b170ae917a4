#pragma once

#include "core/marking/answers/spelling.h"

namespace hopstep {

/// What a column of a student's table holds.
struct Heading {
    enum class Kind {
        Unknown,
        Remark, ///< Plainly no part of the answer.
        Phase,
        Time,
        Settled, ///< N′
        Router,
        Destination,
        Confirmed,
        Tentative,
        NextHop,
        EqualHops,
        Cost,
        Path,
        Predecessor,
        SystemPath,
        Exit,
        Estimate, ///< The cost to `router`, perhaps with a predecessor, a next hop or a path.
        Via,      ///< The cost through `router`.
        Trail,    ///< The predecessor or path of `router`, in a column of its own.
    };
    Kind kind = Kind::Unknown;
    Node router = noNode;
    Node owner = noNode; ///< The x of "Dx(v)" or "Cost from x".
    /// The kind comes from the cells and not from the words, so the column can earn marks but never lose any.
    bool isGuessed = false;
    QString text;
    bool isCostLast = false; ///< As under "p(v), D(v)".
};

/// By the usual word for a column, such as "Next hop". Any other is Unknown.
Heading headingByWord(const QString& text, const Spelling& spelling);
/// For a column about one router: "v", "D(v), p(v)", "Dx(v)", "p(v)" or "via v". Any other is Unknown.
Heading headingByRouter(const QString& text, const Spelling& spelling);

} // namespace hopstep
