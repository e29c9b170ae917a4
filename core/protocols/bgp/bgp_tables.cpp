#include "core/protocols/bgp/bgp_report.h"

namespace hopstep {
namespace {

QString senderText(const Graph& graph, const PathOffer& offer) {
    return fill(offer.isInternal ? "%1, iBGP" : "%1, eBGP", graph.name(offer.from));
}

} // namespace

Table BgpReport::table(Part part, const View& view) const {
    return part == whyNotPart ? whyNotTable(view) : Report::table(part, view);
}

std::vector<std::vector<Cell>> BgpReport::awaitedOffers(const View& view) const {
    std::vector<std::vector<Cell>> rows;
    const Contest coming(bgp(), view.step, view.router, view.destination, Contest::Offers::Told);
    for (const Contest::Entrant& entrant : coming.entrants())
        if (const PathOffer& offer = entrant.offer; lineOf(view) == sendingLine)
            rows.push_back({{senderText(graph(), offer), Role::Muted},
                            {asPathText(offer.path), Role::Muted},
                            {Tr::tr("on its way"), Role::Muted},
                            {},
                            {}});
    if (rows.empty())
        rows.push_back({{Tr::tr("no offer"), Role::Muted}, {}, {}, {}, {}});
    return rows;
}

Table BgpReport::stateTable(const View& view) const {
    enum Field { From, Path, Rank, Length, ToExit };
    constexpr std::array<Field, ruleCount> fieldOfRule{Rank, Length, ToExit, From};
    constexpr auto left = Column::Align::Left;
    const Contest contest(bgp(), view.step, view.router, view.destination);
    const int rulesApplied = lineOf(view);
    const bool isDecided = contest.leftAfter(rulesApplied) <= 1;

    std::vector<std::vector<Cell>> rows;
    int current = -1;
    for (const Contest::Entrant& entrant : contest.entrants()) {
        const PathOffer& offer = entrant.offer;
        std::vector<Cell>& row = rows.emplace_back(
            std::vector<Cell>{{senderText(graph(), offer)},
                              {asPathText(offer.path)},
                              {entrant.isLoop ? Tr::tr("loop") : preferenceWord(view.router, offer)},
                              {toText(offer.length)},
                              {toText(offer.toExit)}});
        const bool hasLost = entrant.lostOn && static_cast<int>(*entrant.lostOn) < rulesApplied;
        const bool isTaken = isDecided && &entrant == contest.winner();
        for (Cell& cell : row) {
            cell.subject = {Subject::Kind::Offer, view.step, view.router, view.destination, offer.from};
            cell.roles.setFlag(Role::Strong, isTaken);
            cell.roles.setFlag(Role::Muted, hasLost || !entrant.takesPart() || contest.isOwn());
            cell.roles.setFlag(Role::Struck, !entrant.takesPart() || (hasLost && view.line));
        }
        if (!entrant.takesPart())
            row[entrant.isLoop ? Rank : ToExit].roles = Role::Wrong;
        if (isTaken)
            current = static_cast<int>(rows.size()) - 1;
        if (isTaken && contest.decidingRule())
            row[fieldOfRule[static_cast<int>(*contest.decidingRule())]].roles |= Role::Chosen;
        else if (!isDecided && rulesApplied > 0 && entrant.takesPart() && !hasLost)
            row[fieldOfRule[rulesApplied - 1]].roles |= Role::Tied;
    }
    if (rows.empty())
        rows = awaitedOffers(view);
    Table table = Table::of(fill(Tr::tr("%1's offers for %2"), name(view.router), name(view.destination)),
                            {{Tr::tr("From"), left},
                             {.header = Tr::tr("AS path"), .align = left, .isDetail = true},
                             {Tr::tr("Preference")},
                             {Tr::tr("Length")},
                             {Tr::tr("Cost to exit")}},
                            std::move(rows));
    table.currentRow = current;
    table.mostRows = mostWays(view.router);
    return table;
}

Table BgpReport::whyNotTable(const View& view) const {
    constexpr auto left = Column::Align::Left;
    const Contest contest(bgp(), view.step, view.router, view.destination);
    std::vector<std::vector<Cell>> rows;
    for (const Node other : waysFrom(contest, view.router)) {
        const Subject way{Subject::Kind::Offer, view.step, view.router, view.destination, other};
        const Roles roles = contest.winner() && contest.winner()->offer.from == other ? Role::Strong : Roles();
        rows.push_back({{name(other), roles, way},
                        {routeText(view.step, other, view.destination), roles, way},
                        {reasonFor(contest, way).word, roles, way}});
    }
    Table table = Table::of(fill(Tr::tr("Ways from %1 to %2"), name(view.router), name(view.destination)),
                            {{Tr::tr("By way of"), left},
                             {.header = Tr::tr("Its own route"), .align = left, .isDetail = true},
                             {Tr::tr("Outcome"), left}},
                            std::move(rows));
    table.mostRows = mostWays(view.router);
    return table;
}

Table BgpReport::forwardingTable(const View& view) const {
    enum Field { Destination, OutgoingLink, Exit, Path };
    constexpr auto left = Column::Align::Left;
    Table table{fill(Tr::tr("Forwarding table in %1"), name(view.router)),
                {{Tr::tr("Destination"), left},
                 {Tr::tr("Link"), left},
                 {Tr::tr("Exit"), left},
                 {.header = Tr::tr("AS path"), .align = left, .isDetail = true}},
                graph().size() - 1};
    const std::vector<Node> listed = destinationsToList(view);
    if (view.destination != view.router && (view.journey || !view.fromSource))
        table.currentRow = static_cast<int>(std::ranges::find(listed, view.destination) - listed.begin());

    table.cell = [report = self(this), listed, router = view.router, step = routesStep(view),
                  isNow = routesStep(view) == view.step](int row, int field) {
        const BgpTrace& trace = report->bgp();
        const Node to = listed[row];
        Cell cell{"–", {}, {Subject::Kind::Route, step, router, to}};
        switch (static_cast<Field>(field)) {
        case Destination: cell.text = report->name(to); break;
        case OutgoingLink:
            if (const Node hop = trace.route(step, router, to).nextHop; hop != noNode)
                cell.text = fill("(%1, %2)", report->name(router), report->name(hop));
            break;
        case Exit:
            if (const Node exit = trace.exitOf(step, router, to); exit != noNode)
                cell.text = report->name(exit);
            break;
        case Path:
            cell.text = report->routeText(step, router, to);
            cell.roles.setFlag(Role::Changed, isNow && step > 0 &&
                                                  trace.best(step, router, to) != trace.best(step - 1, router, to));
            cell.roles.setFlag(Role::Wrong, trace.lureOf(step, router, to) != Lure::None);
            break;
        }
        return cell;
    };
    return table;
}

Table BgpReport::stepTable(const View& view) const {
    constexpr int mostRouters = 16;
    std::vector<Node> routers;
    for (Node router = 0; router < graph().size(); ++router)
        if (router != view.destination && (graph().size() <= mostRouters || router == view.router ||
                                           std::ranges::count(view.selected, router) > 0))
            routers.push_back(router);

    Table table{fill(Tr::tr("AS paths to %1"), name(view.destination)),
                {{Tr::tr("Time"), Column::Align::Left}},
                routesStep(view) + 1};
    for (const Node router : routers)
        table.columns.push_back({.header = name(router), .router = router});
    table.columns.push_back({Tr::tr("Sent")});
    table.currentRow = table.rowCount - 1;
    table.cell = [report = self(this), routers, prefix = view.destination](int step, int column) -> Cell {
        const BgpTrace& trace = report->bgp();
        if (column == 0)
            return {timeLabel(trace, step)};
        if (column > std::ssize(routers))
            return {toText(trace.steps[step].sent)};
        const Node router = routers[column - 1];
        const AsPath path = trace.best(step, router, prefix).path;
        Cell cell{path == AsPath::None ? "–" : report->routeText(step, router, prefix),
                  {},
                  {Subject::Kind::Route, step, router, prefix}};
        cell.roles.setFlag(Role::Changed, step > 0 && path != trace.best(step - 1, router, prefix).path);
        cell.roles.setFlag(Role::Wrong, trace.lureOf(step, router, prefix) != Lure::None);
        return cell;
    };
    return table;
}

/// Costs mean different things to the two runs, but both can say who has a route.
Plot BgpReport::plotBeside(const View& view, const Trace& other, const std::array<QString, 2>& names) const {
    constexpr int mostLookups = 40'000;
    const int phase = trace().steps[view.step].phase;
    const auto lengthOf = [phase](const Trace& run) {
        return run.phases[phase].lastStep - run.phases[phase].firstStep;
    };
    const int longest = std::max(lengthOf(trace()), lengthOf(other));
    const int stride = 1 + longest / (mostLookups / graph().size());
    Plot plot{fill(Tr::tr("Routers that hold a route to %1"), name(view.destination)), "t"};
    for (const int side : {0, 1}) {
        const Trace& run = side == 0 ? trace() : other;
        Plot::Series& series = plot.series.emplace_back(Plot::Series{names[side], {}, side});
        for (int t = 0; t < longest + stride; t += stride) {
            const int step = run.phases[phase].firstStep + std::min(t, lengthOf(run));
            const std::vector<Route> routes = run.routesTo(step, view.destination);
            const auto holders =
                std::ranges::count_if(routes, [](const Route& route) { return route.nextHop != noNode; });
            series.points.append(QPointF(std::min(t, longest), static_cast<double>(holders)));
        }
    }
    return plot;
}

} // namespace hopstep
