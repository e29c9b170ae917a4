#include "ui/window/tool_bar.h"

#include "ui/base/faults.h"
#include "ui/dialogs/list_dialogs.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/router_picker.h"

#include <QActionGroup>

namespace hopstep {

ToolBar::ToolBar(const Display& display, Attention& attention, Editor& editor, const Actions& actions,
                 const std::function<void(QMenu*)>& fillOptions)
    : m_display(display), m_attention(attention), m_editor(editor),
      m_algorithms(makeSegments(actions.algorithms, "choice")), m_algorithmMenu(new DropButton({})),
      m_router(new DropButton({})) {
    setProperty("kind", "top");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_algorithmMenu->setMenuFiller(
        [algorithms = actions.algorithms](QMenu* menu) { menu->addActions(algorithms); });
    m_algorithmMenu->hide();
    m_router->setObjectName("router");
    listen(m_router, &QPushButton::clicked, this, &ToolBar::chooseRouter);
    listen(actions.chooseRouter, &QAction::triggered, this, &ToolBar::chooseRouter);
    auto* options = new DropButton(Tr::tr("Options"));
    options->setObjectName("options");
    options->setMenuFiller(fillOptions);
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
    listen(&m_display, &Display::changed, this, [=, this] {
        options->setEnabled(!m_display.activity());
        m_algorithmMenu->setEnabled(!m_display.activity());
        exports->setEnabled(!m_display.activity() && m_display.report());
        refresh();
    });
}

void ToolBar::refresh() {
    const Protocol& protocol = m_display.protocol();
    const std::shared_ptr<const Report> report = m_display.report();
    m_algorithmMenu->setText(translated(protocol.name));
    m_router->setEnabled(report != nullptr);
    m_router->setVisible(!m_display.activity()); // Its questions name routers of their own.
    if (m_display.network().routers().empty())
        m_router->setText(Tr::tr("Source"));
    if (!report)
        return;
    const View view = m_display.view();
    const auto name = [&](Node router) {
        return withoutMnemonic(fontMetrics().elidedText(report->name(router), Qt::ElideRight, 105));
    };
    if (protocol.carriesDemands)
        m_router->setText(fill(Tr::tr("Demands: %1"), m_display.scenario().demands.size()));
    else if (!view.fromSource)
        m_router->setText(fill(Tr::tr("Destination: %1"), name(view.destination)));
    else if (protocol.holdsMaps)
        m_router->setText(fill(Tr::tr("Map in: %1"), name(view.router)));
    else
        m_router->setText(fill(Tr::tr("Source: %1"), name(view.source)));
}

void ToolBar::chooseRouter() {
    const Protocol& protocol = m_display.protocol();
    if (protocol.carriesDemands) {
        showDemandsDialog(m_editor, window());
        return;
    }
    const View view = m_display.view();
    QFrame* header = nullptr;
    if (!protocol.runsFromSource) {
        auto* group = new QActionGroup(this);
        for (const bool fromSource : {false, true}) {
            QAction* action = group->addAction(!fromSource          ? Tr::tr("Routes to")
                                               : protocol.holdsMaps ? Tr::tr("Map in")
                                                                    : Tr::tr("Routes from"));
            action->setCheckable(true);
            action->setChecked(fromSource == view.fromSource);
            listen(action, &QAction::triggered, this,
                   [=, this] { m_attention.refocus([=](Focus& focus) { focus.fromSource = fromSource; }); });
        }
        header = makeSegments(group->actions(), "segment");
        group->setParent(header);
    }
    const Node current = !view.fromSource ? view.destination : protocol.holdsMaps ? view.router : view.source;
    pickRouter(
        m_router, m_display.network(), m_display.report()->graph().id(current),
        [this](RouterId router) {
            if (m_display.report() && !m_display.view().fromSource)
                m_editor.setDestination(router);
            else
                m_editor.setSource(router);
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
