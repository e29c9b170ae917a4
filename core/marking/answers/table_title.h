#pragma once

#include "core/marking/answers/spelling.h"

namespace hopstep {

/// What a line above a table says about it.
struct TableTitle {
    Node router = noNode; ///< Whose table it is.
    std::optional<int> time;

    /// From "Node x table, t = 0", "x's routing table" or "Round 2". Empty if the line says anything else.
    static TableTitle read(const QString& line, const Spelling& spelling);
    /// The time that a line mentions, whatever else it says.
    static std::optional<int> timeIn(const QString& line);

    bool isEmpty() const { return router == noNode && !time; }
};

} // namespace hopstep
