#pragma once

#include "core/formats/reader.h"

namespace hopstep {

/// Rewrites a value copied from a program as text that a layout reads. Rows in brackets or braces become the lines
/// of a table, and Python's dictionaries and lists become JSON. A declaration in front, such as "int g[4][4] =", is
/// dropped. Any other text stays as it is. Throws Error if more code follows the value.
void unwrapProgramText(ReaderInput& input);

} // namespace hopstep
