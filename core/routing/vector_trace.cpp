#include "core/routing/vector_trace.h"

namespace hopstep {

VectorTrace::VectorTrace(std::shared_ptr<const Scenario> source)
    : Trace(std::move(source)), routes(graph.size() * graph.size(), Route{}), deliveries(graph.arcCount()) {}

Route VectorTrace::route(int step, Node from, Node to) const {
    return from == to ? Route{Cost()} : routes.at(step, key(from, to));
}

EqualHops VectorTrace::equalHops(int step, Node from) const {
    EqualHops hops(graph.size());
    for (Node to = 0; to < graph.size(); ++to) {
        const Route chosen = route(step, from, to);
        if (chosen.nextHop == noNode)
            continue;
        for (const Offer& offer : offers(step, from, to))
            if (offer.sum() == chosen.cost || offer.neighbour == chosen.nextHop)
                hops[to].push_back(offer.neighbour);
    }
    return hops;
}

long long VectorTrace::entriesCarried(int step) const {
    long long entries = static_cast<long long>(steps[step].sent) * graph.size();
    for (int i = 0; options().splitHorizon && i < steps[step].sent; ++i)
        for (Node to = 0; to < graph.size(); ++to)
            entries -= carried(steps[step].firstMessage + i, to).kind == Heard::Kind::Withheld;
    return entries;
}

std::size_t VectorTrace::bytes() const {
    return Trace::bytes() + routes.bytes() + messages.size() * sizeof(Delivery) + workingBytes;
}

Heard VectorTrace::tell(Route route, Node destination, Node listener) const {
    if (route.nextHop == listener && destination != listener) {
        if (options().poisonedReverse)
            return {Cost::infinity(), Heard::Kind::Poisoned};
        if (options().splitHorizon)
            return {Cost::infinity(), Heard::Kind::Withheld};
    }
    return {route.cost, Heard::Kind::Told};
}

Heard VectorTrace::carried(int message, Node destination) const {
    const Message& sent = messages[message];
    const Node sender = graph.tail(sent.arc);
    const std::optional<Cost> lie = topologyAt(sent.sent).lie(sender);
    Heard entry = lie && destination != sender
                      ? Heard{*lie, Heard::Kind::Lie}
                      : tell(route(sent.sent, sender, destination), destination, graph.head(sent.arc));
    entry.message = message;
    return entry;
}

Heard VectorTrace::heard(int step, Arc arc, Node destination) const {
    const std::vector<Delivery>& all = deliveries[arc];
    const int lifetime = periodsToExpiry * options().effectivePeriod();
    Heard withheld;
    for (auto next = std::ranges::upper_bound(all, step, {}, &Delivery::step); next != all.begin();) {
        const Delivery& delivery = *--next;
        if (delivery.message < 0)
            break;
        const bool wasWithheld = withheld.kind == Heard::Kind::Withheld;
        if (lifetime > 0 && rounds[step] - rounds[delivery.step] >= lifetime)
            return wasWithheld ? withheld : Heard{Cost::infinity(), Heard::Kind::Expired, delivery.message};
        const Heard entry = carried(delivery.message, destination);
        if (entry.kind != Heard::Kind::Withheld)
            return wasWithheld ? Heard{entry.cost, Heard::Kind::Withheld, entry.message} : entry;
        if (!wasWithheld)
            withheld = entry;
    }
    return withheld;
}

std::vector<Offer> VectorTrace::offers(int step, Node router, Node destination) const {
    const Topology& topology = topologyAt(step);
    std::vector<Offer> terms;
    for (const Arc arc : graph.arcsFrom(router)) {
        if (!topology.isLive(arc))
            continue;
        const Node neighbour = graph.head(arc);
        terms.push_back(
            {neighbour, topology.actual()[arc],
             neighbour == destination ? Heard{Cost(), Heard::Kind::Told} : heard(step, arc, destination)});
    }
    return terms;
}

} // namespace hopstep
