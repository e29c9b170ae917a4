#include "ui/practice/practice_activity.h"

#include "ui/practice/practice_panel.h"

namespace hopstep {

void PracticeActivity::begin(Workspace& workspace, Algorithm algorithm) {
    const std::shared_ptr<const Scenario> scenario = workspace.document().shared();
    workspace.fileTask().start(
        Tr::tr("Preparing the questions…"),
        [scenario, algorithm](Job* job) { return Practice(*scenario, algorithm, job); },
        [&workspace, scenario, algorithm](Practice practice) {
            if (!sameRun(*scenario, workspace.scenario()))
                return;
            workspace.edit(Tr::tr("Choose algorithm"),
                           [algorithm](Scenario& edited) { edited.options.algorithm = algorithm; });
            workspace.notify({});
            workspace.beginActivity(new PracticeActivity(workspace, algorithm, std::move(practice)));
        },
        [&workspace](const QString& why) {
            workspace.notify({why, true});
        });
}

QWidget* PracticeActivity::createPanel() {
    return new PracticePanel(*this);
}

void PracticeActivity::routerClicked(RouterId router) {
    if (m_practice.isFinished() || m_practice.question().kind != Question::Kind::Choice)
        return;
    act([name = toText(m_workspace.network().name(router))](Practice& practice) {
        practice.type(0, name);
        practice.check();
    });
}

void PracticeActivity::act(const std::function<void(Practice&)>& action) {
    action(m_practice);
    emit changed();
}

void PracticeActivity::end() {
    Workspace& workspace = m_workspace;
    const std::vector<RouterId> prefer = m_practice.course().preference();
    workspace.endActivity();
    if (!prefer.empty())
        workspace.edit(Tr::tr("Break ties as in practice"),
                       [&](Scenario& scenario) { scenario.options.prefer = prefer; });
}

} // namespace hopstep
