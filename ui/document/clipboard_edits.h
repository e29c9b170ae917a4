#pragma once

#include "ui/document/workspace.h"

class QMimeData;

namespace hopstep {

/// Copies the selected routers and the links among them.
void copySelection(const Workspace& workspace);
/// Adds copied routers beside their originals. Text or spreadsheet cells that describe a network replace the
/// present one instead, in one undo step, so that their names stay as they are. Without `data`, it comes from the
/// clipboard.
void paste(Workspace& workspace, const QMimeData* data = nullptr);

} // namespace hopstep
