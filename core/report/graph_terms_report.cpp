#include "core/report/graph_terms_report.h"

#include "core/network/cost_model.h"
#include "core/network/graph_terms.h"

#include <numeric>

namespace hopstep {
namespace {

QString setText(QStringList items) {
    constexpr qsizetype mostWritten = 60;
    if (items.size() > mostWritten)
        items = items.first(mostWritten) << "…";
    return "{ " + items.join(", ") + " }";
}

QStringList routerNames(const Network& network, std::span<const RouterId> routers) {
    QStringList names;
    for (const RouterId id : routers)
        names.append(toText(network.name(id)));
    return names;
}

QString linkSetText(const Network& network, std::span<const int> links) {
    QStringList pairs;
    for (const int index : links)
        pairs.append(
            fill("(%1,%2)", network.name(network.links()[index].a), network.name(network.links()[index].b)));
    return setText(pairs);
}

std::vector<int> allLinks(const Network& network) {
    std::vector<int> links(network.linkCount());
    std::iota(links.begin(), links.end(), 0);
    return links;
}

} // namespace

Explanation explainGraph(const Network& network) {
    return {fill("G = (N, E),  |N| = %1,  |E| = %2", network.routerCount(), network.linkCount()),
            {"N = " + setText(routerNames(network, network.inNameOrder())),
             "E = " + linkSetText(network, allLinks(network))}};
}

Explanation explainComponents(const Network& network) {
    constexpr qsizetype mostListed = 12;
    const std::vector<std::vector<RouterId>> parts = components(network);
    if (parts.size() == 1)
        return {Tr::tr("G is connected."),
                {classifyLinks(network, allLinks(network)) == LinkSetKind::SpanningTree
                     ? Tr::tr("It has no cycle, so it is a tree.")
                     : Tr::tr("It has a cycle, so it is not a tree.")}};
    Explanation told{fill(Tr::tr("G is not connected: it has %1 components."), parts.size())};
    for (const std::vector<RouterId>& part : parts)
        if (told.details.size() <= mostListed)
            told.details.append(told.details.size() == mostListed ? "…" : setText(routerNames(network, part)));
    return told;
}

Explanation explainSequence(const Scenario& scenario, std::span<const RouterId> routers) {
    if (routers.size() < 2)
        return {Tr::tr("Click routers in order."),
                {Tr::tr("You will see whether they make a walk, a path or a cycle, and what it costs.")}};
    const QStringList names = routerNames(scenario.network, routers);
    const QString written = '(' + names.join(", ") + ')';
    const Sequence sequence = classifySequence(scenario.network, scenario.options, routers);
    QStringList symbols;
    QStringList values;
    for (qsizetype i = 0; i < std::ssize(sequence.costs); ++i) {
        symbols.append(fill("c(%1,%2)", names[i], names[i + 1]));
        values.append(toText(sequence.costs[i]));
    }
    const QStringList sum{symbols.join(" + ") + (values.size() > 1 ? " = " + values.join(" + ") : "") + " = " +
                          toText(sequence.total)};
    switch (sequence.kind) {
    case Sequence::Kind::Broken:
        return {fill(Tr::tr("%1 is not a walk."), written),
                {fill(Tr::tr("No link leads from %1 to %2, so c(%1,%2) = ∞."), names[values.size()],
                      names[values.size() + 1])},
                true};
    case Sequence::Kind::Path: return {fill(Tr::tr("%1 is a path: no router comes twice."), written), sum};
    case Sequence::Kind::Cycle:
        return {fill(Tr::tr("%1 is a cycle: it returns to its start and repeats nothing else."), written), sum};
    case Sequence::Kind::ClosedWalk:
        return {
            fill(Tr::tr("%1 is a closed walk but no cycle: it repeats a link or a router on the way."), written),
            sum};
    case Sequence::Kind::Walk: break;
    }
    return {fill(Tr::tr("%1 is a walk but no path: a router comes twice."), written), sum};
}

Explanation explainLinks(const Network& network, std::span<const int> links) {
    if (links.empty())
        return {Tr::tr("Click links to select them."),
                {Tr::tr("You will see whether they form a tree or a spanning tree.")}};
    const QStringList written{linkSetText(network, links)};
    switch (classifyLinks(network, links)) {
    case LinkSetKind::HasCycle:
        return {Tr::tr("The selected links hold a cycle, so they are not a tree."), written};
    case LinkSetKind::Forest:
        return {Tr::tr("The selected links have no cycle but are in pieces: a forest, not a tree."), written};
    case LinkSetKind::Tree:
        return {Tr::tr("The selected links form a tree, but it does not span every router."), written};
    case LinkSetKind::SpanningTree: break;
    }
    return {Tr::tr("The selected links form a spanning tree: they join all routers without a cycle."), written};
}

Picture graphTermsPicture(const Scenario& scenario, std::span<const RouterId> routers, std::span<const int> links) {
    const Network& network = scenario.network;
    Picture picture = Picture::plain(network);
    const std::vector<LinkCosts> costs = routingCosts(network, scenario.options);
    for (int link = 0; link < network.linkCount(); ++link)
        picture.links[link].way = {{{costs[link].forward}, {costs[link].backward}}};
    for (std::size_t i = 0; i < routers.size(); ++i) {
        RouterMark& mark = picture.routers[network.indexOf(routers[i])];
        mark.look = RouterMark::Look::Filled;
        mark.badge += (mark.badge.isEmpty() ? "#" : ", #") + toText(i + 1);
        if (const int link = i > 0 ? network.linkIndex(routers[i - 1], routers[i]) : -1; link >= 0)
            if (LinkMark::Direction& way = picture.links[link].way[network.links()[link].a == routers[i]];
                way.cost.isFinite())
                way.flow = Flow::Route;
    }
    for (const int link : links)
        picture.links[link].lit = true;
    picture.heading = "G = (N, E)";
    picture.legend = {{LegendItem::Symbol::Route, Tr::tr("your walk")},
                      {LegendItem::Symbol::Changed, Tr::tr("selected link")}};
    return picture;
}

} // namespace hopstep
