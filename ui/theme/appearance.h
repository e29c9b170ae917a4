#pragma once

#include "ui/theme/theme.h"

namespace hopstep {

enum class Appearance { System, Light, Dark, HighContrast };

/// Dresses every window. Widgets that paint for themselves read currentTheme() and are told by a palette change.
void applyAppearance(Appearance appearance);
const Theme& currentTheme();

} // namespace hopstep
