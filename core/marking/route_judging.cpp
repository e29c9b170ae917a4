#include "core/marking/route_judging.h"

#include "core/formats/values.h"
#include "core/report/text.h"
#include "core/routing/packet.h"

#include <algorithm>

namespace hopstep {
namespace {

/// Blank, and the maximum cost, stand for ∞.
Cost claimedCost(const Trace& trace, const Claim& claim) {
    return !claim.cost || claim.cost == trace.options().maximumCost ? Cost::infinity() : *claim.cost;
}

Mistake diagnoseVectorCost(const VectorTrace& trace, int step, Entry entry, Cost given) {
    const auto name = [&](Node router) { return toText(trace.graph.name(router)); };
    const QString x = name(entry.router), y = name(entry.destination);
    const Cost right = trace.route(step, entry.router, entry.destination).cost;
    const std::vector<Offer> offers = trace.offers(step, entry.router, entry.destination);
    const auto offerWhere = [&](const auto& test) {
        const auto found = std::ranges::find_if(offers, test);
        return found == offers.end() || !given.isFinite() ? noNode : found->neighbour;
    };
    const auto sumAt = [&](int when, const Offer& offer) {
        return offer.linkCost + trace.route(when, offer.neighbour, entry.destination).cost;
    };

    if (step > 0 && given == trace.route(step - 1, entry.router, entry.destination).cost)
        return given > right
                   ? Mistake{Cause::MissedImprovement, fill(Tr::tr("An improvement was missed: a neighbour of %1 "
                                                                   "now offers a cheaper way to %2."),
                                                            x, y)}
                   : Mistake{Cause::OldValueKept,
                             fill(Tr::tr("That is the old cost. %1 starts afresh from its links and its "
                                         "neighbours' vectors, so a cost can rise."),
                                  x)};
    if (const Node v = offerWhere(
            [&](const Offer& o) { return o.heard.kind == Heard::Kind::Poisoned && sumAt(step - 1, o) == given; });
        v != noNode)
        return {Cause::PoisonIgnored,
                fill(Tr::tr("%1 reaches %2 through %3, so with poisoned reverse it tells %3 ∞."), name(v), y, x)};
    if (const Node v = offerWhere([&](const Offer& o) { return o.sum() != given && sumAt(step, o) == given; });
        v != noNode)
        return {Cause::ThisRound,
                fill(trace.options().asynchronous
                         ? Tr::tr("That uses the newest vector of %1, which has not reached %2. This run is "
                                  "asynchronous: one message arrives at each step.")
                         : Tr::tr("That uses the vector that %1 has in this round, which has not "
                                  "arrived yet. %2 can use only what was sent in the round before."),
                     name(v), x)};
    if (const Node v = offerWhere([&](const Offer& o) { return o.sum() == given; }); v != noNode)
        return {Cause::NotLeast,
                right.isFinite()
                    ? fill(Tr::tr("%1 is the cost through %2, but another neighbour offers less."), given, name(v))
                    : fill(Tr::tr("%1 is past the maximum cost."), given)};
    if (const Node v = offerWhere([&](const Offer& o) { return o.sum() == right && o.heard.cost == given; });
        v != noNode)
        return {Cause::LinkCostForgotten,
                fill(Tr::tr("%1 is what the neighbour pays. Add the cost of the link from %2 to it."), given, x)};
    if (const Node v = offerWhere([&](const Offer& o) { return o.sum() == right && o.linkCost == given; });
        v != noNode)
        return {Cause::LinkCostForSum,
                fill(Tr::tr("%1 is the link cost alone. Add what the neighbour pays to reach %2."), given, y)};
    return {Cause::Arithmetic,
            fill(Tr::tr("No neighbour of %1 offers %2. For each one, add the link cost to its last cost to %3."), x,
                 given, y)};
}

} // namespace

QString vectorSymbol(const Graph& graph, Entry entry) {
    return fill("D%1(%2)", subscript(toText(graph.name(entry.router))), graph.name(entry.destination));
}

QString vectorWorking(const VectorTrace& trace, int step, Entry entry) {
    QStringList terms;
    for (const Offer& offer : trace.offers(step, entry.router, entry.destination))
        terms << fill("%1 + %2", offer.linkCost, offer.heard.cost);
    const QString symbol = vectorSymbol(trace.graph, entry);
    return terms.isEmpty() || entry.router == entry.destination ? symbol
                                                                : fill("%1 = min{%2}", symbol, terms.join(", "));
}

Finding judgeVectorEntry(const VectorTrace& trace, int step, Entry entry, const Claim& claim) {
    const Route right = trace.route(step, entry.router, entry.destination);
    const Cost given = claimedCost(trace, claim);
    const auto wrong = [&](Cause cause, const QString& diagnosis) {
        return Mistake{cause, diagnosis, fill("%1 = %2.", vectorWorking(trace, step, entry), right.cost)};
    };
    if (!claim.isReadable)
        return wrong(Cause::Unreadable, fill(Tr::tr("“%1” is not a cost."), shortened(claim.text)));
    if (entry.router == entry.destination)
        return claim.isBlank() || given == Cost()
                   ? Finding()
                   : wrong(Cause::Arithmetic, Tr::tr("A router pays nothing to reach itself."));
    if (given != right.cost) {
        if (claim.isBlank())
            return wrong(Cause::LeftOut, fill(Tr::tr("%1 knows a way to %2, so this entry needs a cost."),
                                              trace.graph.name(entry.router), trace.graph.name(entry.destination)));
        const Mistake found = diagnoseVectorCost(trace, step, entry, given);
        return wrong(found.cause, found.diagnosis);
    }
    if (claim.routers.empty() || !right.cost.isFinite())
        return std::nullopt;
    return ForwardingJudge(trace, step, entry.router).judgeHops(entry.destination, claim.routers);
}

Finding judgeHeardEntry(const VectorTrace& trace, int step, Node holder, Entry entry, const Claim& claim) {
    const Arc arc = trace.graph.arc(holder, entry.router);
    const Cost right = arc == noArc ? Cost::infinity() : trace.heard(step, arc, entry.destination).cost;
    const Cost given = claimedCost(trace, claim);
    if (claim.isReadable && (given == right || claim.cost == right))
        return std::nullopt;
    const bool tooNew = claim.isReadable && given == trace.route(step, entry.router, entry.destination).cost;
    const bool poisoned =
        tooNew && arc != noArc && trace.heard(step, arc, entry.destination).kind == Heard::Kind::Poisoned;
    return Mistake{
        poisoned ? Cause::PoisonIgnored
        : tooNew ? Cause::ThisRound
                 : Cause::Arithmetic,
        fill(Tr::tr("%1 holds only what %2 last told it."), trace.graph.name(holder),
             trace.graph.name(entry.router)),
        fill(Tr::tr("At %1, %2 = %3."), trace.graph.name(holder), vectorSymbol(trace.graph, entry), right)};
}

ForwardingJudge::ForwardingJudge(const Trace& trace, int step, Node router)
    : m_trace(trace), m_step(step), m_router(router), m_table(trace.table(step, router)),
      m_hops(trace.equalHops(step, router)) {
    for (Node to = 0; to < trace.graph.size(); ++to)
        if (m_table[to].nextHop != noNode && std::ranges::count(m_hops[to], m_table[to].nextHop) == 0)
            m_hops[to].push_back(m_table[to].nextHop);
}

QString ForwardingJudge::name(Node router) const {
    return toText(m_trace.graph.name(router));
}

Cost ForwardingJudge::link(Node from, Node to) const {
    const Arc arc = m_trace.graph.arc(from, to);
    return arc == noArc ? Cost::infinity() : m_trace.topologyAt(m_step).advertised()[arc];
}

bool ForwardingJudge::isPredecessor(Node router, Node destination) const {
    return m_table[destination].cost.isFinite() &&
           m_table[router].cost + link(router, destination) == m_table[destination].cost;
}

QString ForwardingJudge::solution(Node destination) const {
    const std::vector<Node>& hops = m_hops[destination];
    if (hops.empty())
        return fill(destination == m_router ? Tr::tr("%1 needs no route to %2.") : Tr::tr("%1 has no route to %2."),
                    name(m_router), name(destination));
    return fill(hops.size() > 1 ? Tr::tr("%1 reaches %2 at cost %3, and the next hop may be any of %4.")
                                : Tr::tr("%1 reaches %2 at cost %3, and the next hop is %4."),
                name(m_router), name(destination), m_table[destination].cost, listOf(m_trace.graph, hops));
}

Mistake ForwardingJudge::unreadable(Node destination, const QString& text) const {
    return {Cause::Unreadable, fill(Tr::tr("“%1” is not a router of this network."), shortened(text)),
            solution(destination)};
}

Finding ForwardingJudge::judgeHops(Node destination, std::span<const Node> hops) const {
    const std::vector<Node>& right = m_hops[destination];
    const auto wrong = [&](Cause cause, const QString& diagnosis) {
        return Mistake{cause, diagnosis, solution(destination)};
    };
    if (hops.empty() && !right.empty())
        return wrong(Cause::LeftOut, fill(Tr::tr("%1 can be reached, so it needs a next hop."), name(destination)));
    for (const Node hop : hops) {
        if (std::ranges::count(right, hop) > 0 || (hop == m_router && destination == m_router))
            continue;
        if (isPredecessor(hop, destination))
            return wrong(Cause::PredecessorAsNextHop,
                         fill(Tr::tr("%1 is the predecessor, the router just before %2. The next hop is the first "
                                     "router after %3 on the path."),
                              name(hop), name(destination), name(m_router)));
        if (!link(m_router, hop).isFinite())
            return wrong(Cause::NotNeighbour,
                         fill(Tr::tr("No link leads from %1 to %2, and a next hop is always a neighbour."),
                              name(m_router), name(hop)));
        return wrong(Cause::WrongNextHop,
                     fill(hop == destination
                              ? Tr::tr("The direct link from %1 to %2 is not the cheapest way to %3.")
                              : Tr::tr("The link from %1 to %2 does not start a least-cost path to %3."),
                          name(m_router), name(hop), name(destination)));
    }
    return std::nullopt;
}

Finding ForwardingJudge::judgeCost(Node destination, const Claim& claim) const {
    const Cost right = m_table[destination].cost, given = claimedCost(m_trace, claim);
    const auto wrong = [&](Cause cause, const QString& diagnosis) {
        return Mistake{cause, diagnosis, solution(destination)};
    };
    if (!claim.isReadable)
        return wrong(Cause::Unreadable, fill(Tr::tr("“%1” is not a cost."), shortened(claim.text)));
    if (given == right || claim.cost == right || (claim.isBlank() && destination == m_router))
        return std::nullopt;
    if (claim.isBlank())
        return wrong(Cause::LeftOut, fill(Tr::tr("The cost to %1 is missing."), name(destination)));
    if (given.isFinite() && given < right &&
        std::ranges::any_of(m_hops[destination], [&](Node hop) { return link(m_router, hop) == given; }))
        return wrong(Cause::LinkCostForSum,
                     fill(Tr::tr("%1 is the cost of the first link alone, not the sum along the path."), given));
    return wrong(given > right ? Cause::MissedImprovement : Cause::Arithmetic,
                 fill(given > right ? Tr::tr("There is a way to %1 that costs less than %2.")
                                    : Tr::tr("No way to %1 costs as little as %2."),
                      name(destination), given));
}

Finding ForwardingJudge::judgePredecessors(Node destination, std::span<const Node> routers) const {
    std::vector<Node> right;
    for (Node router = 0; router < m_trace.graph.size(); ++router)
        if (isPredecessor(router, destination))
            right.push_back(router);
    if (destination == m_router ||
        (routers.empty() ? right.empty() : std::ranges::all_of(routers, [&](Node router) {
            return isPredecessor(router, destination);
        })))
        return std::nullopt;
    const QString answer =
        right.empty() ? solution(destination) : fill("p(%1) = %2.", name(destination), name(right.front()));
    if (routers.empty())
        return Mistake{Cause::LeftOut, fill(Tr::tr("The predecessor of %1 is missing."), name(destination)),
                       answer};
    return Mistake{Cause::WrongPredecessor,
                   fill(Tr::tr("A least-cost path does not reach %1 from %2."), name(destination),
                        listOf(m_trace.graph, std::vector(routers.begin(), routers.end()))),
                   answer};
}

Finding ForwardingJudge::judgePath(Node destination, std::span<const Node> path) const {
    Cost sum;
    Node at = m_router;
    for (const Node next : path.subspan(!path.empty() && path.front() == m_router))
        sum += link(std::exchange(at, next), next);
    if ((at == destination && sum.isFinite() && sum == m_table[destination].cost) ||
        std::ranges::equal(path, sendPacket(m_trace, m_step, m_router, destination).path))
        return std::nullopt;
    return Mistake{Cause::NotLeast,
                   fill(Tr::tr("%1 is not a least-cost path from %2 to %3."), pathText(m_trace.graph, path),
                        name(m_router), name(destination)),
                   solution(destination)};
}

} // namespace hopstep
