#include "ui/export/export_dialog.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace hopstep {

ExportDialog::ExportDialog(std::shared_ptr<const Report> report, std::shared_ptr<const Scenario> drawn, View view,
                           std::optional<ExportContent> /*content*/, QWidget* parent)
    : QDialog(parent) {
    auto* save = new QPushButton(Tr::tr("Export…"));
    (new QVBoxLayout(this))->addWidget(save);
    connect(save, &QPushButton::clicked, this, [=, this] {
        saveFigureAs(this, networkFigure(drawn->network, report->picture(view), Theme::light()), "network");
    });
}

} // namespace hopstep
