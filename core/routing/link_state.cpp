// In link state every router tells everyone about its own links, by flooding: it stores an advertisement that is
// newer than the one it holds and passes it on. Each then runs Dijkstra on its own database. While news spreads the
// databases differ, and that is where short-lived loops come from.

#include "core/routing/link_state.h"

#include "core/routing/engine.h"

namespace hopstep {
namespace {

class FloodingEngine : public Engine {
public:
    explicit FloodingEngine(LinkStateTrace& trace) : Engine(trace), m_trace(trace) {
        checkRecordSize(static_cast<std::size_t>(graph().size()) *
                        std::max(graph().arcCount() - graph().size(), 0) * sizeof(Message));
    }

private:
    void begin() override {
        if (const auto& event = phase().event; event && event->kind == Event::Kind::Fail)
            for (Node origin = 0; origin < graph().size(); ++origin)
                store(graph().node(event->a), origin, {});
        for (const Node router : phase().touched) {
            advertise(router);
            for (const Arc arc : graph().arcsFrom(router))
                if (justReturned(arc))
                    sendDatabase(router, arc);
        }
    }

    void advance() override {
        // The newest copy goes first, then the one from the first name; the others are duplicates.
        std::vector<int> arriving = travelling();
        std::ranges::stable_sort(arriving, {}, [&](int index) {
            const Message& message = m_trace.messages[index];
            return std::pair(-message.payload, message.arc);
        });
        for (const int index : arriving) {
            const Message message = m_trace.messages[index];
            const Node router = graph().head(message.arc);
            const Node origin = m_trace.advertisements[message.payload].origin;
            // One origin's advertisements are numbered in the order of their sequence numbers.
            const bool newer =
                message.payload > m_trace.databases.latest(m_trace.key(router, origin)).advertisement;
            finish(index, newer ? Message::Fate::Arrived : Message::Fate::Duplicate);
            if (newer) {
                store(router, origin, {message.payload, index});
                flood(router, message.payload, graph().reverse(message.arc));
            }
        }
    }

    bool isQuiet() const override { return !anythingUnderWay(); }

    /// The sequence number outlasts a restart, so a router always overtakes its old advertisements.
    void advertise(Node router) {
        const int last = m_trace.newest.latest(router);
        const int advertisement = static_cast<int>(m_trace.advertisements.size());
        m_trace.advertisements.push_back(
            {router, last < 0 ? 1 : m_trace.advertisements[last].sequence + 1, phaseNumber()});
        m_trace.newest.set(step(), router, advertisement);
        store(router, router, {advertisement});
        flood(router, advertisement, noArc);
    }

    void flood(Node router, int advertisement, Arc except) {
        for (const Arc arc : graph().arcsFrom(router))
            if (arc != except && topology().isLive(arc))
                send(arc, advertisement);
    }

    void sendDatabase(Node router, Arc arc) {
        for (Node origin = 0; origin < graph().size(); ++origin) {
            const int advertisement = m_trace.databases.latest(m_trace.key(router, origin)).advertisement;
            if (advertisement >= 0 && origin != router)
                send(arc, advertisement);
        }
    }

    void store(Node router, Node origin, LinkStateTrace::Held held) {
        m_trace.databases.set(step(), m_trace.key(router, origin), held);
        if (m_trace.lastLearned.latest(router) != step())
            m_trace.lastLearned.set(step(), router, step());
    }

    LinkStateTrace& m_trace;
};

} // namespace

LinkStateTrace::LinkStateTrace(std::shared_ptr<const Scenario> source)
    : ComputedTrace(std::move(source)), databases(graph.size() * graph.size(), {}), newest(graph.size(), -1),
      lastLearned(graph.size(), -1) {}

ArcCosts LinkStateTrace::mapOf(int step, Node router) const {
    std::vector<const Topology*> known(graph.size());
    for (Node origin = 0; origin < graph.size(); ++origin)
        if (const int advertisement = held(step, router, origin).advertisement; advertisement >= 0)
            known[origin] = &contents(advertisement);
    ArcCosts costs(graph.arcCount(), Cost::infinity());
    for (Node origin = 0; origin < graph.size(); ++origin) {
        for (const Arc arc : graph.arcsFrom(origin)) {
            const Topology* farEnd = known[graph.head(arc)];
            if (known[origin] && (!farEnd || farEnd->isLive(arc)))
                costs[arc] = known[origin]->advertised()[arc];
        }
    }
    return costs;
}

DijkstraRun LinkStateTrace::dijkstraAt(int step, Node router) const {
    return dijkstra(graph, mapOf(step, router), router, TieBreak::of(graph, options()));
}

Scenario LinkStateTrace::scenarioAt(int step, Node router, const Scenario& drawn) const {
    Scenario own{.network = drawn.network,
                 .options = {.source = graph.id(router), .ties = options().ties, .prefer = options().prefer}};
    const ArcCosts costs = mapOf(step, router);
    std::vector<std::pair<RouterId, RouterId>> unknown;
    for (int index = 0; index < drawn.network.linkCount(); ++index) {
        Link link = drawn.network.links()[index];
        link.forward = costs[graph.forwardArc(index)];
        link.backward = costs[graph.reverse(graph.forwardArc(index))];
        own.network.updateLink(link);
        if (!link.forward.isFinite() && !link.backward.isFinite())
            unknown.emplace_back(link.a, link.b);
    }
    own.removeLinks(unknown);
    return own;
}

RouteTable LinkStateTrace::table(int step, Node from) const {
    const DijkstraRun run = dijkstraAt(step, from);
    return run.table(run.lastStep());
}

EqualHops LinkStateTrace::equalHops(int step, Node from) const {
    return equalCostHops(graph, mapOf(step, from), from, table(step, from));
}

long long LinkStateTrace::entriesCarried(int step) const {
    long long entries = 0;
    for (int i = 0; i < steps[step].sent; ++i) {
        const int advertisement = messages[steps[step].firstMessage + i].payload;
        for (const Arc arc : graph.arcsFrom(advertisements[advertisement].origin))
            entries += contents(advertisement).isLive(arc);
    }
    return entries;
}

std::size_t LinkStateTrace::bytes() const {
    return Trace::bytes() + databases.bytes() + lastLearned.bytes();
}

bool LinkStateTrace::isStale(int step, int advertisement) const {
    return newest.at(step, advertisements[advertisement].origin) != advertisement;
}

std::shared_ptr<const LinkStateTrace> simulateLinkState(std::shared_ptr<const Scenario> scenario, Job* job) {
    auto trace = std::make_shared<LinkStateTrace>(std::move(scenario));
    FloodingEngine(*trace).run(job);
    return trace;
}

} // namespace hopstep
