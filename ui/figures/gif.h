#pragma once

#include "ui/figures/pages.h"

namespace hopstep {

/// A loop that rests on its last frame. The frames must have one size and be painted in the theme's colours.
QByteArray gifOf(const Pages& frames, const Theme& theme, double scale, double secondsPerFrame,
                 const Progress& progress);

} // namespace hopstep
