#pragma once

#include "core/formats/reading.h"

namespace hopstep {

/// What the reader of one layout works from.
struct Input {
    QString text; ///< Decoded, with "\n" for every line ending.
    ReadOptions options;
    Job* job = nullptr;
    /// The line being read, from 1, or 0. An Error that leaves the reader is reported at this line.
    int line = 0;
};

void readHopstep(Input& input, Reading& reading);

} // namespace hopstep
