#include "ui/panels/table_panels.h"

#include "ui/document/edits.h"
#include "ui/panels/table_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/router_picker.h"

#include <numeric>

namespace hopstep {

TablePanel::TablePanel(Table table) : m_view(new TableView) {
    makeLayout(this, QBoxLayout::TopToBottom, {1, 2, 1, 2})->addWidget(m_view);
    m_view->setTable(std::move(table));
}

QString TablePanel::title() const {
    return m_view->table().title;
}

int TablePanel::wantedHeight() const {
    return m_view->wantedHeight();
}

std::optional<FigureRecipe> TablePanel::figure() const {
    return table() ? std::optional(FigureRecipe::of(*table())) : std::nullopt;
}

std::optional<Table> TablePanel::table() const {
    return m_view->table().cell ? std::optional(m_view->table()) : std::nullopt;
}

RunTablePanel::RunTablePanel(Workspace& workspace, Part part, int side)
    : m_workspace(workspace), m_part(part), m_side(side) {
    m_view->setObjectName(part == Part::Steps ? "steps" : part == Part::State ? "state" : "forwarding");
    connect(m_view, &TableView::asked, this, [this](const Subject& subject) { m_workspace.ask(subject, m_side); });
    if (side == 0)
        connect(m_view, &TableView::pointedAt, this,
                [this](const Subject& subject) { m_workspace.point(subject); });
    connect(&workspace, &Workspace::pointerMoved, this,
            [this] { m_view->setMarks(m_workspace.pointedRouter(), m_workspace.asked()); });
}

Table RunTablePanel::stepTable(const Report& report, View view) const {
    constexpr int mostTried = 26;
    if (report.trace().options().algorithm != Algorithm::Dijkstra || view.rowPerRouter == true ||
        report.graph().size() > mostTried)
        return report.stepTable(view);
    // The book's table if it fits, then the same with short headers, and otherwise a row for each router.
    for (const bool shortHeaders : {false, true}) {
        View finished = report.viewAt(report.trace().phaseAt(view.step).lastStep);
        finished.shortHeaders = view.shortHeaders = shortHeaders;
        finished.showWork = view.showWork;
        const Table table = report.stepTable(finished);
        const std::vector<double> widths = TablePainter(Theme::light()).columnWidths(table, 0, table.rowCount);
        const double least = TableView::leastShrink * (shortHeaders ? 1 : m_workspace.textScale());
        if (std::accumulate(widths.begin(), widths.end(), 0.0) * least < width() - 6)
            return report.stepTable(view);
    }
    view.rowPerRouter = view.rowPerRouter.value_or(true);
    return report.stepTable(view);
}

void RunTablePanel::refresh() {
    const std::shared_ptr<const Report> report = m_workspace.report(m_side);
    Table table;
    if (report && report->has(m_part)) {
        const View view = m_workspace.view(m_side);
        table = m_part == Part::Steps   ? stepTable(*report, view)
                : m_part == Part::State ? report->stateTable(view)
                                        : report->forwardingTable(view);
    }
    m_view->setTable(std::move(table), m_workspace.textScale());
    m_view->setMarks(m_workspace.pointedRouter(), m_workspace.asked());
    emit titleChanged();
}

QString RunTablePanel::title() const {
    if (m_workspace.twin() != Twin::None && m_workspace.report(m_side))
        return fill(m_side == 0 ? Tr::tr("Left: table in %1") : Tr::tr("Right: table in %1"),
                    m_workspace.report(m_side)->name(m_workspace.view(m_side).router));
    return TablePanel::title().isEmpty() ? shortTitle() : TablePanel::title();
}

QString RunTablePanel::shortTitle() const {
    if (m_part == Part::Steps)
        return m_workspace.scenario().options.algorithm == Algorithm::LinkState ? Tr::tr("Messages")
                                                                                : Tr::tr("Steps");
    return m_part == Part::State ? Tr::tr("Database") : Tr::tr("Forwarding table");
}

int RunTablePanel::wantedHeight() const {
    // A panel that is not in front has no table yet, and cards should not jump when it gets one.
    if (m_part == Part::Forwarding)
        return static_cast<int>((std::clamp(m_workspace.network().routerCount() - 1, 2, 10) + 1.2) * 30 *
                                m_workspace.textScale());
    return m_workspace.scenario().options.algorithm == Algorithm::LinkState && m_part == Part::Steps
               ? 0
               : TablePanel::wantedHeight();
}

QWidget* RunTablePanel::createControl() {
    if (m_part == Part::State) {
        return makeButton(Tr::tr("Step Dijkstra on this map"), "link", [this] {
            if (m_workspace.report())
                stepOwnMap(m_workspace, m_workspace.report()->graph().id(m_workspace.view().router));
        });
    }
    if (m_part != Part::Forwarding)
        return nullptr;
    auto* button = new DropButton({}, "link");
    button->setFixedWidth(22);
    button->setToolTip(Tr::tr("Show another router's table"));
    button->setAccessibleName(button->toolTip());
    connect(button, &QPushButton::clicked, this, [this, button] {
        if (m_workspace.report())
            pickRouter(button, m_workspace.network(), m_workspace.report()->graph().id(m_workspace.view().router),
                       [this](RouterId router) {
                           m_workspace.refocus([router](Focus& focus) { focus.router = router; });
                       });
    });
    return button;
}

void RunTablePanel::resizeEvent(QResizeEvent* /*event*/) {
    if (m_part == Part::Steps)
        refresh();
}

} // namespace hopstep
