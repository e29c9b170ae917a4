#include "core/protocols/bgp/bgp_judge.h"

#include "core/formats/values.h"
#include "core/protocols/bgp/bgp_teaching.h"
#include "core/simulation/dijkstra.h"

namespace hopstep {

void checkSettled(const Trace& trace, int step) {
    const Phase& phase = trace.phaseAt(step);
    if (phase.ending == Phase::Ending::Cycle)
        throw errorFrom(Tr::tr("BGP never settles on this network, so there are no right routes to ask for."));
    if (phase.ending != Phase::Ending::Quiet || step != phase.lastStep)
        throw errorFrom(
            fill(Tr::tr("BGP has not settled at step %1, and only settled routes can be asked for."), step));
}

std::vector<Node> foreignPrefixes(const BgpTrace& trace, int step, Node router) {
    std::vector<Node> prefixes;
    for (Node prefix = 0; prefix < trace.graph.size(); ++prefix)
        if (trace.graph.system(prefix) != trace.graph.system(router) &&
            trace.best(step, router, prefix).path != AsPath::Empty)
            prefixes.push_back(prefix);
    return prefixes;
}

AsPathJudge::AsPathJudge(const BgpReport& report, int step, Node router, Node prefix)
    : m_report(report), m_trace(report.bgp()), m_step(step), m_router(router), m_prefix(prefix),
      m_own(graph().system(router)) {}

std::vector<PathOffer> AsPathJudge::bestOffers(Node router) const {
    const Contest contest(m_trace, m_step, router, m_prefix);
    std::vector<PathOffer> offers;
    for (const Contest::Entrant& entrant : contest.entrants())
        if (&entrant == contest.winner() || entrant.lostOn == Rule::Name)
            offers.push_back(entrant.offer);
    return offers;
}

std::vector<AsPathJudge::Departure> AsPathJudge::departures(Node router) const {
    std::vector<Departure> all;
    for (const PathOffer& offer : bestOffers(router))
        for (const PathOffer& outside : offer.isInternal ? bestOffers(offer.from) : std::vector{offer})
            all.push_back({offer.isInternal ? offer.from : router, outside.from});
    return all;
}

bool AsPathJudge::mayHold(Node router, std::span<const System> path) const {
    std::set<Node> reached{router};
    for (const System system : path)
        for (const Node from : std::exchange(reached, {}))
            for (const Departure departure : departures(from))
                if (graph().system(departure.beyond) == system)
                    reached.insert(departure.beyond);
    return std::ranges::any_of(
        reached, [&](Node last) { return m_trace.best(m_step, last, m_prefix).path == AsPath::Empty; });
}

bool AsPathJudge::mayLeaveBy(Departure departure, std::span<const System> path) const {
    return graph().system(departure.beyond) == path.front() && mayHold(departure.beyond, path.subspan(1));
}

bool AsPathJudge::hasTie() const {
    std::set<Node> exits;
    for (const Departure departure : departures(m_router))
        exits.insert(departure.exit);
    for (std::set<Node> reached{m_router}; !reached.empty();) {
        std::set<System> systems;
        for (const Node from : std::exchange(reached, {})) {
            for (const Departure departure : departures(from)) {
                reached.insert(departure.beyond);
                systems.insert(graph().system(departure.beyond));
            }
        }
        if (systems.size() > 1)
            return true;
    }
    return exits.size() > 1;
}

Node AsPathJudge::decisiveTie() const {
    for (Node router = 0; router < graph().size(); ++router) {
        std::set<bool> kinds;
        for (const PathOffer& offer :
             graph().system(router) == m_own ? std::vector<PathOffer>() : bestOffers(router))
            kinds.insert(m_trace.policyAt(router).isProviderOrPeer(m_trace.paths.first(offer.path)));
        if (kinds.size() > 1)
            return router;
    }
    return noNode;
}

bool AsPathJudge::isNextHop(Node hop) const {
    const int phase = m_trace.steps[m_step].phase;
    const Arc link = graph().arc(m_router, hop);
    return std::ranges::any_of(departures(m_router), [&](Departure way) {
        return hop == way.beyond || hop == way.exit ||
               (link != noArc && !graph().joinsSystems(link) &&
                m_trace.topologyAt(m_step).actual()[link] + m_trace.inside(phase, hop, way.exit).cost ==
                    m_trace.inside(phase, m_router, way.exit).cost);
    });
}

AsPathJudge::Path AsPathJudge::cheapestPath() const {
    const DijkstraRun run = dijkstra(graph(), m_trace.topologyAt(m_step).actual(), m_router);
    Path path;
    for (const Node router : run.path(run.lastStep(), m_prefix))
        if (graph().system(router) != (path.empty() ? m_own : path.back()))
            path.push_back(graph().system(router));
    return path;
}

QString AsPathJudge::pathAnswer() const {
    return hasRoute() ? m_report.wholePathText(best().path) : Tr::tr("no route");
}

QString AsPathJudge::exitAnswer() const {
    return hasRoute() ? m_report.name(m_trace.exitOf(m_step, m_router, m_prefix)) : "–";
}

QString AsPathJudge::solution() const {
    const Explanation why = m_report.why({Subject::Kind::Route, m_step, m_router, m_prefix});
    if (!hasRoute())
        return why.headline;
    const QString route = hasChoiceOfExit(graph(), m_router)
                              ? fill(Tr::tr("For %1, the AS path is [%2] and the exit is %3."),
                                     m_report.name(m_prefix), pathAnswer(), exitAnswer())
                              : fill(Tr::tr("For %1, the AS path is [%2]."), m_report.name(m_prefix), pathAnswer());
    return (QStringList{route} + why.details).join(' ');
}

Mistake AsPathJudge::wrong(Cause cause, const QString& diagnosis) const {
    if (const Node tied = cause == Cause::Unreadable || cause == Cause::NotNeighbour ? noNode : decisiveTie();
        tied != noNode)
        return {
            Cause::Unreadable,
            fill(
                Tr::tr(
                    "This is not the route if the first name wins the tie at %1, which decides what is passed on."),
                m_report.name(tied)),
            solution()};
    return {cause, diagnosis, solution()};
}

Node AsPathJudge::exitIn(const AnswerCell& cell) const {
    if (!cell.namesRouters() || !hasChoiceOfExit(graph(), m_router))
        return noNode;
    const std::vector<Node>& named = *cell.routers;
    const bool isOne = named.size() == 1 || (named.size() == 2 && graph().system(named[1]) != m_own);
    return isOne && graph().system(named[0]) == m_own ? named[0] : noNode;
}

Finding AsPathJudge::judge(const AnswerCell& pathCell, const AnswerCell& exitCell) const {
    const Node exit = exitIn(exitCell);
    const bool saysNoRoute = !pathCell.text.isEmpty() && pathCell.systems.empty() &&
                             (pathCell.isBlank() || pathCell.claim.cost == Cost::infinity());
    Finding finding;
    if (saysNoRoute) {
        // A dash may also mean that no system lies between.
        const bool isDash = std::ranges::none_of(pathCell.text, [](QChar c) { return c.isLetter(); });
        if (exit != noNode || (isDash && hasRoute() && m_trace.paths.length(best().path) == 1))
            return wrong(Cause::Unreadable,
                         Tr::tr("Write the systems on the way, or else “no route” without an exit."));
        return judgeNoRoute();
    }
    if (!pathCell.text.isEmpty()) {
        Path path = pathCell.systems;
        if (path.empty())
            return wrong(Cause::Unreadable,
                         fill(Tr::tr("“%1” is not a list of this network's systems."), shortened(pathCell.text)));
        if (path.front() == m_own)
            path.erase(path.begin());
        finding = judgePath(path, exit);
    } else if (exit != noNode) {
        finding = judgeExit(exit);
    }
    const bool isExitUnread = exit == noNode && hasChoiceOfExit(graph(), m_router) && !exitCell.text.isEmpty() &&
                              (hasRoute() || !exitCell.isBlank());
    if (!finding && isExitUnread)
        return wrong(Cause::Unreadable, fill(Tr::tr("The exit is one router of %1: the last on the way."),
                                             m_report.systemName(m_own)));
    return finding;
}

Finding AsPathJudge::judgeNoRoute() const {
    if (!hasRoute())
        return std::nullopt;
    return wrong(Cause::LeftOut,
                 fill(Tr::tr("%1 is offered a route to %2."), m_report.name(m_router), m_report.name(m_prefix)));
}

Finding AsPathJudge::judgeExit(Node exit) const {
    if (std::ranges::count(departures(m_router), exit, &Departure::exit) > 0)
        return std::nullopt;
    const BestRoute& held = m_trace.best(m_step, exit, m_prefix);
    if (hasRoute() && held.isLearned() && !held.isInternal)
        return farExit(exit);
    return wrong(Cause::NotOffered, fill(Tr::tr("No best offer for %1 enters the system at %2."),
                                         m_report.name(m_prefix), m_report.name(exit)));
}

Finding AsPathJudge::judgePath(const Path& path, Node exit) const {
    const Finding impossible = path.empty() ? Finding() : ruledOut(path, exit);
    if (!path.empty() && !impossible && std::ranges::any_of(departures(m_router), [&](Departure way) {
            return (exit == noNode || way.exit == exit) && mayLeaveBy(way, path);
        }))
        return std::nullopt;
    // It may be cut short, written backwards, or two paths that tie.
    const System origin = graph().system(m_prefix);
    if (path.empty() || path.back() != origin || std::set(path.begin(), path.end()).size() < path.size())
        return wrong(Cause::Unreadable, fill(Tr::tr("Write one path, with each system once, from the next system "
                                                    "to the one that offers %1 as its own."),
                                             m_report.name(m_prefix)));
    return impossible ? *impossible : diagnose(path, exit);
}

Finding AsPathJudge::ruledOut(const Path& path, Node exit) const {
    const Topology& topology = m_trace.topologyAt(m_step);
    const auto name = [this](System system) { return m_report.systemName(system); };
    const auto isLinked = [&](Node router, System other) {
        for (const Arc arc : graph().arcsFrom(router))
            if (graph().system(graph().head(arc)) == other && topology.actual()[arc].isFinite())
                return true;
        return false;
    };
    if (std::ranges::count(path, m_own) > 0)
        return wrong(Cause::NotOffered,
                     fill(Tr::tr("A path that holds %1 itself is a loop, and is dropped."), name(m_own)));
    const auto before = [&](std::size_t place) { return place == 0 ? m_own : path[place - 1]; };
    for (std::size_t i = 0; i < path.size(); ++i)
        if (std::ranges::none_of(graph().members(before(i)),
                                 [&](Node router) { return isLinked(router, path[i]); }))
            return wrong(Cause::NotNeighbour,
                         fill(Tr::tr("No link leads from %1 to %2."), name(before(i)), name(path[i])));
    for (std::size_t i = 0; i + 1 < path.size(); ++i) {
        const SystemPolicy& policy = m_trace.policyOf(path[i]);
        const auto role = [&](System other) {
            return policy.relationTo(other) == Relation::Peer ? Tr::tr("peer") : Tr::tr("provider");
        };
        if (policy.withholds(path[i + 1], before(i)) && !topology.misconduct().leaks.contains(path[i]))
            return wrong(Cause::UnpaidRoute, fill(Tr::tr("%1 does not pass a route from its %2 %3 to its %4 %5. "
                                                         "Neither would pay it for the traffic."),
                                                  name(path[i]), role(path[i + 1]), name(path[i + 1]),
                                                  role(before(i)), name(before(i))));
    }
    if (exit != noNode && !isLinked(exit, path.front()))
        return wrong(Cause::NotOffered,
                     fill(Tr::tr("No link leads from %1 to %2."), m_report.name(exit), name(path.front())));
    return std::nullopt;
}

Mistake AsPathJudge::diagnose(const Path& path, Node exit) const {
    const SystemPolicy& policy = m_trace.policyOf(m_own);
    const int phase = m_trace.steps[m_step].phase;
    const bool isLonger = hasRoute() && std::ssize(path) > m_trace.paths.length(best().path);
    if (isLonger && path == cheapestPath())
        return wrong(Cause::CheapestPath, Tr::tr("This is the way of least cost, but BGP does not add up costs. "
                                                 "After preference, it counts the systems on the path."));

    std::vector<Node> offeredAt;
    for (const Node gateway : graph().members(m_own))
        for (const Arc arc : graph().arcsFrom(gateway))
            if ((exit == noNode || gateway == exit) && m_trace.topologyAt(m_step).actual()[arc].isFinite() &&
                m_trace.inside(phase, m_router, gateway).cost.isFinite() &&
                mayLeaveBy({gateway, graph().head(arc)}, path))
                offeredAt.push_back(gateway);
    if (offeredAt.empty() || !hasRoute())
        return wrong(Cause::NotOffered, fill(Tr::tr("This path does not reach %1 as an offer. A router passes on "
                                                    "only the one route that it has chosen itself."),
                                             m_report.name(exit == noNode ? m_router : exit)));
    if (policy.preferenceFor(path.front()) != policy.preferenceFor(m_trace.paths.first(best().path)))
        return wrong(Cause::PreferenceIgnored, fill(Tr::tr("%1 has an offer of higher preference than that of %2. "
                                                           "Preference comes before length and cost."),
                                                    m_report.systemName(m_own), m_report.systemName(path.front())));
    if (isLonger)
        return wrong(Cause::LongerPath, Tr::tr("An offer of the same preference has a shorter AS path."));
    return farExit(offeredAt.front());
}

Mistake AsPathJudge::farExit(Node exit) const {
    return wrong(
        Cause::FarExit,
        fill(Tr::tr("An offer that is as good has its exit nearer to %1 than %2. Only the cost inside %3 counts."),
             m_report.name(m_router), m_report.name(exit), m_report.systemName(m_own)));
}

} // namespace hopstep
