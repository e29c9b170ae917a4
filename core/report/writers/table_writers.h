#pragma once

#include "core/report/table.h"
#include "core/report/writers/latex.h"

// One table as text, without its title and its pending rows. A name stays text in every format.
namespace hopstep {

/// With an apostrophe before what a spreadsheet would run as a formula. ∞ is written inf, and Dijkstra's table as
/// students type it: Step,N',v,w and then 0,u,"2,u",inf.
QString csvText(const Table& table);
/// Guarded as csvText() is, but with the cells as they are shown.
QString tsvText(const Table& table);
/// The chosen minimum and changed cells are bold.
QString markdownText(const Table& table);
/// Tells spreadsheets which cells are numbers, so that they take no other for a formula or a date.
QString htmlTable(const Table& table);

/// Takes the markup of text.h.
QString markdownEscaped(const QString& text);

enum class TextFormat { Terminal, Csv, Markdown, Latex };

/// A table under its title, to stand among others. For LaTeX it is a part of the body.
QString titledText(const Table& table, TextFormat format);
/// A whole file. CSV starts with a header row, unless only titles can tell its tables apart.
QString documentText(std::vector<Table> tables, TextFormat format);

} // namespace hopstep
