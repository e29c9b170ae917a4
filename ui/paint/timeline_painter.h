#pragma once

#include "core/report/timeline.h"
#include "ui/paint/table_painter.h"

namespace hopstep {

/// Lays out and draws distance-vector tables over time, as the book's figure does.
class TimelinePainter {
public:
    /// A cell of the current step.
    struct Cursor {
        int band = 0;
        int vector = 0;
        int destination = 0;
    };

    /// A name above a column is cut short at `widestName`.
    TimelinePainter(Timeline timeline, const Theme& theme, double scale = 1, double widestName = 220);

    const Timeline& timeline() const { return m_timeline; }
    QSizeF size() const {
        return {leftOf(static_cast<int>(m_timeline.frames.size())) - m_gap + 4 * m_scale, m_bandTops.back()};
    }
    /// If all frames were whole.
    double widthFor(int frames) const { return m_margin + frames * (m_frameWidth + m_gap) - m_gap + 4 * m_scale; }
    /// Widens the cells so that the frames fill `width`, within reason.
    void stretchTo(double width);

    /// Only what lies in `exposed` is made and drawn. `litDestination` is shaded.
    void paint(QPainter& painter, const QRectF& exposed, Node litDestination = noNode) const;
    std::optional<Cell> cellAt(QPointF point) const;
    /// Where the subject's cell stands, if it is on show.
    QRectF rectOf(const Subject& subject) const;
    QRectF rectOf(Cursor cursor) const;
    std::optional<int> currentStep() const;
    /// The table at which a vector arrives in the current step, if only one does.
    QRectF onlyArrival() const;
    /// The cell that lies that way on the page, or the nearest that exists.
    Cursor moved(Cursor cursor, QPoint direction) const;

private:
    std::optional<int> currentFrame() const;
    double leftOf(int frame) const;
    bool shows(int band, int frame, int vector) const {
        return !m_timeline.frames[frame].ownOnly || vector == m_timeline.bands[band].own;
    }
    QRectF tableRect(int band, int frame) const;
    QRectF cellRect(int band, int frame, int vector, int destination) const;
    /// The destinations whose cells can lie in the rectangle, as [first, end).
    std::pair<int, int> destinationsIn(const QRectF& rect, int band, int frame) const;
    void paintTable(QPainter& painter, const QRectF& exposed, int band, int frame, Node litDestination) const;
    void paintArrow(QPainter& painter, const Timeline::Arrow& arrow) const;
    int vectorCount(int band) const { return static_cast<int>(m_timeline.bands[band].vectors.size()); }
    int destinationCount() const { return static_cast<int>(m_timeline.destinations.size()); }

    Timeline m_timeline;
    const Theme& m_theme;
    double m_scale;
    TablePainter m_cells;
    double m_rowHeight;
    double m_gap;
    double m_margin = 0;     ///< Left of the first frame.
    double m_labelWidth = 0; ///< Of the vectors' names inside a table whose vectors are rows.
    double m_cellWidth = 0;
    double m_numberWidth = 0; ///< What the cells need, whatever their headers do.
    int m_columns = 1;
    double m_frameWidth = 0;
    std::vector<double> m_bandTops; ///< And, last, the bottom of all.
};

} // namespace hopstep
