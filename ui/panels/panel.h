#pragma once

#include "ui/export/figure_actions.h"

#include <QWidget>

namespace hopstep {

/// The content of a card.
class Panel : public QWidget {
    Q_OBJECT
public:
    /// Called only while the panel is in front.
    virtual void refresh() {}
    virtual QString title() const = 0;
    /// For its tab while another panel is in front.
    virtual QString shortTitle() const { return title(); }
    /// The height at which nothing is cramped. Cards share their column in this proportion.
    virtual int wantedHeight() const = 0;
    /// A control that belongs beside the title. The card takes ownership.
    virtual QWidget* createControl() { return nullptr; }

    virtual bool isExportable() const { return true; }
    /// What is on show, whole and in the light theme.
    virtual std::optional<FigureRecipe> figure() const = 0;
    virtual std::optional<Table> table() const { return std::nullopt; }

signals:
    void titleChanged();
};

} // namespace hopstep
