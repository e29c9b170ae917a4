#pragma once

#include "ui/figures/pages.h"

namespace hopstep {

/// Vectors and selectable text. Each page has the size of its figure, at 96 units to the inch.
QByteArray pdfOf(const Pages& pages, const QString& title, const QColor& background = Qt::white,
                 const Progress& progress = {});

} // namespace hopstep
