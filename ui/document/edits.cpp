#include "ui/document/edits.h"

#include "core/report/sentences.h"
#include "core/routing/dijkstra_trace.h"
#include "core/routing/link_state.h"

namespace hopstep {

QString costsText(const Link& link) {
    return link.forward == link.backward ? toText(link.forward) : fill("%1/%2", link.forward, link.backward);
}

void setCosts(Link& link, const QString& text) {
    const qsizetype slash = text.indexOf('/');
    link.forward = Cost::parse(text.left(slash).toStdString());
    link.backward = Cost::parse(text.mid(slash + 1).toStdString());
}

std::string nameFrom(const QString& text) {
    return text.trimmed().normalized(QString::NormalizationForm_C).toStdString();
}

std::optional<RouterId> addRouter(Workspace& workspace, Point position) {
    std::optional<RouterId> added;
    workspace.edit(Tr::tr("Add router"), [&](Scenario& scenario) {
        added = scenario.network.addRouter(nextRouterName(scenario.network), position);
        // Without this, adding a router whose name sorts first would move the source.
        if (!scenario.options.source)
            scenario.options.source =
                workspace.network().routers().empty() ? *added : workspace.network().inNameOrder().front();
    });
    return added;
}

void removeSelection(Workspace& workspace, const Selection& selection) {
    const std::shared_ptr<const Scenario> before = workspace.document().shared();
    const std::vector<RouterId> routers(selection.routers.begin(), selection.routers.end());
    const std::vector<LinkEnds> links(selection.links.begin(), selection.links.end());
    workspace.edit(Tr::tr("Delete"), [&](Scenario& scenario) {
        scenario.removeLinks(links);
        scenario.removeRouters(routers);
    });
    QStringList events;
    for (const Event& event : before->events)
        if (std::ranges::count(workspace.scenario().events, event) == 0)
            events.append(eventLabel(event, before->network));
    QStringList told;
    if (!events.isEmpty())
        told.append(fill(Tr::tr("These events went with it: %1."), listOf(events)));
    if (workspace.scenario().demands.size() < before->demands.size())
        told.append(Tr::tr("Its traffic demands went with it."));
    if (!told.isEmpty())
        workspace.notify({told.join(' ') + ' ' + Tr::tr("Undo brings everything back.")});
}

void moveRouters(Workspace& workspace, const std::set<RouterId>& routers, Point offset,
                 Document::GestureId gesture) {
    workspace.edit(
        Tr::tr("Move"),
        [&](Scenario& scenario) {
            for (const RouterId id : routers) {
                const Point from = scenario.network.router(id).position.value_or(Point{});
                scenario.network.move(id, {from.x + offset.x, from.y + offset.y});
            }
        },
        gesture);
}

void editOptions(Workspace& workspace, const QString& name, const std::function<void(Options&)>& change) {
    workspace.edit(name, [&](Scenario& scenario) {
        change(scenario.options);
        checkOptions(scenario.options);
    });
}

void setSource(Workspace& workspace, RouterId router) {
    editOptions(workspace, Tr::tr("Choose source"), [=](Options& options) { options.source = router; });
    workspace.refocus([](Focus& focus) {
        focus.router.reset();
        focus.fromSource = true;
    });
}

void setDestination(Workspace& workspace, RouterId router) {
    editOptions(workspace, Tr::tr("Choose destination"), [=](Options& options) { options.destination = router; });
    workspace.refocus([](Focus& focus) { focus.fromSource = false; });
}

void addEvent(Workspace& workspace, const Event& event) {
    const int phase =
        std::min(workspace.playback().moment().phase, static_cast<int>(workspace.scenario().events.size()));
    const auto destination = [&workspace] {
        return workspace.report() && !workspace.view().fromSource ? workspace.view().destination : noNode;
    };
    const Node shownBefore = destination();
    const bool added = workspace.edit(Tr::tr("Add event"), [&](Scenario& scenario) {
        checkEvent(event, scenario.network);
        scenario.events.insert(scenario.events.begin() + phase, event);
        std::erase_if(scenario.options.picks, [&](const Pick& pick) { return pick.phase > phase; });
    });
    if (!added)
        return;
    workspace.playback().seek(Playback::Moment{phase + 1, 0});
    if (const Node shown = destination(); shown != shownBefore && shown != noNode)
        workspace.notify({fill(Tr::tr("The canvas now shows the routes to %1, which the events disturb most."),
                               workspace.report()->name(shown))});
}

void removeEvent(Workspace& workspace, int index) {
    workspace.edit(Tr::tr("Remove event"), [&](Scenario& scenario) {
        scenario.events.erase(scenario.events.begin() + index);
        std::erase_if(scenario.options.picks, [&](const Pick& pick) { return pick.phase > index; });
    });
}

bool takeTiedRouter(Workspace& workspace, RouterId router) {
    const std::shared_ptr<const Report> report = workspace.report();
    const auto* trace = report ? dynamic_cast<const DijkstraTrace*>(&report->trace()) : nullptr;
    if (!trace)
        return false;
    const int step = workspace.playback().step();
    const Node node = trace->graph.node(router);
    if (std::ranges::count(trace->runAt(step).tiedAt(trace->steps[step].t), node) == 0)
        return false;
    editOptions(workspace, Tr::tr("Break tie"),
                [&](Options& options) { options.prefer = preferenceFor(*trace, step, node); });
    return true;
}

void deliverNext(Workspace& workspace, int message) {
    const std::shared_ptr<const Report> report = workspace.report();
    const Graph& graph = report->graph();
    const Arc arc = report->trace().messages[message].arc;
    const Playback::Moment now = workspace.playback().moment();
    editOptions(workspace, Tr::tr("Deliver message"), [&](Options& options) {
        // Later picks were made in a future that no longer comes.
        std::erase_if(options.picks, [&](const Pick& pick) {
            return std::pair(pick.phase, pick.t) > std::pair(now.phase, now.t);
        });
        options.picks.push_back({now.phase, now.t + 1, graph.id(graph.tail(arc)), graph.id(graph.head(arc))});
    });
    workspace.playback().seek(Playback::Moment{now.phase, now.t + 1});
}

void stepOwnMap(Workspace& workspace, RouterId router) {
    const std::shared_ptr<const Report> report = workspace.report();
    const auto* trace = report ? dynamic_cast<const LinkStateTrace*>(&report->trace()) : nullptr;
    if (!trace)
        return;
    const int step = workspace.playback().step();
    Scenario own = trace->scenarioAt(step, trace->graph.node(router), workspace.scenario());
    own.title =
        fill(Tr::tr("%1's map at %2"), workspace.network().name(router), timeLabel(*trace, step)).toStdString();
    workspace.document().visit(std::move(own));
}

} // namespace hopstep
