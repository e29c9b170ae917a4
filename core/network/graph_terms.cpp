#include "core/network/graph_terms.h"

#include "core/network/cost_model.h"

#include <numeric>
#include <set>

namespace hopstep {
namespace {

/// Union-find over a network's routers.
class RouterGroups {
public:
    explicit RouterGroups(const Network& network) : m_network(network), m_parent(network.routerCount()) {
        std::iota(m_parent.begin(), m_parent.end(), 0);
    }

    int groupOf(RouterId id) {
        int index = m_network.indexOf(id);
        while (m_parent[index] != index)
            index = m_parent[index] = m_parent[m_parent[index]];
        return index;
    }

    /// False if the ends were joined already.
    bool join(const Link& link) {
        const int a = groupOf(link.a);
        const int b = groupOf(link.b);
        m_parent[a] = b;
        return a != b;
    }

private:
    const Network& m_network;
    std::vector<int> m_parent;
};

} // namespace

Sequence classifySequence(const Network& network, const Options& options, std::span<const RouterId> routers) {
    const std::vector<LinkCosts> costs = routingCosts(network, options);
    Sequence sequence;
    for (std::size_t i = 1; i < routers.size(); ++i) {
        const int link = network.linkIndex(routers[i - 1], routers[i]);
        Cost cost = Cost::infinity();
        if (link >= 0)
            cost = network.links()[link].a == routers[i - 1] ? costs[link].forward : costs[link].backward;
        if (!cost.isFinite()) {
            sequence.kind = Sequence::Kind::Broken;
            return sequence;
        }
        sequence.costs.push_back(cost);
        sequence.total += cost;
    }
    const std::size_t repeats = routers.size() - std::set(routers.begin(), routers.end()).size();
    if (repeats > 0 && routers.front() != routers.back())
        sequence.kind = Sequence::Kind::Walk;
    else if (repeats > 0)
        sequence.kind = repeats == 1 && routers.size() > 3 ? Sequence::Kind::Cycle : Sequence::Kind::ClosedWalk;
    return sequence;
}

std::vector<std::vector<RouterId>> components(const Network& network) {
    RouterGroups groups(network);
    for (const Link& link : network.links())
        groups.join(link);
    std::vector<std::vector<RouterId>> found;
    std::unordered_map<int, std::size_t> placeOfGroup;
    for (const RouterId id : network.inNameOrder()) {
        const auto [place, isNew] = placeOfGroup.emplace(groups.groupOf(id), found.size());
        if (isNew)
            found.emplace_back();
        found[place->second].push_back(id);
    }
    return found;
}

LinkSetKind classifyLinks(const Network& network, std::span<const int> links) {
    RouterGroups groups(network);
    std::set<RouterId> ends;
    for (const int index : links) {
        const Link& link = network.links()[index];
        if (!groups.join(link))
            return LinkSetKind::HasCycle;
        ends.insert({link.a, link.b});
    }
    if (std::ssize(links) + 1 == network.routerCount())
        return LinkSetKind::SpanningTree;
    return links.size() + 1 == ends.size() ? LinkSetKind::Tree : LinkSetKind::Forest;
}

} // namespace hopstep
