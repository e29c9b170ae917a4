#include "core/routing/vector_routers.h"

#include "core/network/random.h"
#include "core/routing/dijkstra.h"
#include "core/routing/engine.h"

namespace hopstep {

VectorRouters::VectorRouters(VectorTrace& trace)
    : m_trace(trace), m_graph(trace.graph), m_size(m_graph.size()),
      m_maximum(trace.options().maximumCost.value_or(Cost::infinity())), m_heardUpTo(m_graph.arcCount()),
      m_changesBy(m_size), m_scrambled(m_size), m_toRecheck(m_size) {
    const std::size_t slotCount = slot(m_graph.arcCount(), 0);
    const std::size_t entries = static_cast<std::size_t>(m_size) * m_size;
    const bool periodic = trace.options().effectivePeriod() > 0;
    trace.workingBytes = slotCount * (sizeof(Cost) + (periodic ? sizeof(int) : 0));
    checkRecordSize(trace.workingBytes);
    m_heard.assign(slotCount, Cost::infinity());
    m_heardAt.resize(periodic ? slotCount : 0);
    m_isListed.resize(entries);
    trace.routes.reserve(entries);
}

Route VectorRouters::bellmanFord(Node x, Node y, Node currentHop) const {
    const ArcCosts& c = m_trace.phases.back().topology.actual();
    Route best;
    for (const Arc arc : m_graph.arcsFrom(x)) {
        const Node v = m_graph.head(arc);
        const Cost throughV = c[arc] + (v == y ? Cost() : m_heard[slot(arc, y)]);
        if (throughV < best.cost || (throughV == best.cost && v == currentHop))
            best = {throughV, v};
    }
    return best.cost < m_maximum ? best : Route{};
}

std::vector<Node> VectorRouters::recompute() {
    const bool hopIsNews = m_trace.options().poisonedReverse || m_trace.options().splitHorizon;
    std::vector<Node> withNews;
    std::ranges::sort(m_busy);
    for (const Node x : m_busy) {
        bool news = false;
        for (const Node y : m_toRecheck[x]) {
            m_isListed[m_trace.key(x, y)] = false;
            const Route old = m_trace.routes.latest(m_trace.key(x, y));
            const Route route = bellmanFord(x, y, old.nextHop);
            if (route != old) {
                record(x, y, route);
                news = news || hopIsNews || route.cost != old.cost;
            }
        }
        m_toRecheck[x].clear();
        if (news)
            withNews.push_back(x);
    }
    m_busy.clear();
    return withNews;
}

void VectorRouters::receive(int message) {
    const Message& vector = m_trace.messages[message];
    const Arc arc = m_graph.reverse(vector.arc);
    const Node listener = m_graph.head(vector.arc);
    const Node sender = m_graph.head(arc);
    const bool lie = m_trace.topologyAt(vector.sent).lie(sender).has_value();
    m_trace.deliveries[arc].push_back({m_trace.lastStep(), message});
    if (m_scrambled[listener])
        recheckAll(listener);

    if (lie || m_heardUpTo[arc] < 0 || !m_heardAt.empty()) {
        for (Node destination = 0; destination < m_size; ++destination) {
            const Heard entry = m_trace.carried(message, destination);
            if (entry.kind == Heard::Kind::Withheld)
                continue;
            hear(arc, listener, destination, entry.cost);
            if (!m_heardAt.empty())
                m_heardAt[slot(arc, destination)] = m_trace.rounds.back();
        }
    } else {
        // The vector differs from the last one on this link by just the changes that its sender made in between.
        for (int i = m_heardUpTo[arc]; i < vector.payload; ++i) {
            const auto& change = m_trace.routes.changes()[m_changesBy[sender][i]];
            const Node destination = change.key - m_trace.key(sender, 0);
            hear(arc, listener, destination, m_trace.tell(change.value, destination, listener).cost);
        }
    }
    m_heardUpTo[arc] = lie ? -1 : vector.payload;
}

void VectorRouters::forget(Arc arc) {
    m_trace.deliveries[arc].push_back({m_trace.lastStep(), -1});
    std::fill_n(&m_heard[slot(arc, 0)], m_size, Cost::infinity());
    m_heardUpTo[arc] = -1;
    recheckAll(m_graph.tail(arc));
}

void VectorRouters::expire() {
    const int tooOld = m_trace.rounds.back() - VectorTrace::periodsToExpiry * m_trace.options().effectivePeriod();
    for (Arc arc = 0; arc < m_graph.arcCount(); ++arc)
        for (Node destination = 0; destination < m_size; ++destination)
            if (m_heardAt[slot(arc, destination)] <= tooOld)
                hear(arc, m_graph.tail(arc), destination, Cost::infinity());
}

void VectorRouters::scramble(Node router, std::uint64_t seed) {
    const ArcCosts& costs = m_trace.phases.back().topology.actual();
    std::vector<Node> hops;
    for (const Arc arc : m_graph.arcsFrom(router))
        if (costs[arc].isFinite())
            hops.push_back(m_graph.head(arc));
    // A made-up route to a router that cannot be reached would count to infinity, so those are left alone.
    const DijkstraRun truth = dijkstra(m_graph, costs, router);
    Random random(seed);
    for (const Node destination : truth.order) {
        if (destination == router)
            continue;
        const std::uint64_t least = truth.estimate(truth.lastStep(), destination).cost.millionths() / Cost::scale;
        const Cost wrong =
            Cost::whole(random.between(1, static_cast<int>(std::min<std::uint64_t>(2 * least + 5, 1 << 30))));
        const Node hop = hops[random.below(static_cast<int>(hops.size()))];
        record(router, destination, wrong < m_maximum ? Route{wrong, hop} : Route{});
    }
    m_scrambled[router] = true;
}

void VectorRouters::hear(Arc arc, Node listener, Node destination, Cost cost) {
    Cost& heard = m_heard[slot(arc, destination)];
    if (heard != cost) {
        heard = cost;
        recheck(listener, destination);
    }
}

void VectorRouters::recheck(Node router, Node destination) {
    char& listed = m_isListed[m_trace.key(router, destination)];
    if (listed || router == destination)
        return;
    listed = true;
    if (m_toRecheck[router].empty())
        m_busy.push_back(router);
    m_toRecheck[router].push_back(destination);
}

void VectorRouters::recheckAll(Node router) {
    m_scrambled[router] = false;
    for (Node destination = 0; destination < m_size; ++destination)
        recheck(router, destination);
}

void VectorRouters::record(Node router, Node destination, Route route) {
    m_changesBy[router].push_back(m_trace.routes.set(m_trace.lastStep(), m_trace.key(router, destination), route));
}

} // namespace hopstep
