#pragma once

#include "core/practice/worksheet.h"
#include "ui/figures/figure.h"

namespace hopstep {

/// A4 pages in black and white, with their margins.
std::vector<Figure> worksheetPages(const Worksheet& sheet);

/// A document for pdflatex, in which each sheet starts a page.
QString worksheetLatex(const std::vector<Worksheet>& sheets);

} // namespace hopstep
