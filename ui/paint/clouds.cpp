#include "ui/paint/clouds.h"

#include "core/network/domains.h"
#include "ui/paint/cloud_shaper.h"

#include <numbers>

namespace hopstep {
namespace {

template <typename Name>
using MembersByName = std::vector<std::pair<Name, CloudMembers>>;

template <typename Name>
MembersByName<Name> sortedByName(std::unordered_map<std::string, CloudMembers> groups) {
    MembersByName<Name> sorted;
    for (auto& [name, members] : groups)
        sorted.emplace_back(Name{name}, std::move(members));
    std::sort(sorted.begin(), sorted.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    return sorted;
}

/// Without the routers that are only systems of their own.
MembersByName<SystemName> namedSystems(const Network& network) {
    std::unordered_map<std::string, CloudMembers> groups;
    for (const Router& router : network.routers())
        if (router.system)
            groups.try_emplace(router.system->text);
    std::vector<CloudMembers*> groupOf(network.routerCount());
    for (int i = 0; i < network.routerCount(); ++i) {
        if (const auto found = groups.find(network.systemOf(network.routers()[i].id).text); found != groups.end()) {
            groupOf[i] = &found->second;
            groupOf[i]->routers.push_back(i);
        }
    }
    for (int i = 0; i < network.linkCount(); ++i) {
        const Link& link = network.links()[i];
        if (CloudMembers* group = groupOf[network.indexOf(link.a)];
            group && group == groupOf[network.indexOf(link.b)])
            group->links.push_back(i);
    }
    return sortedByName<SystemName>(std::move(groups));
}

MembersByName<AreaName> namedAreas(const Network& network) {
    std::unordered_map<std::string, CloudMembers> groups;
    for (int i = 0; i < network.linkCount(); ++i) {
        const Link& link = network.links()[i];
        CloudMembers& group = groups[link.area.text];
        group.links.push_back(i);
        group.routers.insert(group.routers.end(), {network.indexOf(link.a), network.indexOf(link.b)});
    }
    for (auto& [name, group] : groups) {
        std::ranges::sort(group.routers);
        group.routers.erase(std::unique(group.routers.begin(), group.routers.end()), group.routers.end());
    }
    return sortedByName<AreaName>(std::move(groups));
}

/// One on the rim for each link that leaves a named system.
void markGateways(NetworkLayout& layout, const Network& network, const MembersByName<SystemName>& systems) {
    std::vector<bool> isInCloud(network.routerCount());
    for (const auto& [name, members] : systems)
        for (const int router : members.routers)
            isInCloud[router] = true;
    for (const int index : layout.linksInView) {
        const Link& link = network.links()[index];
        if (!joinsSystems(network, link))
            continue;
        for (const RouterId end : {link.a, link.b}) {
            const Curve away = end == link.a ? layout.curves[index] : layout.curves[index].reversed();
            if (isInCloud[network.indexOf(end)])
                layout.gatewayMarks.push_back(away.at(away.after(layout.radius)));
        }
    }
}

void markBorderRouters(NetworkLayout& layout, const MembersByName<AreaName>& areas) {
    std::vector<int> areaCounts(layout.centres.size());
    for (const auto& [name, members] : areas)
        for (const int router : members.routers)
            ++areaCounts[router];
    for (const int router : layout.routersInView)
        if (areaCounts[router] > 1)
            layout.borderMarks.push_back(layout.centres[router] -
                                         QPointF(1, 1) * layout.radius / std::numbers::sqrt2);
}

} // namespace

QString titleOf(const CloudName& name) {
    if (const auto* area = std::get_if<AreaName>(&name))
        return area->isBackbone() ? Tr::tr("Backbone") : fill(Tr::tr("Area %1"), area->text);
    return toText(std::get<SystemName>(name).text);
}

std::vector<RouterId> routersOf(const Network& network, const CloudName& name) {
    if (const auto* area = std::get_if<AreaName>(&name))
        return areasOf(network)[*area];
    return systemsOf(network)[std::get<SystemName>(name)];
}

void addClouds(NetworkLayout& layout, const Network& network, bool withAreas, const QRectF& area) {
    const auto systems = hasSystems(network) ? namedSystems(network) : MembersByName<SystemName>();
    const auto areas = withAreas ? namedAreas(network) : MembersByName<AreaName>();
    if (systems.empty() && areas.empty())
        return;
    // From afar so many are only a haze, and a slow one to draw.
    constexpr std::size_t mostFromAfar = 100;
    if (layout.isOverview() && systems.size() + areas.size() > mostFromAfar)
        return;
    CloudShaper shaper(layout, network, area);
    const auto add = [&](const auto& groups, double rim) {
        for (int rank = 0; rank < std::ssize(groups); ++rank)
            for (const QPainterPath& outline : shaper.outlinesOf(groups[rank].second, rim * layout.stroke))
                layout.clouds.push_back({groups[rank].first, rank, outline});
    };
    // An area's rim stays inside that of its system.
    add(systems, 25);
    add(areas, systems.empty() ? 21 : 14);
    if (layout.isOverview())
        return;
    if (!systems.empty())
        markGateways(layout, network, systems);
    markBorderRouters(layout, areas);
}

} // namespace hopstep
