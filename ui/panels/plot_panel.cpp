#include "ui/panels/plot_panel.h"

#include "core/report/algorithms/vector_report.h"
#include "ui/paint/plot_scene.h"
#include "ui/theme/appearance.h"
#include "ui/widgets/controls.h"

#include <QGraphicsView>
#include <QMouseEvent>

namespace hopstep {

PlotPanel::PlotPanel() : m_scene(new PlotScene(this)), m_view(new QGraphicsView(m_scene)) {
    m_view->setProperty("kind", "bare");
    m_view->setRenderHint(QPainter::Antialiasing);
    m_view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_view->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_view->setViewportUpdateMode(QGraphicsView::FullViewportUpdate);
    m_view->setFocusPolicy(Qt::NoFocus);
    m_view->setInteractive(false);
    m_view->setAcceptDrops(false);
    m_view->viewport()->installEventFilter(this);
    makeLayout(this, QBoxLayout::TopToBottom, {2, 2, 2, 2})->addWidget(m_view);
}

void PlotPanel::setPlot(Plot plot, double scale) {
    m_plot = std::move(plot);
    m_view->setAccessibleName(m_plot.title);
    m_scene->setPlot(m_plot, currentTheme(), scale);
    emit titleChanged();
}

std::optional<FigureRecipe> PlotPanel::figure() const {
    if (m_plot.series.empty())
        return std::nullopt;
    const auto make = [plot = m_plot] {
        return plot.categories.isEmpty() ? plotFigure(plot, Theme::light())
                                         : plotFigure(plot, Theme::light(), {460, 170});
    };
    return FigureRecipe{make, WorkPlace::GuiThread};
}

bool PlotPanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize)
        m_scene->resize(m_view->viewport()->size());
    if (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::MouseMove) {
        const auto* mouse = static_cast<QMouseEvent*>(event);
        if (mouse->buttons() & Qt::LeftButton) {
            scrub(m_scene->xAt(m_view->mapToScene(mouse->position().toPoint())));
            return true;
        }
    }
    return false;
}

void RunPlotPanel::refresh() {
    const std::shared_ptr<const Report> report = m_workspace.report();
    const auto* vectors = dynamic_cast<const VectorReport*>(report.get());
    Plot plot;
    if (vectors && m_workspace.report(1)) {
        plot = vectors->plotBeside(m_workspace.view(), m_workspace.report(1)->trace(),
                                   {m_workspace.sideName(0), m_workspace.sideName(1)});
        plot.cursor = m_workspace.playback().moment().t;
    } else if (report) {
        plot = report->plot(m_workspace.view());
    }
    setPlot(std::move(plot), std::min(m_workspace.textScale(), 1.4));
}

void RunPlotPanel::scrub(double x) {
    m_workspace.playback().seek(Playback::Moment{m_workspace.playback().moment().phase, qRound(x)});
}

} // namespace hopstep
