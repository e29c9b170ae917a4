#include "ui/document/workspace.h"

#include "core/report/sentences.h"

namespace hopstep {
namespace {

/// The options of one side. The left is without the cure, and the right with it.
Options optionsOfSide(Options options, Twin twin, int side) {
    constexpr Cost ripInfinity = Cost::whole(16);
    switch (twin) {
    case Twin::PoisonedReverse: options.poisonedReverse = side == 1; break;
    case Twin::SplitHorizon:
        options.poisonedReverse = false;
        options.splitHorizon = side == 1;
        break;
    case Twin::MaximumCost:
        options.maximumCost = side == 1 ? std::optional(options.maximumCost.value_or(ripInfinity)) : std::nullopt;
        break;
    case Twin::LinkState: options.algorithm = side == 1 ? Algorithm::LinkState : options.algorithm; break;
    case Twin::None: break;
    }
    return options;
}

} // namespace

Workspace::Workspace() {
    m_packetTimer.setInterval(800);
    connect(&m_packetTimer, &QTimer::timeout, this, &Workspace::advancePacket);
    connect(&m_document, &Document::changed, this, &Workspace::onDocumentChanged);
    connect(&m_document, &Document::replaced, this, [this] {
        m_running.reset();
        m_annotated.reset();
        m_selection = {};
        endActivity();
        m_focus = {};
        m_packet.reset();
        m_twin = Twin::None;
        m_playback.setReports({});
        m_playback.seek(Playback::Moment{});
        notify({});
        emit fitWanted();
    });
    connect(&m_document, &Document::saved, this, [this] {
        m_annotated = m_document.home();
        emit changed();
    });
    connect(&m_document, &Document::visitChanged, this, [this] {
        const Playback::Moment left = m_playback.moment();
        m_running.reset();
        m_playback.setReports({});
        m_playback.seek(m_document.isVisiting() ? Playback::Moment{} : m_homeMoment);
        m_homeMoment = left;
    });
    connect(&m_playback, &Playback::moved, this, [this](bool single) {
        m_asked = m_pointed = {};
        m_pointedRouter = noNode;
        m_packetHop = INT32_MAX;
        emit changed();
        if (single)
            emit stepped();
    });
}

bool Workspace::edit(const QString& name, const Document::Change& change, Document::GestureId gesture) {
    try {
        m_document.edit(name, change, gesture);
        return true;
    } catch (const Error& error) {
        notify({describe(error), true});
        return false;
    }
}

void Workspace::reword(const Document::Change& change) {
    if (m_annotated)
        m_annotated = changedCopy(*m_annotated, change);
    m_document.reword(change);
    startRun(); // Exports take their title from the run's own copy of the scenario.
}

void Workspace::onDocumentChanged() {
    forgetWhatIsGone();
    if (!m_document.isVisiting() && (!m_annotated || m_annotated->notes != scenario().notes))
        m_annotated = m_document.shared();
    const std::shared_ptr<const Scenario> before = std::exchange(m_running, m_document.shared());
    if (before && sameRun(*before, scenario())) {
        const bool onlyLooks = before->options == scenario().options && before->notes == scenario().notes;
        if (onlyLooks)
            emit shapeChanged();
        else
            emit changed();
        return;
    }
    if (before && before->options.costModel != scenario().options.costModel)
        notify({standInNote(scenario())});
    const bool otherAlgorithm = before && before->options.algorithm != scenario().options.algorithm;
    if (otherAlgorithm) {
        m_focus = {.router = m_focus.router, .markWrong = m_focus.markWrong};
        m_packet.reset();
    }
    if (scenario().options.algorithm != Algorithm::DistanceVector)
        m_twin = Twin::None;
    endActivity();
    startRun();
    if (otherAlgorithm)
        m_playback.seek(Playback::Moment{m_playback.moment().phase, 0});
}

void Workspace::forgetWhatIsGone() {
    const Network& now = network();
    std::erase_if(m_selection.routers, [&](RouterId id) { return !now.contains(id); });
    std::erase_if(m_selection.links, [&](const LinkEnds& ends) { return !now.link(ends.first, ends.second); });
    for (std::optional<RouterId>* chosen : {&m_focus.router, &m_focus.spreadFrom, &m_focus.followed})
        if (*chosen && !now.contains(**chosen))
            chosen->reset();
    if (m_packet && !(now.contains(m_packet->first) && now.contains(m_packet->second)))
        m_packet.reset();
}

void Workspace::startRun() {
    using Reports = std::vector<std::shared_ptr<const Report>>;
    m_runFault.clear();
    if (network().routers().empty()) {
        m_runTask.cancel();
        m_playback.setReports({});
        return;
    }
    const auto work = [shared = m_document.shared(), twin = m_twin](Job* job) {
        if (twin == Twin::None)
            return Reports{Report::prepare(shared, job)};
        Reports reports;
        for (const int side : {0, 1}) {
            auto variant = std::make_shared<Scenario>(*shared);
            variant->options = optionsOfSide(shared->options, twin, side);
            reports.push_back(Report::prepare(variant, job));
        }
        return reports;
    };
    m_runTask.start(
        Tr::tr("Computing the run…"), work, [this](Reports reports) { m_playback.setReports(std::move(reports)); },
        [this](const QString& why) {
            m_runFault = why;
            m_playback.setReports({});
        });
    if (m_runTask.isRunning())
        m_playback.setReports({});
}

void Workspace::cancelRun() {
    if (!m_runTask.isRunning())
        return;
    m_runTask.cancel();
    m_runFault = Tr::tr("It was cancelled. Change the network or an option to start it again.");
    emit changed();
}

void Workspace::setTwin(Twin twin) {
    if (std::exchange(m_twin, twin) != twin)
        startRun();
}

QString Workspace::sideName(int side) const {
    switch (m_twin) {
    case Twin::PoisonedReverse:
        return side == 0 ? Tr::tr("Without poisoned reverse") : Tr::tr("With poisoned reverse");
    case Twin::SplitHorizon: return side == 0 ? Tr::tr("Without split horizon") : Tr::tr("With split horizon");
    case Twin::MaximumCost:
        return side == 0
                   ? Tr::tr("No maximum cost")
                   : fill(Tr::tr("Maximum cost %1"), *optionsOfSide(scenario().options, m_twin, 1).maximumCost);
    case Twin::LinkState: return side == 0 ? Tr::tr("Distance vector") : Tr::tr("Link state");
    case Twin::None: break;
    }
    return {};
}

void Workspace::setTool(Tool tool) {
    const Tool before = std::exchange(m_tool, tool);
    if (before == tool)
        return;
    if (before == Tool::Packet)
        m_packet.reset();
    emit changed();
}

void Workspace::select(Selection selection) {
    if (selection == m_selection)
        return;
    m_selection = std::move(selection);
    // Dijkstra's panels are all about the source, so picking a router up to move it leaves them alone.
    if (m_selection.routers.size() == 1 && scenario().options.algorithm != Algorithm::Dijkstra)
        m_focus.router = *m_selection.routers.begin();
    emit changed();
}

void Workspace::refocus(const std::function<void(Focus&)>& change) {
    const Focus before = m_focus;
    change(m_focus);
    if (m_focus == before)
        return;
    m_asked = {};
    emit changed();
}

void Workspace::ask(const Subject& subject, int side) {
    m_asked = subject;
    m_askedSide = side;
    m_packet.reset();
    emit changed();
}

void Workspace::traceBack(const Subject& subject, int side) {
    if (!report(side))
        return;
    const Step step = report(side)->trace().steps[subject.step];
    m_focus.router = report(side)->graph().id(subject.router);
    if (!m_selection.routers.contains(*m_focus.router))
        m_selection = {};
    m_playback.seek(Playback::Moment{step.phase, step.t});
    ask(subject, side);
}

void Workspace::point(const Subject& route, Node router) {
    if (route == m_pointed && router == m_pointedRouter)
        return;
    m_pointed = route;
    m_pointedRouter = router;
    emit pointerMoved();
}

void Workspace::sendPacket(RouterId from, RouterId to) {
    m_playback.setPlaying(false);
    m_packet = {from, to};
    m_asked = {};
    m_packetHop = m_animated ? 0 : INT32_MAX;
    m_packetTimer.start();
    emit changed();
    emit partWanted(Part::Forwarding);
}

void Workspace::advancePacket() {
    std::size_t longest = 0;
    for (int side = 0; m_packet && side < m_playback.sideCount(); ++side) {
        const View shown = view(side);
        longest = std::max(
            longest, hopstep::sendPacket(report(side)->trace(), shown.step, shown.journey->from, shown.journey->to)
                         .path.size());
    }
    if (static_cast<std::size_t>(m_packetHop) + 1 >= longest) {
        m_packetTimer.stop();
        return;
    }
    ++m_packetHop;
    emit changed();
}

void Workspace::dismiss() {
    m_packet.reset();
    m_asked = {};
    m_selection = {};
    m_focus.spreadFrom.reset();
    m_focus.followed.reset();
    emit changed();
}

void Workspace::beginActivity(Activity* activity) {
    endActivity();
    m_playback.setPlaying(false);
    m_tool = Tool::Select;
    setTwin(Twin::None);
    m_activity = activity;
    activity->setParent(this);
    connect(activity, &Activity::changed, this, &Workspace::changed);
    emit activityChanged();
    dismiss();
}

void Workspace::endActivity() {
    Activity* ended = std::exchange(m_activity, nullptr);
    if (!ended)
        return;
    ended->disconnect(this);
    emit activityChanged();
    ended->deleteLater();
    emit changed();
}

void Workspace::setTextScale(double scale) {
    m_textScale = scale;
    emit changed();
}

} // namespace hopstep
