#pragma once

#include "core/report/plot.h"
#include "core/report/timeline.h"

// LaTeX for pdflatex, from standard packages and with no macros of its own.
namespace hopstep {

/// The width of latexDocument()'s text, in points.
inline constexpr double latexTextWidth = 480;

/// Takes the markup of text.h. A character that pdflatex has no font for is written as its code, like [U+1F600].
QString latexEscaped(const QString& text);
/// An A4 article that loads the packages that the body uses: TikZ, pgfplots and kotex only where they are needed.
QString latexDocument(const QString& body);
/// An unnumbered heading, or nothing for an empty title.
QString latexHeading(const QString& title);

/// One tabular with booktabs rules, without the title. The chosen minimum is boxed and changed cells are bold.
QString latexTable(const Table& table);
/// The title and the table, fitted to the page. A long table is a longtable that repeats its header, and a wide
/// one is split into several that repeat the key columns.
QString latexPagedTable(const Table& table);
/// The title and the small tables with their arrows, as rows of TikZ pictures. Large ones become one long table.
QString latexTimeline(const Timeline& timeline);
/// The title and a pgfplots axis.
QString latexPlot(const Plot& plot, bool inColour = true);

/// A length or coordinate, without needless digits.
QString latexNumber(double value);

} // namespace hopstep
