#include "ui/export/save_figure.h"

#include <QFileDialog>

namespace hopstep {

void saveFigureAs(QWidget* parent, const Figure& figure, const QString& suggestedName, const Table* /*table*/,
                  const Scenario* /*carried*/) {
    const QString path = QFileDialog::getSaveFileName(parent, {}, suggestedName + ".png");
    if (!path.isEmpty())
        renderImage(figure).save(path, "PNG");
}

} // namespace hopstep
