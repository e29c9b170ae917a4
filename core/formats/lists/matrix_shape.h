#pragma once

#include "core/formats/reader.h"

namespace hopstep {

/// The corner cell of a matrix may name the one value that means "no link", after these words.
inline constexpr QStringView noLinkCorner = u"no link:";

/// Where a matrix starts, what names it has, and which half of it is written.
struct MatrixShape {
    enum class Part { Whole, Lower, Upper };

    LayoutFit fit = LayoutFit::No;
    qsizetype top = 0;      ///< The place in the sample of its first row, be that names or values.
    qsizetype firstRow = 0; ///< The place of the first row of values.
    QString corner;
    QStringList columnNames;
    bool rowNames = false;
    bool namesLast = false; ///< They stand at the right; the rest describes the rows after moveLastCellFirst().
    Part part = Part::Whole;
    bool diagonal = true; ///< Whether a triangle includes it.
    qsizetype size = 0;   ///< The number of routers; 0 where only the number of rows can tell.

    /// The router, counted from 0, of the first row of values.
    qsizetype firstRouter = 0;
    /// The number of values in a router's row, and the column of the first of them.
    qsizetype width(qsizetype router) const;
    qsizetype firstColumn(qsizetype router) const { return part == Part::Upper ? router + !diagonal : 0; }
};

/// The likeliest way to see the sheet as a matrix. With LayoutFit::No it is still the best there is.
MatrixShape findMatrixShape(const TextSheet& sheet);

/// Moves the cell that follows `values` values to the front.
void moveLastCellFirst(TextRow& row, qsizetype values);

/// Whether the text can only mean "no link": nothing, a dash or ∞.
bool isBlankCell(const QString& text);
/// Whether it is a number that people put for "no link": 0, −1, 999, 9999 or 99999.
bool isStandInForNoLink(const QString& text);

} // namespace hopstep
