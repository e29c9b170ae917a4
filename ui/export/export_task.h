#pragma once

#include "ui/figures/export_request.h"

class QWidget;

namespace hopstep {

struct ExportOutcome {
    std::optional<QByteArray> bytes; ///< Empty if the work failed or was cancelled.
    QString failure;
};

/// Makes the file's bytes while the window stays alive. Work that takes more than a moment shows its progress and a
/// button to cancel it.
ExportOutcome exportWithProgress(const ExportRequest& request, QWidget* parent);

} // namespace hopstep
