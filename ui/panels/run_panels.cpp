#include "ui/panels/run_panels.h"

#include "ui/panels/plot_panel.h"
#include "ui/panels/pseudocode_panel.h"
#include "ui/panels/table_panels.h"
#include "ui/panels/timeline_panel.h"
#include "ui/widgets/controls.h"

namespace hopstep {

RunPanels::RunPanels(Workspace& workspace) : m_workspace(workspace) {
    QLabel* empty =
        makeLabel(Tr::tr("The steps and the forwarding table appear here as soon as there is a router."), "muted");
    empty->setAlignment(Qt::AlignCenter);
    empty->setWordWrap(true);
    m_empty = empty;
    makeLayout(this, QBoxLayout::TopToBottom, {14, 8, 14, 12}, 8)->addWidget(empty);
    connect(&workspace, &Workspace::changed, this, &RunPanels::refresh);
    connect(&workspace, &Workspace::partWanted, this, [this](Part part) {
        if (const auto place = m_places.find(part); place != m_places.end())
            place->second.first->bringToFront(place->second.second);
    });
}

void RunPanels::setPresenting(bool presenting) {
    m_presenting = presenting;
    m_scale = 0;
    refresh();
}

Panel* RunPanels::makePanel(Part part, int side) {
    switch (part) {
    case Part::Timeline: return new TimelinePanel(m_workspace);
    case Part::Pseudocode: return new PseudocodePanel(m_workspace);
    case Part::Plot: return new RunPlotPanel(m_workspace);
    default: return new RunTablePanel(m_workspace, part, side);
    }
}

bool RunPanels::isCramped() const {
    constexpr int leastRowHeight = 21;
    constexpr int pseudocodeAndTitles = 265;
    return 2 * (std::min(m_workspace.network().routerCount(), 10) + 1) * leastRowHeight + pseudocodeAndTitles >
           height();
}

void RunPanels::refresh() {
    if (!isVisible())
        return;
    // While a run is computed the cards stay, empty, so that the window does not jump.
    Groups groups = m_workspace.network().routers().empty() ? Groups() : m_groups;
    if (m_workspace.report(1))
        groups = {{Part::Plot}, {Part::Forwarding}, {Part::Forwarding}};
    else if (m_workspace.report())
        groups = m_workspace.report()->parts();
    if (groups.size() == 3 && !m_workspace.report(1) && m_workspace.report() && isCramped())
        groups = {groups[0], {groups[2][0], groups[1][0]}};
    if (m_presenting && !groups.empty())
        groups = {{m_workspace.hasPacket() && !m_workspace.report(1) ? Part::Forwarding : groups[0][0]}};
    if (groups != m_groups || m_scale != m_workspace.textScale()) {
        m_groups = std::move(groups);
        m_scale = m_workspace.textScale();
        rebuild();
    }
    m_empty->setVisible(m_workspace.network().routers().empty());

    auto* column = static_cast<QBoxLayout*>(layout());
    for (Card* card : m_cards) {
        card->refresh();
        if (const int index = column->indexOf(card);
            m_workspace.report() && column->stretch(index) != card->wantedHeight())
            column->setStretch(index, card->wantedHeight());
        if (m_presenting)
            card->setMaximumHeight(qRound(card->wantedHeight() * (m_groups[0][0] == Part::Plot ? 2.2 : 1.12)));
    }
}

void RunPanels::rebuild() {
    // A card's own button may have brought this about, so it is not deleted on the spot.
    for (Card* card : std::exchange(m_cards, {})) {
        layout()->removeWidget(card);
        card->hide();
        card->deleteLater();
    }
    m_places.clear();
    for (const std::vector<Part>& group : m_groups) {
        std::vector<Panel*> panels;
        for (const Part part : group)
            panels.push_back(makePanel(part, m_places.contains(part) ? 1 : 0));
        auto* card = new Card(panels);
        for (std::size_t i = 0; i < group.size(); ++i)
            m_places.emplace(group[i], std::pair(card, panels[i]));
        if (m_presenting)
            card->setPresenting(m_scale);
        layout()->addWidget(card);
        card->show();
        m_cards.push_back(card);
    }
}

} // namespace hopstep
