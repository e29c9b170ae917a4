#pragma once

#include "core/report/table.h"
#include "ui/paint/lettering.h"
#include "ui/theme/theme.h"

namespace hopstep {

/// How cells look, on screen and in exports. `scale` is the factor on all sizes.
class TablePainter {
public:
    explicit TablePainter(const Theme& theme, double scale = 1) : m_theme(theme), m_scale(scale) {}

    double rowHeight() const { return std::round(30 * m_scale); }
    double headerHeight() const { return std::round(33 * m_scale); }
    double cellWidth(const Cell& cell) const;
    /// Wide enough for the headers, each column's `widest`, and the rows from `firstRow` up to `endRow`.
    std::vector<double> columnWidths(const Table& table, int firstRow, int endRow) const;

    void paintHeader(QPainter& painter, const QRectF& rect, const Column& column) const;
    /// Text that does not fit is made smaller if centred, as numbers are, and shortened otherwise.
    void paintCell(QPainter& painter, const QRectF& rect, const Cell& cell,
                   Column::Align align = Column::Align::Centre) const;
    const Lettering& headerLettering() const { return Lettering::of(13 * m_scale, QFont::DemiBold); }

private:
    const Lettering& letteringFor(const Cell& cell) const;
    double padding() const { return 11 * m_scale; }

    const Theme& m_theme;
    double m_scale;
};

} // namespace hopstep
