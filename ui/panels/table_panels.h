#pragma once

#include "ui/document/workspace.h"
#include "ui/panels/panel.h"

namespace hopstep {

class TableView;

/// A table that does not change.
class TablePanel : public Panel {
public:
    explicit TablePanel(Table table = {});

    QString title() const override;
    int wantedHeight() const override;
    std::optional<FigureRecipe> figure() const override;
    std::optional<Table> table() const override;

protected:
    TableView* m_view;
};

/// One of a report's tables, at the current step: Part::Steps, Part::State or Part::Forwarding.
class RunTablePanel : public TablePanel {
public:
    RunTablePanel(Workspace& workspace, Part part, int side = 0);

    void refresh() override;
    QString title() const override;
    QString shortTitle() const override;
    int wantedHeight() const override;
    QWidget* createControl() override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    Table stepTable(const Report& report, View view) const;

    Workspace& m_workspace;
    Part m_part;
    int m_side;
};

} // namespace hopstep
