#pragma once

#include "core/marking/answers/answer_rows.h"
#include "core/marking/mistake.h"
#include "core/protocols/bgp/bgp_report.h"

namespace hopstep {

/// Judges what a student gives as one router's route to one prefix of another system, in a run that is at rest.
/// A tie on the first three rules may go either way, at this router and at every one on the path. What cannot be
/// judged for certain is a Cause::Unreadable. The report must outlive it.
class AsPathJudge {
public:
    using Path = std::vector<System>;

    AsPathJudge(const BgpReport& report, int step, Node router, Node prefix);

    /// The router that the cell names as the exit, alone or as the start of a link. Otherwise noNode.
    Node exitIn(const AnswerCell& cell) const;
    /// Either cell may be empty, and is then left out of account.
    Finding judge(const AnswerCell& path, const AnswerCell& exit) const;
    /// The path is without the router's own system, and the exit may be noNode.
    Finding judgePath(const Path& path, Node exit) const;
    /// Whether the router is a next hop on a right way, or the first router beyond its exit, as in BGP's NEXT-HOP.
    bool isNextHop(Node hop) const;

    bool hasRoute() const { return best().isLearned(); }
    /// Whether the run's own route won by name against another path or exit, here or further on.
    bool hasTie() const;
    /// The systems that the way of least cost passes, after the router's own.
    Path cheapestPath() const;
    QString pathAnswer() const;
    QString exitAnswer() const;
    /// The right route, and why.
    QString solution() const;

private:
    /// A way out of a system that one of its routers may take.
    struct Departure {
        Node exit = noNode;
        Node beyond = noNode;
    };

    const Graph& graph() const { return m_trace.graph; }
    const BestRoute& best() const { return m_trace.best(m_step, m_router, m_prefix); }
    /// The winner and those that lose to it only by name.
    std::vector<PathOffer> bestOffers(Node router) const;
    std::vector<Departure> departures(Node router) const;
    /// Whether some way of breaking ties gives the router this path.
    bool mayHold(Node router, std::span<const System> path) const;
    bool mayLeaveBy(Departure departure, std::span<const System> path) const;
    /// A router where the tie-break decides whether a route is passed on at all, or noNode.
    Node decisiveTie() const;

    Mistake wrong(Cause cause, const QString& diagnosis) const;
    Finding judgeNoRoute() const;
    Finding judgeExit(Node exit) const;
    /// Why no system would pass the path on, if that is so.
    Finding ruledOut(const Path& path, Node exit) const;
    Mistake diagnose(const Path& path, Node exit) const;
    Mistake farExit(Node exit) const;

    const BgpReport& m_report;
    const BgpTrace& m_trace;
    int m_step;
    Node m_router;
    Node m_prefix;
    System m_own;
};

} // namespace hopstep
