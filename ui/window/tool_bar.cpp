#include "ui/window/tool_bar.h"

#include "core/report/sentences.h"
#include "ui/dialogs/list_dialogs.h"
#include "ui/document/edits.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/router_picker.h"
#include "ui/window/options_menu.h"

#include <QActionGroup>

namespace hopstep {

ToolBar::ToolBar(Workspace& workspace, const Actions& actions)
    : m_workspace(workspace), m_algorithms(makeSegments(actions.algorithms, "choice")),
      m_algorithmMenu(new DropButton({})), m_router(new DropButton({})) {
    setProperty("kind", "top");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_algorithmMenu->setMenuFiller(
        [algorithms = actions.algorithms](QMenu* menu) { menu->addActions(algorithms); });
    m_algorithmMenu->hide();
    m_router->setObjectName("router");
    connect(m_router, &QPushButton::clicked, this, &ToolBar::chooseRouter);
    connect(actions.chooseRouter, &QAction::triggered, this, &ToolBar::chooseRouter);
    auto* options = new DropButton(Tr::tr("Options"));
    options->setObjectName("options");
    options->setMenuFiller([this](QMenu* menu) { fillOptionsMenu(menu, m_workspace, window()); });
    auto* exports = new DropButton(Tr::tr("Export"));
    exports->setObjectName("exports");
    exports->setMenuFiller([list = actions.exports](QMenu* menu) { menu->addActions(list); });

    QBoxLayout* row = makeLayout(this, QBoxLayout::LeftToRight, {12, 4, 14, 9}, 8);
    row->addWidget(makeSegments(actions.tools, "segment", "plain"));
    row->addSpacing(4);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_algorithms, m_algorithmMenu, m_router, options})
        row->addWidget(widget);
    row->addStretch(1);
    row->addWidget(exports);
    row->addWidget(makeActionButton(actions.present));
    connect(&workspace, &Workspace::changed, this, [=, this] {
        options->setEnabled(!m_workspace.activity());
        m_algorithmMenu->setEnabled(!m_workspace.activity());
        exports->setEnabled(!m_workspace.activity() && m_workspace.report());
        refresh();
    });
}

void ToolBar::refresh() {
    const Algorithm algorithm = m_workspace.scenario().options.algorithm;
    const std::shared_ptr<const Report> report = m_workspace.report();
    m_algorithmMenu->setText(algorithmName(algorithm));
    m_router->setEnabled(report && !m_workspace.activity());
    if (m_workspace.network().routers().empty())
        m_router->setText(Tr::tr("Source"));
    if (!report)
        return;
    const View view = m_workspace.view();
    const auto name = [&](Node router) {
        return withoutMnemonic(fontMetrics().elidedText(report->name(router), Qt::ElideRight, 105));
    };
    if (algorithm == Algorithm::Traffic)
        m_router->setText(fill(Tr::tr("Demands: %1"), m_workspace.scenario().demands.size()));
    else if (!view.fromSource)
        m_router->setText(fill(Tr::tr("Destination: %1"), name(view.destination)));
    else if (algorithm == Algorithm::LinkState)
        m_router->setText(fill(Tr::tr("Map in: %1"), name(view.router)));
    else
        m_router->setText(fill(Tr::tr("Source: %1"), name(view.source)));
}

void ToolBar::chooseRouter() {
    const Algorithm algorithm = m_workspace.scenario().options.algorithm;
    if (algorithm == Algorithm::Traffic) {
        showDemandsDialog(m_workspace, window());
        return;
    }
    const View view = m_workspace.view();
    QFrame* header = nullptr;
    if (algorithm != Algorithm::Dijkstra) {
        auto* group = new QActionGroup(this);
        for (const bool fromSource : {false, true}) {
            QAction* action = group->addAction(!fromSource                         ? Tr::tr("Routes to")
                                               : algorithm == Algorithm::LinkState ? Tr::tr("Map in")
                                                                                   : Tr::tr("Routes from"));
            action->setCheckable(true);
            action->setChecked(fromSource == view.fromSource);
            connect(action, &QAction::triggered, this,
                    [=, this] { m_workspace.refocus([=](Focus& focus) { focus.fromSource = fromSource; }); });
        }
        header = makeSegments(group->actions(), "segment");
        group->setParent(header);
    }
    const Node current = !view.fromSource                    ? view.destination
                         : algorithm == Algorithm::LinkState ? view.router
                                                             : view.source;
    pickRouter(
        m_router, m_workspace.network(), m_workspace.report()->graph().id(current),
        [this](RouterId router) {
            if (m_workspace.report() && !m_workspace.view().fromSource)
                setDestination(m_workspace, router);
            else
                setSource(m_workspace, router);
        },
        header);
}

void ToolBar::resizeEvent(QResizeEvent* /*event*/) {
    constexpr int othersWidth = 770;
    const bool roomy = width() >= othersWidth + m_algorithms->sizeHint().width();
    m_algorithms->setVisible(roomy);
    m_algorithmMenu->setVisible(!roomy);
}

} // namespace hopstep
