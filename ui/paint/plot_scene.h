#pragma once

#include "core/report/plot.h"
#include "ui/theme/theme.h"

#include <QGraphicsScene>

class QChart;

namespace hopstep {

/// A Plot as a Qt Charts chart. Only for the GUI thread.
class PlotScene : public QGraphicsScene {
public:
    using QGraphicsScene::QGraphicsScene;

    /// Rebuilds the chart only if more than the cursor has changed.
    void setPlot(const Plot& plot, const Theme& theme, double scale = 1);
    void resize(QSizeF size);
    /// The x value under a point of the scene.
    double xAt(QPointF point) const;

protected:
    void drawForeground(QPainter* painter, const QRectF& exposed) override;

private:
    void rebuild();
    void addLines();
    void addBars();
    QColor colourOf(const Plot::Series& series) const;
    QPointF positionOf(QPointF value) const;
    /// Returns the height that it takes. Without a painter it only measures.
    double drawLegend(QPainter* painter) const;

    Plot m_plot;
    const Theme* m_theme = nullptr;
    double m_scale = 1;
    QChart* m_chart = nullptr;
    QSizeF m_size{480, 260};
    QRectF m_range; ///< Of the axes, in values.
};

} // namespace hopstep
