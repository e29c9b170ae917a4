#pragma once

#include "core/formats/reader.h"

namespace hopstep {

/// Whether the text is in Trivial Graph Format: lines such as "1 A", a line with "#", and lines such as "1 2 4".
bool isTrivialGraph(const QString& text);

/// Throws Error.
void readTrivialGraph(ReaderInput& input, Reading& reading);

} // namespace hopstep
