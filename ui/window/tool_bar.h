#pragma once

#include "ui/window/actions.h"

#include <QFrame>

namespace hopstep {

class DropButton;

/// Tools, algorithms, the router in focus, Options, Export and Present.
class ToolBar : public QFrame {
public:
    ToolBar(Workspace& workspace, const Actions& actions);
    /// Drops the list of routers, or edits the demands where the algorithm has no router in focus.
    void chooseRouter();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();

    Workspace& m_workspace;
    QWidget* m_algorithms;
    DropButton* m_algorithmMenu; ///< Stands in for them in a narrow window.
    DropButton* m_router;
};

} // namespace hopstep
