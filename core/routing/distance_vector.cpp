// In distance vector no router sees the map. Each tells its neighbours its cost to every destination, and takes for
// its own the least of link cost plus neighbour's cost. This file decides when vectors are sent and when they
// arrive; vector_routers.cpp holds what a router does with them.

#include "core/routing/arrival_order.h"
#include "core/routing/engine.h"
#include "core/routing/vector_routers.h"

namespace hopstep {
namespace {

class VectorEngine : public Engine {
public:
    explicit VectorEngine(VectorTrace& trace)
        : Engine(trace), m_trace(trace), m_routers(trace), m_period(options().effectivePeriod()),
          m_losses(~std::uint64_t{options().seed}), m_lastNews(graph().size()) {
        if (options().asynchronous)
            m_order.emplace(trace);
    }

private:
    void begin() override {
        m_trace.rounds.push_back(m_round);
        m_stillSince = m_round;
        for (Arc arc = 0; arc < graph().arcCount(); ++arc)
            if (justDied(arc))
                m_routers.forget(arc);
        const std::optional<Event>& event = phase().event;
        for (const Node router : phase().touched) {
            if (!event && options().scramble)
                m_routers.scramble(router, std::uint64_t{options().seed} << 16 | static_cast<unsigned>(router));
            else
                m_routers.recheckAll(router);
        }

        std::vector<bool> speaks(graph().size(), !event);
        for (const Node router : m_routers.recompute())
            speaks[router] = true;
        if (event && (event->kind == Event::Kind::Lie || event->kind == Event::Kind::Honest))
            speaks[graph().node(event->a)] = true;
        for (Node router = 0; router < graph().size(); ++router) {
            if (speaks[router])
                m_lastNews[router] = step();
            for (const Arc arc : graph().arcsFrom(router))
                if (topology().isLive(arc) && (speaks[router] || justReturned(arc)))
                    sendVector(arc);
        }
    }

    void advance() override {
        const std::vector<int> arriving = m_order ? nextArrival() : travelling();
        const bool clockTicks = !m_order || arriving.empty();
        if (clockTicks)
            m_round += m_order ? m_period : 1;
        m_trace.rounds.push_back(m_round);

        std::vector<int> arrived;
        for (const int message : arriving) {
            const bool lost = options().loss > 0 && m_losses.chance(options().loss);
            finish(message, lost ? Message::Fate::Lost : Message::Fate::Arrived);
            if (!lost)
                arrived.push_back(message);
        }

        const std::size_t changesBefore = m_trace.routes.changes().size();
        const std::vector<Node> withNews = m_routers.deliver(std::move(arrived), clockTicks && m_period > 0);
        if (m_trace.routes.changes().size() != changesBefore)
            m_stillSince = m_round;
        for (const Node router : withNews)
            m_lastNews[router] = step();

        if (clockTicks && m_period > 0 && m_round % m_period == 0) {
            for (Node router = 0; router < graph().size(); ++router)
                sendToNeighbours(router);
        } else {
            for (const Node router : withNews)
                sendToNeighbours(router);
        }
    }

    bool isQuiet() const override {
        if (m_period == 0)
            return !anythingUnderWay();
        return m_round - m_stillSince > lifetime() && everyoneIsUpToDate();
    }

    int stepLimit() const override {
        const int arrivalsPerRound = m_order ? std::max(graph().arcCount(), 1) : 1;
        // A phase with periodic updates cannot end before the expiry time has passed, however long that is.
        const long long rounds = std::max(Options::defaultRounds, 10 * lifetime());
        return options().maxSteps.value_or(
            static_cast<int>(std::min<long long>(rounds * arrivalsPerRound, INT32_MAX)));
    }

    int lifetime() const { return VectorTrace::periodsToExpiry * m_period; }

    /// Tables can also stand still because a run of losses hides some news. That is not the end.
    bool everyoneIsUpToDate() const {
        for (Arc arc = 0; arc < graph().arcCount(); ++arc) {
            if (!topology().isLive(arc))
                continue;
            const auto& deliveries = m_trace.deliveries[arc];
            if (deliveries.empty() || deliveries.back().message < 0 ||
                m_trace.messages[deliveries.back().message].sent < m_lastNews[graph().head(arc)] ||
                m_round - m_trace.rounds[deliveries.back().step] >= lifetime())
                return false;
        }
        return true;
    }

    /// The user's pick or the message due first; nothing if a periodic update comes before it.
    std::vector<int> nextArrival() {
        for (const Pick& pick : options().picks) {
            if (pick.phase != phaseNumber() || pick.t != t())
                continue;
            const Arc arc = graph().arc(graph().node(pick.from), graph().node(pick.to));
            for (const int message : travelling())
                if (m_trace.messages[message].arc == arc)
                    return {message};
        }
        const auto nextUpdate = m_period > 0 ? std::optional(m_round + m_period) : std::nullopt;
        if (const std::optional<int> message = m_order->takeBefore(nextUpdate))
            return {*message};
        m_order->skipTo(m_round + m_period);
        return {};
    }

    void sendToNeighbours(Node router) {
        for (const Arc arc : graph().arcsFrom(router))
            if (topology().isLive(arc))
                sendVector(arc);
    }

    void sendVector(Arc arc) {
        const int message = send(arc, m_routers.version(graph().tail(arc)));
        if (m_order)
            m_order->add(message);
    }

    VectorTrace& m_trace;
    VectorRouters m_routers;
    std::optional<ArrivalOrder> m_order;
    int m_period;
    Random m_losses;
    int m_round = 0;
    int m_stillSince = 0;
    std::vector<int> m_lastNews; ///< The step at which each router last had something new to tell.
};

} // namespace

std::shared_ptr<const VectorTrace> simulateDistanceVector(std::shared_ptr<const Scenario> scenario, Job* job) {
    auto trace = std::make_shared<VectorTrace>(std::move(scenario));
    VectorEngine(*trace).run(job);
    return trace;
}

} // namespace hopstep
