#include "core/report/sentences.h"

#include "core/network/cost_model.h"

namespace hopstep {
namespace {

QString entryList(const Graph& graph, std::span<const Entry> entries) {
    constexpr std::size_t most = 4;
    QStringList items;
    for (const Entry& entry : entries.first(std::min(entries.size(), most)))
        items.append(fill("D%1(%2)", subscript(toText(graph.name(entry.router))), graph.name(entry.destination)));
    return entries.size() > most ? fill(Tr::tr("%1 and %2 more"), items.join(", "), entries.size() - most)
                                 : listOf(items);
}

QString whyWrong(const Trace& trace, int step, const Verdict& verdict) {
    const Options& options = trace.options();
    if (trace.topologyAt(step).hasLiar())
        return Tr::tr("The network is quiet, but it believes a lie.");
    if (options.algorithm == Algorithm::Controller && !trace.topologyAt(step).isControllerUp())
        return Tr::tr("The controller is down, so the tables stay as they were, and some are wrong.");
    if (verdict.looping > 0)
        return Tr::tr("The network is quiet, but wrong: packets go round a loop.");
    if (options.algorithm == Algorithm::DistanceVector && options.loss > 0 && options.effectivePeriod() == 0)
        return Tr::tr("The network is quiet, but wrong: no periodic update repeats the lost vectors.");
    if (options.algorithm == Algorithm::DistanceVector && options.maximumCost)
        return fill(Tr::tr("The network is quiet, but paths that cost %1 or more count as ∞."),
                    *options.maximumCost);
    return Tr::tr("The network is quiet, but some tables are wrong.");
}

} // namespace

QString algorithmName(Algorithm algorithm) {
    switch (algorithm) {
    case Algorithm::DistanceVector: return Tr::tr("Distance vector");
    case Algorithm::LinkState: return Tr::tr("Link state");
    case Algorithm::Controller: return Tr::tr("Controller");
    case Algorithm::Traffic: return Tr::tr("Traffic");
    case Algorithm::Dijkstra: break;
    }
    return Tr::tr("Dijkstra");
}

QString costModelName(CostModel model) {
    switch (model) {
    case CostModel::Hops: return Tr::tr("Hop count");
    case CostModel::Bandwidth: return Tr::tr("Bandwidth");
    case CostModel::Delay: return Tr::tr("Delay");
    case CostModel::Distance: return Tr::tr("Map distance");
    case CostModel::Typed: break;
    }
    return Tr::tr("Typed cost");
}

QString standInNote(const Scenario& scenario) {
    const CostModel model = scenario.options.costModel;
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
    case Event::Kind::Honest: return fill(Tr::tr("%1 stops lying"), a);
    case Event::Kind::ControllerDown: return Tr::tr("controller fails");
    case Event::Kind::ControllerUp: break;
    }
    return Tr::tr("controller returns");
}

