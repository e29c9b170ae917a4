#pragma once

#include "ui/document/workspace.h"

// Each change in these dialogs is an ordinary edit: it shows at once, and Undo takes it back.
namespace hopstep {

void showEventsDialog(Workspace& workspace, QWidget* parent, int selected = -1);
void showDemandsDialog(Workspace& workspace, QWidget* parent);

} // namespace hopstep
