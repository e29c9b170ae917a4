#pragma once

#include "core/report/table.h"

namespace hopstep {

/// Distance-vector tables over time: a band for each router, and in it a small table for each step.
struct Timeline {
    struct Band {
        QString title;
        QStringList vectors; ///< Whose vectors the router holds: its own and its neighbours'.
        int own = 0;
    };
    struct Frame {
        QString label;
        int step = 0;
        bool isCurrent = false;
        bool isPending = false; ///< In the future, and so drawn empty.
        bool ownOnly = false;   ///< To save room where vectors are columns, the neighbours' are left out.
    };
    /// A vector that arrives in `frame`. Without `fromBand` it comes from a router or a step that is not shown.
    struct Arrow {
        int frame = 0;
        std::optional<int> fromBand;
        int toBand = 0;
        int toVector = 0;
        bool lost = false;
    };

    QString title;
    QStringList destinations;
    std::vector<Node> bandRouters;
    std::vector<Band> bands;
    std::vector<Frame> frames;
    std::vector<Arrow> arrows;
    std::function<Cell(int band, int frame, int vector, int destination)> cell;

    /// The book writes a vector as a row. With many or long names each becomes a column instead.
    bool vectorsAreRows = true;
};

} // namespace hopstep