QString eventSentence(const Trace& trace, int phase) {
    const Event& event = *trace.phases[phase].event;
    const Network& network = trace.scenario->network;
    const std::string a = event.isOnController() ? "" : network.name(event.a);
    const std::string b = event.isOnLink() ? network.name(event.b) : "";
    const Topology& before = trace.phases[phase - 1].topology;
    if (before == trace.phases[phase].topology)
        return fill(Tr::tr("The event “%1” changes nothing, because that is already so."),
                    eventLabel(event, network));
    switch (event.kind) {
    case Event::Kind::Cost: {
        const Arc arc = trace.graph.arc(trace.graph.node(event.a), trace.graph.node(event.b));
        QString old = toText(before.nominal(arc));
        if (const Cost back = before.nominal(trace.graph.reverse(arc));
            !event.oneWay && back != before.nominal(arc))
            old += '/' + toText(back);
        return fill(event.oneWay ? Tr::tr("The cost from %1 to %2 changes from %3 to %4.")
                                 : Tr::tr("The cost of link %1–%2 changes from %3 to %4."),
                    a, b, old, event.cost);
    }
    case Event::Kind::Down: return fill(Tr::tr("Link %1–%2 fails."), a, b);
    case Event::Kind::Up: return fill(Tr::tr("Link %1–%2 returns."), a, b);
    case Event::Kind::Fail: return fill(Tr::tr("Router %1 stops."), a);
    case Event::Kind::Recover: return fill(Tr::tr("Router %1 restarts, knowing only its links."), a);
    case Event::Kind::Lie:
        return fill(trace.options().algorithm == Algorithm::DistanceVector
                        ? Tr::tr("%1 starts to lie: it claims a path of cost %2 to every router.")
                        : Tr::tr("%1 starts to lie: it claims that each of its links costs %2."),
                    a, event.cost);
    case Event::Kind::Honest: return fill(Tr::tr("%1 tells the truth again."), a);
    case Event::Kind::ControllerDown: return Tr::tr("The controller fails.");
    case Event::Kind::ControllerUp: break;
    }
    return Tr::tr("The controller returns.");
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

QString spreadSentence(const Trace& trace, int step, Node origin) {
    const std::vector<int> hops = hopCounts(trace.graph, trace.topologyAt(step), origin);
    const int t = trace.steps[step].t;
    std::vector<Node> reached;
    for (Node node = 0; node < trace.graph.size(); ++node)
        if (hops[node] == t)
            reached.push_back(node);
    const std::string& name = trace.graph.name(origin);
    if (t == 0)
        return fill(Tr::tr("At t = 0 only %1 knows its own state."), name);
    if (reached.empty())
        return fill(Tr::tr("By now %1's state at t = 0 can have reached every router that it ever will."), name);
    return fill(Tr::tr("At t = %1, %2's state at t = 0 can have reached %3."), t, name,
                listOf(trace.graph, reached));
}

Explanation explainEnding(const Trace& trace, int step, const Verdict& verdict) {
    const Graph& graph = trace.graph;
    if (trace.phaseAt(step).ending == Phase::Ending::StepLimit) {
        const int t = trace.steps[step].t;
        if (verdict.counting.empty())
            return {fill(Tr::tr("Not converged: the run stops at the step limit, t = %1."), t),
                    {Tr::tr("A higher step limit lets it go on.")},
                    true};
        return {
            fill(Tr::tr("Not converged: counting to infinity, stopped at the step limit, t = %1."), t),
            {fill(Tr::tr("Still counting: %1. A maximum cost would end it."), entryList(graph, verdict.counting))},
            true};
    }
    if (verdict.isRight() && !trace.topologyAt(step).isControllerUp() &&
        trace.options().algorithm == Algorithm::Controller)
        return {Tr::tr("The routers go on forwarding by the tables they have, which are right for now.")};
    if (verdict.isRight())
        return {Tr::tr("Converged: every router has its least costs.")};

    Explanation told{whyWrong(trace, step, verdict), {}, true};
    const int pairs = graph.size() * (graph.size() - 1);
    if (trace.topologyAt(step).hasLiar()) {
        std::vector<Node> victims;
        for (Node node = 0; node < graph.size(); ++node)
            if (verdict.capturedFrom[node] > 0)
                victims.push_back(node);
        told.details.append(fill(Tr::tr("Pairs captured: %1 of %2 (%3%)."), verdict.captured, pairs,
                                 qRound(100.0 * verdict.captured / pairs)));
        if (!victims.empty())
            told.details.append(fill(Tr::tr("Traffic is lost from %1."), listOf(graph, victims)));
    } else if (verdict.lostAtDeadLink > 0) {
        told.details.append(
            fill(Tr::tr("Pairs whose packets are lost at a dead link: %1 of %2."), verdict.lostAtDeadLink, pairs));
    } else if (!verdict.wrong.empty()) {
        told.details.append(fill(Tr::tr("Not the least cost: %1."), entryList(graph, verdict.wrong)));
    }
    return told;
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
        told.headline = fill(Tr::tr("Lost: %1 lied about its costs, and swallows the packet."), here);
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

} // namespace hopstep
