#pragma once

#include "ui/document/workspace.h"

class QMenu;

namespace hopstep {

/// The options of the present algorithm, as they stand now. Dialogs open over `window`.
void fillOptionsMenu(QMenu* menu, Workspace& workspace, QWidget* window);

} // namespace hopstep
