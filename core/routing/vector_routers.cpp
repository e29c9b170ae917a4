#include "core/routing/vector_routers.h"

#include "core/network/random.h"
#include "core/routing/dijkstra.h"
#include "core/routing/engine.h"

namespace hopstep {

VectorRouters::VectorRouters(VectorTrace& trace)
    : m_trace(trace), m_graph(trace.graph), m_size(m_graph.size()),
      m_maximum(trace.options().maximumCost.value_or(Cost::infinity())), m_heardUpTo(m_graph.arcCount()),
      m_changesBy(m_size), m_scrambled(m_size), m_toRecheck(m_size) {
    const std::size_t slotCount = static_cast<std::size_t>(m_graph.arcCount()) * m_size;
    const std::size_t entries = static_cast<std::size_t>(m_size) * m_size;
    const bool periodic = trace.options().effectivePeriod() > 0;
    trace.workingBytes = slotCount * (sizeof(Cost) + (periodic ? sizeof(int) : 0));
    checkRecordSize(trace.workingBytes);
    reserveInLargePages(m_heard, slotCount);
    reserveInLargePages(m_own, entries);
    m_heard.assign(slotCount, Cost::infinity());
    m_heardAt.resize(periodic ? slotCount : 0);
    m_own.resize(entries);
    trace.routes.reserve(entries);
}

void VectorRouters::forEachChange(const Message& vector, const auto& visit) const {
    const Node sender = m_graph.tail(vector.arc);
    const int firstKey = m_trace.key(sender, 0);
    for (int batch = m_heardUpTo[m_graph.reverse(vector.arc)]; batch >= 0 && batch < vector.payload; ++batch) {
        const auto [first, end] = m_changesBy[sender][batch];
        for (const auto& change : std::span(m_trace.routes.changes()).subspan(first, end - first))
            visit(change.key - firstKey, change.value);
    }
}

void VectorRouters::closeBatch(Node router, std::size_t first) {
    if (const std::size_t end = m_trace.routes.changes().size(); end > first)
        m_changesBy[router].emplace_back(static_cast<int>(first), static_cast<int>(end));
}

inline Route VectorRouters::bellmanFord(Node x, Node y, Node currentHop) const {
    const ArcCosts& c = m_trace.phases.back().topology.actual();
    Route best;
    for (const Arc arc : m_graph.arcsFrom(x)) {
        const Node v = m_graph.head(arc);
        const Cost throughV = c[arc] + (v == y ? Cost() : m_heard[slot(x, arc, y)]);
        if (throughV < best.cost || (throughV == best.cost && v == currentHop))
            best = {throughV, v};
    }
    return best.cost < m_maximum ? best : Route{};
}

std::vector<Node> VectorRouters::deliver(std::vector<int> messages, bool expiring) {
    // On a large network the time goes into waiting for memory. So each router is dealt with in one go, and all
    // that it will touch is asked for first.
    const auto listenerOf = [this](int message) { return m_graph.head(m_trace.messages[message].arc); };
    std::ranges::stable_sort(messages, {}, listenerOf);
    std::vector<Node> withNews;
    for (auto first = messages.begin(); first != messages.end();) {
        const auto end = std::find_if(first, messages.end(),
                                      [&](int message) { return listenerOf(message) != listenerOf(*first); });
        for (const int message : std::span(first, end))
            prepareToReceive(m_trace.messages[message]);
        for (; first != end; ++first)
            receive(*first);
        if (!expiring)
            recomputeInto(withNews);
    }
    if (expiring) {
        expire();
        recomputeInto(withNews);
    }
    return withNews;
}

std::vector<Node> VectorRouters::recompute() {
    std::vector<Node> withNews;
    recomputeInto(withNews);
    return withNews;
}

void VectorRouters::recomputeInto(std::vector<Node>& withNews) {
    const bool hopIsNews = m_trace.options().poisonedReverse || m_trace.options().splitHorizon;
    std::ranges::sort(m_busy);
    for (const Node x : m_busy) {
        const std::size_t firstChange = m_trace.routes.changes().size();
        bool news = false;
        for (const Node y : m_toRecheck[x]) {
            Own& own = m_own[m_trace.key(x, y)];
            own.isListed = false;
            const Route old{own.cost, own.nextHop};
            const Route route = bellmanFord(x, y, old.nextHop);
            if (route != old) {
                record(x, y, route);
                news = news || hopIsNews || route.cost != old.cost;
            }
        }
        closeBatch(x, firstChange);
        m_toRecheck[x].clear();
        if (news)
            withNews.push_back(x);
    }
    m_busy.clear();
}

void VectorRouters::prepareToReceive(const Message& vector) const {
    const Arc arc = m_graph.reverse(vector.arc);
    const Node listener = m_graph.head(vector.arc);
    forEachChange(vector, [&](Node destination, Route) {
        prefetch(&m_own[m_trace.key(listener, destination)]);
        prefetch(&m_heard[slot(listener, arc, destination)]);
        m_trace.routes.prepareToSet(m_trace.key(listener, destination));
    });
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
                m_heardAt[slot(listener, arc, destination)] = m_trace.rounds.back();
        }
    } else {
        // The vector differs from the last one on this link by just the changes that its sender made in between.
        forEachChange(vector, [&](Node destination, Route route) {
            hear(arc, listener, destination, m_trace.tell(route, destination, listener).cost);
        });
    }
    m_heardUpTo[arc] = lie ? -1 : vector.payload;
}

void VectorRouters::forget(Arc arc) {
    m_trace.deliveries[arc].push_back({m_trace.lastStep(), -1});
    for (Node destination = 0; destination < m_size; ++destination)
        m_heard[slot(m_graph.tail(arc), arc, destination)] = Cost::infinity();
    m_heardUpTo[arc] = -1;
    recheckAll(m_graph.tail(arc));
}

void VectorRouters::expire() {
    const int tooOld = m_trace.rounds.back() - VectorTrace::periodsToExpiry * m_trace.options().effectivePeriod();
    for (Arc arc = 0; arc < m_graph.arcCount(); ++arc)
        for (Node destination = 0; destination < m_size; ++destination)
            if (m_heardAt[slot(m_graph.tail(arc), arc, destination)] <= tooOld)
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
    const std::size_t firstChange = m_trace.routes.changes().size();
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
    closeBatch(router, firstChange);
    m_scrambled[router] = true;
}

inline void VectorRouters::hear(Arc arc, Node listener, Node destination, Cost cost) {
    m_heard[slot(listener, arc, destination)] = cost;
    // News matters only if it is better than the present route, or is about that route.
    const Own& own = m_own[m_trace.key(listener, destination)];
    const Cost offered = m_trace.phases.back().topology.actual()[arc] + cost;
    if (offered < own.cost || (own.nextHop == m_graph.head(arc) && offered != own.cost))
        recheck(listener, destination);
}

inline void VectorRouters::recheck(Node router, Node destination) {
    bool& listed = m_own[m_trace.key(router, destination)].isListed;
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

inline void VectorRouters::record(Node router, Node destination, Route route) {
    Own& own = m_own[m_trace.key(router, destination)];
    own.cost = route.cost;
    own.nextHop = route.nextHop;
    m_trace.routes.set(m_trace.lastStep(), m_trace.key(router, destination), route);
}

} // namespace hopstep
