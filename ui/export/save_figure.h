#pragma once

#include "ui/figures/figure.h"

class QWidget;

namespace hopstep {

/// Asks for a file and saves the figure in it: as PNG at 2× on white, SVG or PDF, and with a `table` also as CSV,
/// Markdown or LaTeX. A PNG or SVG carries the scenario, if one is given. Tells the user of a failure itself.
void saveFigureAs(QWidget* parent, const Figure& figure, const QString& suggestedName, const Table* table = nullptr,
                  const Scenario* carried = nullptr);

} // namespace hopstep
