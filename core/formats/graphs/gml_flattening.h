#pragma once

#include "core/formats/reader.h"

namespace hopstep {

/// GML in the narrow form that igraph reads without loss, line for line with the original.
struct FlatGml {
    QByteArray text;
    std::vector<int> nodeLines, edgeLines;
    QStringList nodeIds; ///< As written; igraph is given numbers instead.
    bool directed = false;
    bool fromYEd = false;
    int graphs = 0;
};

/// igraph drops nested lists, in which yEd and Gephi keep positions and labels, refuses ids that are not whole
/// numbers, and knows no limits. So "graphics [ x 1 ]" becomes "graphics_x 1", ids are numbered, and sizes and
/// nesting are checked first. Throws Error.
FlatGml flattenGml(ReaderInput& input);

} // namespace hopstep
