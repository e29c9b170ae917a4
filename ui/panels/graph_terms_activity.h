#pragma once

#include "ui/document/workspace.h"

namespace hopstep {

/// Routers clicked in order are told to be a walk, a path or a cycle, and clicked links to be a tree or not.
class GraphTermsActivity : public Activity {
public:
    explicit GraphTermsActivity(Workspace& workspace) : m_workspace(workspace) {}

    Picture picture() const override;
    Explanation explanation() const override;
    QWidget* createPanel() override;
    void routerClicked(RouterId router) override;
    void linkClicked(int link) override;

private:
    Workspace& m_workspace;
    std::vector<RouterId> m_sequence;
    std::vector<int> m_links;
    bool m_linksLast = false;
};

} // namespace hopstep
