// What is said of each step.
#include "core/protocols/bgp/bgp_report.h"

namespace hopstep {

BgpReport::BgpReport(std::shared_ptr<const BgpTrace> source) : Report(std::move(source)) {
    // The prefix to follow is the one whose routes change most after the cold start, or while that goes in circles.
    const Phase& start = trace().phases.front();
    const int calmUntil = start.cycle ? start.cycle->firstStep : start.lastStep;
    const auto& all = bgp().routes.changes();
    std::vector<int> changes(graph().size());
    for (auto change = all.rbegin(); change != all.rend() && change->step > calmUntil; ++change)
        ++changes[change->key % graph().size()];
    m_mostDisturbed = static_cast<Node>(std::ranges::max_element(changes) - changes.begin());

    for (Node router = 0; router < graph().size(); ++router)
        if (systemOf(router).contains(' '))
            m_pathSeparator = " · ";
}

Node BgpReport::defaultSource(Node destination) const {
    for (Node router = 0; router < graph().size(); ++router)
        if (graph().system(router) != graph().system(destination))
            return router;
    return 0;
}

std::vector<std::vector<Part>> BgpReport::parts() const {
    return {{Part::State, whyNotPart, Part::Steps, Part::Plot}, {Part::Pseudocode}, {Part::Forwarding}};
}

QString BgpReport::titleOf(Part part) const {
    return part == Part::State        ? Tr::tr("Offers")
           : part == whyNotPart       ? Tr::tr("Why not?")
           : part == Part::Pseudocode ? Tr::tr("Choosing a route")
                                      : Report::titleOf(part);
}

std::vector<CodeLine> BgpReport::pseudocode(const View& /*view*/) const {
    return {{0, Tr::tr("the highest preference")},
            {0, Tr::tr("the shortest AS path")},
            {0, Tr::tr("the nearest exit: hot potato")},
            {0, Tr::tr("the first name")}};
}

QString BgpReport::wholePathText(AsPath path) const {
    QStringList names;
    for (const System system : bgp().paths.systemsOn(path))
        names.append(systemName(system));
    return names.join(m_pathSeparator);
}

QString BgpReport::asPathText(AsPath path) const {
    QString whole = wholePathText(path);
    if (bgp().paths.length(path) <= longestWrittenPath)
        return whole;
    return QStringList{whole.section(m_pathSeparator, 0, 3), "…", whole.section(m_pathSeparator, -4)}.join(
        m_pathSeparator);
}

QString BgpReport::routeText(int step, Node router, Node prefix) const {
    const BestRoute& best = bgp().best(step, router, prefix);
    if (best.isLearned())
        return asPathText(best.path);
    if (best.path == AsPath::None)
        return Tr::tr("no route");
    if (router == prefix)
        return Tr::tr("destination");
    return graph().system(router) == graph().system(prefix) ? fill(Tr::tr("inside %1"), systemOf(router))
                                                            : Tr::tr("hijacked");
}

QString BgpReport::preferenceWord(Node router, const PathOffer& offer) const {
    switch (offer.preference) {
    case Preference::Preferred: return Tr::tr("preferred");
    case Preference::Customer: return Tr::tr("customer");
    case Preference::Provider: return Tr::tr("provider");
    case Preference::Usual: break;
    }
    const bool isPeer = bgp().policyAt(router).relationTo(bgp().paths.first(offer.path)) == Relation::Peer;
    return isPeer ? Tr::tr("peer") : Tr::tr("usual");
}

QString BgpReport::wayText(const PathOffer& offer) const {
    // Where a router is a system by its own name, the path has said it all.
    return graph().name(bgp().paths.first(offer.path)).text == graph().name(offer.from)
               ? fill("[%1]", asPathText(offer.path))
               : fill(Tr::tr("[%1] through %2"), asPathText(offer.path), name(offer.from));
}

QString BgpReport::comparison(Node router, const PathOffer& winner, const PathOffer& loser) const {
    switch (ruleBetween(winner, loser)) {
    case Rule::Preference:
        return fill(Tr::tr("%1 ranks as “%2”, and %3 only as “%4”."), wayText(winner),
                    preferenceWord(router, winner), wayText(loser), preferenceWord(router, loser));
    case Rule::Length:
        return fill(Tr::tr("%1 has length %2, and %3 has length %4."), wayText(winner), winner.length,
                    wayText(loser), loser.length);
    case Rule::HotPotato:
        return winner.isInternal
                   ? fill(Tr::tr("Inside %1, the exit %2 costs %3 to reach, and the exit %4 costs %5."),
                          systemOf(router), name(winner.from), winner.toExit, name(loser.from), loser.toExit)
                   : fill(Tr::tr("%1 has an exit of its own, to %2, and need not carry the packet to %3."),
                          name(router), name(winner.from), name(loser.from));
    case Rule::Name: break;
    }
    return fill(Tr::tr("%1 and %2 tie on the first three rules, and %3 comes first by name."), wayText(winner),
                wayText(loser), name(winner.from));
}

Explanation BgpReport::explainChoice(int step, Node router, Node prefix) const {
    const QString x = name(router);
    const QString y = name(prefix);
    if (trace().topologyAt(step).hasFailed(router))
        return {fill(Tr::tr("%1 is down, and has no routes."), x)};
    if (router == prefix)
        return {fill(Tr::tr("%1 is the destination, and needs no offer."), x)};
    const Contest contest(bgp(), step, router, prefix);
    if (contest.isOwn() && graph().system(router) != graph().system(prefix))
        return {fill(Tr::tr("%1 passes the prefix of %2 off as its own, and looks at no offer."), x, y)};
    if (const Route route = trace().route(step, router, prefix); contest.isOwn())
        return {fill(Tr::tr("%2 is inside %3, so %1 needs no offer."), x, y, systemOf(router)),
                {fill(Tr::tr("The least-cost route inside %1 costs %2, via %3."), systemOf(router), route.cost,
                      name(route.nextHop))}};
    if (!contest.winner())
        return {fill(contest.entrants().empty() ? Tr::tr("%1 has no offer for %2.")
                                                : Tr::tr("%1 has no offer for %2 that it can use."),
                     x, y)};
    const PathOffer& winner = contest.winner()->offer;
    if (!contest.runnerUp())
        return {fill(Tr::tr("%1 has one way to %2: %3."), x, y, wayText(winner))};

    const std::array<QString, ruleCount> patterns{
        Tr::tr("%1 has %3 ways to %2, and takes the one of highest preference."),
        Tr::tr("%1 has %3 ways to %2, and the shorter AS path decides."),
        Tr::tr("%1 has %3 ways to %2, and the nearer exit decides."),
        Tr::tr("%1 has %3 ways to %2, and the first name decides.")};
    const int rule = static_cast<int>(*contest.decidingRule());
    return {fill(patterns[rule], x, y, contest.leftAfter(0)),
            {comparison(router, winner, contest.runnerUp()->offer)},
            false,
            rule + 1,
            rule + 1};
}

/// A line before the last.
Explanation BgpReport::explainLine(const View& view) const {
    const int line = lineOf(view);
    const Contest contest(bgp(), view.step, view.router, view.destination);
    if (!contest.winner())
        return {explainChoice(view.step, view.router, view.destination).headline,
                {line == 0 ? droppingSentence(view.step, view.destination)
                           : Tr::tr("There is nothing to choose from.")},
                false,
                line,
                line};
    if (line == 0)
        return {fill(Tr::tr("Offers for %2 that %1 can choose from: %3."), name(view.router),
                     name(view.destination), contest.leftAfter(0)),
                {droppingSentence(view.step, view.destination)}};

    Explanation told{.firstLine = line, .lastLine = line};
    QStringList struck;
    const PathOffer* bestStruck = nullptr;
    for (const Contest::Entrant& entrant : contest.entrants()) {
        if (entrant.lostOn != static_cast<Rule>(line - 1))
            continue;
        struck.append(wayText(entrant.offer));
        if (!bestStruck || rankOf(entrant.offer) < rankOf(*bestStruck))
            bestStruck = &entrant.offer;
    }
    if (bestStruck) {
        told.headline = fill(Tr::tr("Rule %1 strikes out %2."), line, listOf(struck, 3));
        told.details.append(comparison(view.router, contest.winner()->offer, *bestStruck));
    } else {
        told.headline = fill(contest.leftAfter(line) > 1 ? Tr::tr("The offers that are left tie on rule %1.")
                                                         : Tr::tr("Rule %1 is not needed."),
                             line);
    }
    told.details.append(contest.leftAfter(line) > 1
                            ? fill(Tr::tr("Offers left: %1."), contest.leftAfter(line))
                            : fill(Tr::tr("Only %1 is left."), wayText(contest.winner()->offer)));
    return told;
}

QString BgpReport::sendingSentence(int step, Node prefix) const {
    const std::vector<News> sent = newsSent(step, prefix);
    if (sent.empty())
        return fill(Tr::tr("Nothing is sent about %1."), name(prefix));
    const auto internal = std::ranges::count_if(sent, &News::isInternal);
    const auto withdrawn = std::ranges::count(sent, AsPath::None, &News::path);
    QString sentence = internal == 0 ? fill(Tr::tr("Messages about %1: %2 by eBGP."), name(prefix), sent.size())
                                     : fill(Tr::tr("Messages about %1: %2 by eBGP and %3 by iBGP."), name(prefix),
                                            std::ssize(sent) - internal, internal);
    if (withdrawn > 0)
        sentence += ' ' + fill(Tr::tr("Withdrawals among them: %1."), withdrawn);
    return sentence;
}

QString BgpReport::droppingSentence(int step, Node prefix) const {
    const std::vector<News> dropped = loopsDropped(step, prefix);
    if (dropped.size() == 1)
        return fill(Tr::tr("%1 drops [%2], which holds its own system."), name(dropped[0].to),
                    asPathText(dropped[0].path));
    return dropped.empty()
               ? QString()
               : fill(Tr::tr("%1 paths are dropped, as they hold the receiver's own system."), dropped.size());
}

QStringList BgpReport::luringSentences(int step, Node prefix) const {
    QStringList sentences;
    for (const Lure lure : {Lure::Hijack, Lure::Leak})
        if (const std::vector<Node> lured = routersLured(step, prefix, lure); !lured.empty())
            sentences.append(fill(lure == Lure::Hijack
                                      ? Tr::tr("Routers that the hijack of %1 has drawn in: %2 (%3).")
                                      : Tr::tr("Routers that a leak has drawn in on the way to %1: %2 (%3)."),
                                  name(prefix), lured.size(), listOf(graph(), lured, 4)));
    return sentences;
}

Explanation BgpReport::narrate(const View& view) const {
    if (view.step == 0)
        return {Tr::tr("Each gateway offers the routers of its own system to its neighbours in other systems."),
                {Tr::tr("Routes inside a system are known at once.") + ' ' + sendingSentence(0, view.destination)}};
    const bool isWhole = lineOf(view) == sendingLine;
    Explanation told = isWhole ? explainChoice(view.step, view.router, view.destination) : explainLine(view);
    if (isWhole) {
        // At the end of a phase the verdict takes the headline's place.
        const Phase& phase = trace().phaseAt(view.step);
        const bool isEnd = view.step == phase.lastStep && phase.ending != Phase::Ending::Interrupted;
        if (isEnd)
            told.details = {(QStringList{told.headline} + told.details).join(' ')};
        told.details = luringSentences(view.step, view.destination) + told.details;
        const QString sending = isEnd && phase.ending == Phase::Ending::Quiet
                                    ? QString()
                                    : sendingSentence(view.step, view.destination);
        told.details.append((droppingSentence(view.step, view.destination) + ' ' + sending).trimmed());
    }
    told.details.removeAll(QString());
    if (view.interactive && !view.fromSource && isWhole && told.details.size() < 2 &&
        view.router != view.destination)
        told.details.append(fill(Tr::tr("Why not this way? Click a neighbour of %1."), name(view.router)));
    return told;
}

QString BgpReport::question(const View& view) const {
    return fill(Tr::tr("Which path to %1 will each router hold at %2?"), name(view.destination),
                timeLabel(trace(), view.step + 1));
}

QString BgpReport::lieSentence() const {
    return Tr::tr("%1 claims a cost of %2. BGP carries no costs, so no route changes, but %1 swallows packets.");
}

QString BgpReport::misconductSentence(const Event& event) const {
    const QString system = systemOf(graph().node(event.a));
    if (event.kind == Event::Kind::Hijack)
        return fill(Tr::tr("%1 offers the prefix of %2 as its own."), system, name(graph().node(event.b)));
    return fill(event.kind == Event::Kind::Leak
                    ? Tr::tr("%1 starts to leak: it offers every route to every neighbour.")
                    : Tr::tr("%1 keeps to the rules again."),
                system);
}

} // namespace hopstep
