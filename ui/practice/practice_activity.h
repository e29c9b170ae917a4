#pragma once

#include "core/practice/practice.h"
#include "ui/document/workspace.h"

namespace hopstep {

/// Takes over the window while a student works the run out.
class PracticeActivity : public Activity {
public:
    /// Prepares the questions off the UI thread, and then begins. A fault is told in the banner.
    static void begin(Workspace& workspace, Algorithm algorithm);

    Picture picture() const override { return m_practice.course().picture(); }
    Explanation explanation() const override { return m_practice.explanation(); }
    QWidget* createPanel() override;
    void routerClicked(RouterId router) override;

    const Practice& practice() const { return m_practice; }
    /// Changes the practice, and has the window show it.
    void act(const std::function<void(Practice&)>& action);
    void restart() { begin(m_workspace, m_algorithm); }
    /// Gives the window back to the run, which then takes the student's side of each tie.
    void end();

private:
    PracticeActivity(Workspace& workspace, Algorithm algorithm, Practice practice)
        : m_workspace(workspace), m_algorithm(algorithm), m_practice(std::move(practice)) {}

    Workspace& m_workspace;
    Algorithm m_algorithm;
    Practice m_practice;
};

} // namespace hopstep
