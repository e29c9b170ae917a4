#include "ui/canvas/canvas_menu.h"

#include "ui/canvas/prompts.h"
#include "ui/document/edits.h"
#include "ui/widgets/controls.h"

namespace hopstep {
namespace {

/// Offers the events that `add` makes: for the end of the phase and, in the middle of one, for right now.
void addEventGroups(QMenu* menu, Workspace& workspace,
                    const std::function<void(QMenu*, std::optional<int>, const Topology&)>& add) {
    const std::shared_ptr<const Report> report = workspace.report();
    if (!report)
        return;
    const Phase& phase = report->trace().phaseAt(workspace.playback().step());
    const bool dijkstra = workspace.scenario().options.algorithm == Algorithm::Dijkstra;
    const int t = workspace.playback().moment().t;
    const bool atEnd = phase.firstStep + t >= phase.lastStep && phase.ending != Phase::Ending::Interrupted;
    addHeading(menu, atEnd      ? Tr::tr("Event after this step")
                     : dijkstra ? Tr::tr("Event after the last step")
                                : Tr::tr("Event once the network is quiet"));
    add(menu, std::nullopt, phase.topology);
    if (!atEnd)
        add(menu->addMenu(
                fill(dijkstra ? Tr::tr("Right now, after step %1") : Tr::tr("Right now, after t = %1"), t)),
            t, phase.topology);
}

void fillLinkMenu(QMenu* menu, Canvas& canvas, int index, const std::function<void(LinkEnds)>& showProperties) {
    Workspace& workspace = canvas.workspace();
    const Link link = workspace.network().links()[index];
    addEventGroups(menu, workspace, [&](QMenu* group, std::optional<int> at, const Topology& topology) {
        const Arc arc = workspace.report()->graph().forwardArc(index);
        group->addAction(Tr::tr("Change cost…"), [&canvas, link, at, present = topology.nominal(arc)] {
            promptEvent(canvas, {.kind = Event::Kind::Cost, .a = link.a, .b = link.b, .at = at}, present);
        });
        const Event event{
            .kind = topology.isCut(arc) ? Event::Kind::Up : Event::Kind::Down, .a = link.a, .b = link.b, .at = at};
        group->addAction(topology.isCut(arc) ? Tr::tr("Restore link") : Tr::tr("Fail link"),
                         [&workspace, event] { addEvent(workspace, event); });
    });
    addHeading(menu, Tr::tr("Edit the network"));
    menu->addAction(Tr::tr("Set the starting cost…"), [&canvas, link] { promptCost(canvas, endsOf(link)); });
    menu->addAction(Tr::tr("Properties"), [showProperties, link] { showProperties(endsOf(link)); });
    if (link.bend != 0)
        menu->addAction(Tr::tr("Straighten"), [&workspace, straight = link]() mutable {
            straight.bend = 0;
            workspace.edit(Tr::tr("Bend link"), [&](Scenario& scenario) { scenario.network.updateLink(straight); });
        });
    menu->addAction(Tr::tr("Delete"),
                    [&workspace, link] { removeSelection(workspace, {.links = {endsOf(link)}}); });
}

void addFocusToggle(QMenu* menu, Workspace& workspace, const QString& text, std::optional<RouterId> Focus::*field,
                    RouterId router) {
    QAction* action = menu->addAction(text, [&workspace, field, router](bool on) {
        workspace.refocus([&](Focus& focus) { focus.*field = on ? std::optional(router) : std::nullopt; });
    });
    action->setCheckable(true);
    action->setChecked(workspace.focus().*field == router);
}

void fillRouterMenu(QMenu* menu, Canvas& canvas, RouterId router) {
    Workspace& workspace = canvas.workspace();
    const Algorithm algorithm = workspace.scenario().options.algorithm;
    if (algorithm != Algorithm::Traffic)
        menu->addAction(Tr::tr("Make source"), [&workspace, router] { setSource(workspace, router); });
    if (algorithm != Algorithm::Traffic && algorithm != Algorithm::Dijkstra)
        menu->addAction(Tr::tr("Make destination"), [&workspace, router] { setDestination(workspace, router); });
    menu->addAction(Tr::tr("Show its forwarding table"), [&workspace, router] {
        workspace.refocus([router](Focus& focus) { focus.router = router; });
        emit workspace.partWanted(Part::Forwarding);
    });
    menu->addAction(Tr::tr("Send a packet from here"),
                    [&canvas, router] { canvas.reachFrom(router, Tool::Packet); });
    if (algorithm == Algorithm::DistanceVector && !workspace.scenario().options.asynchronous)
        addFocusToggle(menu, workspace, Tr::tr("Show how far its state spreads"), &Focus::spreadFrom, router);
    if (algorithm == Algorithm::LinkState) {
        addFocusToggle(menu, workspace, Tr::tr("Follow its advertisement"), &Focus::followed, router);
        menu->addAction(Tr::tr("Step Dijkstra on its map"),
                        [&workspace, router] { stepOwnMap(workspace, router); });
    }

    addEventGroups(menu, workspace, [&](QMenu* group, std::optional<int> at, const Topology& topology) {
        const Node node = workspace.report()->graph().node(router);
        const auto offer = [&](const QString& text, Event::Kind kind) {
            group->addAction(text, [&workspace, event = Event{.kind = kind, .a = router, .at = at}] {
                addEvent(workspace, event);
            });
        };
        if (topology.hasFailed(node))
            offer(Tr::tr("Restart router"), Event::Kind::Recover);
        else
            offer(Tr::tr("Fail router"), Event::Kind::Fail);
        if (topology.lie(node))
            offer(Tr::tr("Stop lying"), Event::Kind::Honest);
        else if (algorithm == Algorithm::DistanceVector || algorithm == Algorithm::LinkState)
            group->addAction(Tr::tr("Start lying…"), [&canvas, router, at] {
                promptEvent(canvas, {.kind = Event::Kind::Lie, .a = router, .at = at}, Cost::whole(1));
            });
    });
    addHeading(menu, Tr::tr("Edit the network"));
    menu->addAction(Tr::tr("Rename…"), [&canvas, router] { promptName(canvas, router); });
    menu->addAction(Tr::tr("Delete"), [&workspace, router] {
        removeSelection(workspace, workspace.selection().routers.contains(router) ? workspace.selection()
                                                                                  : Selection{{router}});
    });
}

} // namespace

void addControllerEvents(QMenu* menu, Workspace& workspace) {
    addEventGroups(menu, workspace, [&](QMenu* group, std::optional<int> at, const Topology& topology) {
        const bool up = topology.isControllerUp();
        const Event event{.kind = up ? Event::Kind::ControllerDown : Event::Kind::ControllerUp, .at = at};
        group->addAction(up ? Tr::tr("Fail the controller") : Tr::tr("Restore the controller"),
                         [&workspace, event] { addEvent(workspace, event); });
    });
}

bool fillCanvasMenu(QMenu* menu, Canvas& canvas, const Hit& hit, QPointF position,
                    const std::function<void(LinkEnds)>& showProperties) {
    const int router = hit.label && hit.label->kind == Label::Kind::Badge ? hit.label->owner : hit.router;
    if (router >= 0)
        fillRouterMenu(menu, canvas, canvas.workspace().network().routers()[router].id);
    else if (canvas.placed().controller.contains(canvas.unitsAt(position) * canvas.zoom()))
        addControllerEvents(menu, canvas.workspace());
    else if (hit.link >= 0)
        fillLinkMenu(menu, canvas, hit.link, showProperties);
    return !menu->isEmpty();
}

} // namespace hopstep
