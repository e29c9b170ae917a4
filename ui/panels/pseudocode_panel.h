#pragma once

#include "ui/document/workspace.h"
#include "ui/panels/panel.h"

namespace hopstep {

/// The algorithm, with the lines of this step lit.
class PseudocodePanel : public Panel {
public:
    explicit PseudocodePanel(Workspace& workspace) : m_workspace(workspace) {}

    void refresh() override;
    QString title() const override { return Tr::tr("Algorithm"); }
    int wantedHeight() const override { return 26 * std::max(static_cast<int>(m_lines.size()), 4) + 8; }
    bool isExportable() const override { return false; }
    std::optional<FigureRecipe> figure() const override { return std::nullopt; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Workspace& m_workspace;
    std::vector<CodeLine> m_lines;
    int m_firstLit = 0;
    int m_lastLit = 0;
};

} // namespace hopstep
