#pragma once

#include "ui/document/workspace.h"
#include "ui/panels/panel.h"

class QGraphicsView;

namespace hopstep {

class PlotScene;

class PlotPanel : public Panel {
public:
    PlotPanel();
    void setPlot(Plot plot, double scale = 1);

    QString title() const override { return m_plot.title.isEmpty() ? shortTitle() : m_plot.title; }
    QString shortTitle() const override { return Tr::tr("Plot"); }
    int wantedHeight() const override { return 230; }
    std::optional<FigureRecipe> figure() const override;

protected:
    /// The user pressed or dragged at this x.
    virtual void scrub(double /*x*/) {}
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Plot m_plot;
    PlotScene* m_scene;
    QGraphicsView* m_view;
};

/// The report's plot, with both runs when they stand side by side. A click goes to that step.
class RunPlotPanel : public PlotPanel {
public:
    explicit RunPlotPanel(Workspace& workspace) : m_workspace(workspace) {}
    void refresh() override;

protected:
    void scrub(double x) override;

private:
    Workspace& m_workspace;
};

} // namespace hopstep
