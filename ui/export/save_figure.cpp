#include "ui/export/save_figure.h"

#include "core/formats/writing.h"
#include "ui/export/file_chooser.h"
#include "ui/figures/exporter.h"

#include <QGuiApplication>

namespace hopstep {

void saveFigureAs(QWidget* parent, const Figure& figure, const QString& suggestedName, const Table* table,
                  const Scenario* carried) {
    using enum ExportFormat;
    const std::optional<ChosenFile> file =
        chooseExportFile(parent, suggestedName,
                         table ? std::vector{Png, Svg, Pdf, Csv, Markdown, Latex} : std::vector{Png, Svg, Pdf});
    if (!file)
        return;
    // In this thread, because the figure may be a plot.
    QGuiApplication::setOverrideCursor(Qt::WaitCursor);
    const QString failure =
        failureOf([&] { writeFileAtomically(file->path, figureFile(figure, file->format, table, carried)); });
    QGuiApplication::restoreOverrideCursor();
    if (!failure.isEmpty())
        showExportFailure(parent, failure);
}

} // namespace hopstep
