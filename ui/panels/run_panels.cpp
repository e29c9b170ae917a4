#include "ui/panels/run_panels.h"

#include "core/seam/scenes.h"
#include "ui/base/faults.h"
#include "ui/panels/plot_panel.h"
#include "ui/panels/pseudocode_panel.h"
#include "ui/panels/study_panels.h"
#include "ui/panels/table_panels.h"
#include "ui/panels/timeline_panel.h"
#include "ui/widgets/controls.h"

namespace hopstep {

RunPanels::RunPanels(const Display& display, Attention& attention, Playback& playback, Editor& editor)
    : m_display(display), m_attention(attention), m_playback(playback), m_editor(editor) {
    QLabel* empty =
        makeLabel(Tr::tr("The steps and the forwarding table appear here as soon as there is a router."), "muted");
    empty->setAlignment(Qt::AlignCenter);
    empty->setWordWrap(true);
    m_empty = empty;
    makeLayout(this, QBoxLayout::TopToBottom, {14, 8, 14, 12}, 8)->addWidget(empty);
    listen(&m_display, &Display::changed, this, &RunPanels::refresh);
    listen(&m_attention, &Attention::adopted, this, [this] { m_scale = 0; });
}

void RunPanels::setPresenting(bool presenting) {
    m_presenting = presenting;
    m_scale = 0;
    refresh();
}

Panel* RunPanels::makePanel(Part part, int side) {
    if (part == Part::Timeline)
        return new TimelinePanel(m_display, m_attention);
    if (part == Part::Pseudocode)
        return new PseudocodePanel(m_display);
    if (part == Part::Plot)
        return new RunPlotPanel(m_display, m_playback);
    if (part == Part::Growth)
        return new GrowthPanel(m_display, m_editor);
    if (part == Part::Comparison)
        return new ComparisonPanel(m_display, m_editor);
    return new RunTablePanel(m_display, m_attention, m_editor, *m_display.report(), part, side);
}

bool RunPanels::isCramped() const {
    constexpr int leastRowHeight = 21;
    const int lines = static_cast<int>(m_display.report()->pseudocode(m_display.view()).size());
    const int pseudocodeAndTitles = lines < 6 ? 185 : 265;
    return 2 * (std::min(m_display.network().routerCount(), 10) + 1) * leastRowHeight + pseudocodeAndTitles >
           height();
}

RunPanels::Groups RunPanels::groupsWanted() const {
    // While a run is computed the cards stay, empty, so that the window does not jump.
    if (!m_display.report())
        return m_display.network().routers().empty() ? Groups() : m_groups;
    const Report& report = *m_display.report();
    const Part front = panelOr(report, m_attention.focus().panel);
    if (m_display.report(1) && m_presenting)
        return front == Part::Forwarding ? Groups{{front}, {front}} : Groups{{Part::Plot}};
    if (m_display.report(1))
        return {{Part::Plot}, {Part::Forwarding}, {Part::Forwarding}};
    if (m_presenting)
        return {{front}};
    Groups groups = report.parts();
    if (groups.size() == 3 && isCramped())
        groups = {groups[0], {groups[2][0], groups[1][0]}};
    for (const Part part : panelsOf(report))
        if (!report.has(part))
            groups[0].push_back(part);
    return groups;
}

void RunPanels::refresh() {
    if (!isVisible())
        return;
    Groups groups = groupsWanted();
    const std::string& algorithm = m_display.scenario().options.algorithm;
    if ((m_display.report() || groups.empty()) &&
        (groups != m_groups || m_scale != m_display.textScale() || m_algorithm != algorithm)) {
        m_algorithm = algorithm;
        m_groups = std::move(groups);
        m_scale = m_display.textScale();
        rebuild();
    }
    m_empty->setVisible(m_display.network().routers().empty());
    if (const std::string& front = m_attention.focus().panel; std::exchange(m_front, front) != front)
        if (const auto place = m_places.find({front}); place != m_places.end())
            place->second.first->bringToFront(place->second.second);

    auto* column = static_cast<QBoxLayout*>(layout());
    for (Card* card : m_cards) {
        card->refresh();
        if (const int index = column->indexOf(card);
            m_display.report() && column->stretch(index) != card->wantedHeight())
            column->setStretch(index, card->wantedHeight());
        if (m_presenting)
            card->setMaximumHeight(qRound(card->wantedHeight() * (m_groups[0][0].isTable() ? 1.12 : 1.7)));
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
    m_front.clear();
    for (const std::vector<Part>& group : m_groups) {
        std::vector<Panel*> panels;
        for (const Part part : group)
            panels.push_back(makePanel(part, m_places.contains(part) ? 1 : 0));
        auto* card = new Card(
            panels, std::ranges::count_if(group, [this](Part part) { return m_display.report()->has(part); }));
        listen(card, &Card::chosen, this, [=, this](Panel* panel) {
            m_attention.showPart(group[std::ranges::find(panels, panel) - panels.begin()]);
        });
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
