#pragma once

#include "ui/export/save_figure.h"
#include "ui/figures/export_request.h"

#include <QDialog>

namespace hopstep {

class ExportDialog : public QDialog {
public:
    /// `drawn` is the report's scenario with the routers where they stand now. Without `content` the dialog opens
    /// on what was exported last.
    ExportDialog(std::shared_ptr<const Report> report, std::shared_ptr<const Scenario> drawn, View view,
                 std::optional<ExportContent> content, QWidget* parent);
};

} // namespace hopstep
