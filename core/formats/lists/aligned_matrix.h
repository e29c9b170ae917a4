#pragma once

#include "core/formats/reader.h"

namespace hopstep {

/// If the text is a matrix that is lined up with spaces and leaves cells blank, gives the input a sheet whose cells
/// follow the columns, and returns true. Throws Error for such a matrix whose values do not line up.
bool cutAlignedMatrix(ReaderInput& input, Reading& reading);

} // namespace hopstep
