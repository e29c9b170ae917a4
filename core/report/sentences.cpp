#include "core/report/sentences.h"

#include "core/network/cost_model.h"

namespace hopstep {

QString entrySymbol(const Graph& graph, Entry entry) {
    return fill("D%1(%2)", subscript(toText(graph.name(entry.router))), graph.name(entry.destination));
}

QString entryList(const Graph& graph, const Sample<Entry>& entries) {
    constexpr int most = 4;
    QStringList items;
    for (const Entry& entry : std::span(entries.first).first(std::min(entries.count, most)))
        items.append(entrySymbol(graph, entry));
    return listOfSome(items, entries.count);
}

QString standInNote(const Scenario& scenario) {
    const CostModel model = scenario.options[setting::costModel];
    const int lacking = linksWithStandIns(scenario.network, model);
    if (lacking == 0)
        return {};
    return fill(model == CostModel::Bandwidth
                    ? Tr::tr("Links without a bandwidth: %1 of %2. They count as the slowest link.")
                : model == CostModel::Delay
                    ? Tr::tr("Links without a delay: %1 of %2. They take 1 ms for each 200 km, or 1 ms if they "
                             "have no distance.")
                    : Tr::tr("Links without a distance: %1 of %2. Their drawn length is used."),
                lacking, scenario.network.linkCount());
}

QString timeLabel(const Trace& trace, int step) {
    const Step& at = trace.steps[step];
    if (at.phase == 0)
        return fill("t = %1", at.t);
    return trace.phases.size() == 2 ? fill(Tr::tr("t = %1 after change"), at.t)
                                    : fill(Tr::tr("t = %1 after change %2"), at.t, at.phase);
}

QString earlierTimeLabel(const Trace& trace, int step, int now) {
    return trace.steps[step].phase == 0 && trace.steps[now].phase > 0
               ? fill(Tr::tr("t = %1 of the cold start"), trace.steps[step].t)
               : timeLabel(trace, step);
}

QString eventLabel(const Event& event, const Network& network) {
    const QString a = event.isOnController() ? QString() : toText(network.name(event.a));
    const QString link = event.isOnLink() ? a + (event.oneWay ? "→" : "–") + toText(network.name(event.b)) : a;
    switch (event.kind) {
    case Event::Kind::Cost: return fill(Tr::tr("%1 becomes %2"), link, event.cost);
    case Event::Kind::Down:
    case Event::Kind::Fail: return fill(Tr::tr("%1 fails"), link);
    case Event::Kind::Up: return fill(Tr::tr("%1 returns"), link);
    case Event::Kind::Recover: return fill(Tr::tr("%1 restarts"), a);
    case Event::Kind::Lie: return fill(Tr::tr("%1 claims %2"), a, event.cost);
    case Event::Kind::Leak: return fill(Tr::tr("%1 leaks"), network.systemOf(event.a).text);
    case Event::Kind::Hijack:
        return fill(Tr::tr("%1 hijacks %2"), network.systemOf(event.a).text, network.name(event.b));
    case Event::Kind::Honest: return fill(Tr::tr("%1 is honest again"), a);
    case Event::Kind::ControllerDown: return Tr::tr("controller fails");
    case Event::Kind::ControllerUp: break;
    }
    return Tr::tr("controller returns");
}

QString customerCycleNote(const std::vector<Policy>& policies) {
    QStringList names;
    for (const SystemName& system : customerCycle(policies))
        names << toText(system.text);
    if (names.isEmpty())
        return {};
    constexpr int mostNamed = 8;
    const QStringList shown = names.size() > mostNamed ? names.mid(0, mostNamed) << "…" : names;
    return fill(Tr::tr("These systems pay each other in a circle, so routes may never settle: %1."),
                shown.join(" → ") + " → " + names.front());
}

QString loopSentence(const Graph& graph, const Loops& loops) {
    std::vector<Node> cycle = loops.cycles.front();
    const std::string& destination = graph.name(loops.destination);
    if (cycle.size() == 2)
        return fill(Tr::tr("%1 and %2 each route to %3 through the other: a loop."), graph.name(cycle[0]),
                    graph.name(cycle[1]), destination);
    cycle.push_back(cycle.front());
    return fill(Tr::tr("Packets for %1 go round %2: a loop."), destination, pathText(graph, cycle));
}

QString outcomeWord(Outcome outcome) {
    switch (outcome) {
    case Outcome::Loop: return Tr::tr("loop");
    case Outcome::NoRoute: return Tr::tr("no route");
    case Outcome::LinkDown: return Tr::tr("link down");
    case Outcome::BlackHole: return Tr::tr("black hole");
    case Outcome::Delivered: break;
    }
    return Tr::tr("delivered");
}

QString packetPathText(const Graph& graph, const Packet& packet) {
    const QString path = pathText(graph, packet.path);
    return packet.outcome == Outcome::Delivered ? path : fill("%1 (%2)", path, outcomeWord(packet.outcome));
}

Explanation explainPacket(const Trace& trace, int step, const Journey& journey) {
    const Graph& graph = trace.graph;
    const Packet packet = sendPacket(trace, step, journey.from, journey.to);
    const std::size_t reached = std::min<std::size_t>(journey.hop, packet.path.size() - 1);
    const std::span<const Node> path = std::span(packet.path).first(reached + 1);
    const std::string& here = graph.name(path.back());
    const std::string& to = graph.name(journey.to);

    Explanation told;
    if (path.size() > 1)
        told.details = QStringList{pathText(graph, path), pathSum(graph, trace.topologyAt(step).actual(), path)};
    if (path.size() < packet.path.size()) {
        told.headline = fill(Tr::tr("%1 looks up %2 in its forwarding table and sends the packet to %3."), here, to,
                             graph.name(packet.path[reached + 1]));
        return told;
    }
    told.isAlarm = packet.outcome != Outcome::Delivered;
    switch (packet.outcome) {
    case Outcome::Delivered:
        told.headline = fill(Tr::tr("Delivered to %1 at a cost of %2."), to, packet.cost);
        break;
    case Outcome::Loop:
        told.headline = fill(Tr::tr("The packet for %1 is back at %2: it is caught in a loop."), to, here);
        break;
    case Outcome::NoRoute: told.headline = fill(Tr::tr("Dropped: %1 has no route to %2."), here, to); break;
    case Outcome::LinkDown:
        told.headline = fill(Tr::tr("Dropped: %1's table points to %2, but that link is down."), here,
                             graph.name(trace.route(step, path.back(), journey.to).nextHop));
        break;
    case Outcome::BlackHole:
        told.headline =
            trace.topologyAt(step).lie(path.back())
                ? fill(Tr::tr("Lost: %1 lied about its costs, and swallows the packet."), here)
                : fill(Tr::tr("Lost: %1 passes the prefix of %2 off as its own, and swallows the packet."), here,
                       to);
        break;
    }
    return told;
}

QString pathSum(const Graph& graph, const ArcCosts& costs, std::span<const Node> path) {
    constexpr std::size_t mostNamed = 5;
    constexpr std::size_t mostWritten = 20;
    QStringList symbols;
    QStringList values;
    Cost total;
    for (std::size_t i = 1; i < path.size(); ++i) {
        const Cost cost = costs[graph.arc(path[i - 1], path[i])];
        total += cost;
        if (path.size() <= mostNamed)
            symbols.append(fill("c(%1,%2)", graph.name(path[i - 1]), graph.name(path[i])));
        if (i <= mostWritten)
            values.append(i == mostWritten && i + 1 < path.size() ? "…" : toText(cost));
    }
    QStringList sides{symbols.join(" + "), values.size() > 1 ? values.join(" + ") : QString(), toText(total)};
    sides.removeAll(QString());
    return sides.join(" = ");
}

QString treePathText(const Graph& graph, const DijkstraRun& run, int step, Node router) {
    if (!run.estimate(step, router).cost.isFinite())
        return Tr::tr("no route");
    // Only the ends of a long path are written, so only they are looked up.
    std::vector<Node> path;
    for (Node v = router; v != noNode && path.size() <= longestWrittenPath; v = run.estimate(step, v).predecessor)
        path.insert(path.begin(), v);
    if (path.front() != run.source())
        path.insert(path.begin(), {run.source(), run.route(step, router).nextHop});
    return pathText(graph, path);
}

} // namespace hopstep
