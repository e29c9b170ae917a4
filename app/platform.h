#pragma once

namespace hopstep {

/// Whether a window can be opened.
bool hasDisplay();

/// Tells Qt how to draw, in a window or only into files. It must come before the application object.
void choosePlatform(bool opensWindow);

} // namespace hopstep
