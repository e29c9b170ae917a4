#include "core/report/picture.h"

#include "core/network/domains.h"

namespace hopstep {
namespace {

std::vector<LegendItem> rimMarksOf(const Network& network) {
    const auto leavesNamedSystem = [&](const Link& link) {
        return (network.router(link.a).system || network.router(link.b).system) && joinsSystems(network, link);
    };
    std::vector<LegendItem> marks;
    if (hasSystems(network) && std::ranges::any_of(network.links(), leavesNamedSystem))
        marks.push_back({LegendItem::Symbol::Gateway, Tr::tr("gateway")});
    if (hasAreas(network) && !borderRoutersOf(network).empty())
        marks.push_back({LegendItem::Symbol::BorderRouter, Tr::tr("border router")});
    return marks;
}

} // namespace

Picture Picture::plain(const Network& network) {
    Picture picture;
    picture.routers.resize(network.routerCount());
    picture.links.resize(network.linkCount());
    for (int i = 0; i < network.linkCount(); ++i) {
        picture.links[i].way[0].cost = network.links()[i].forward;
        picture.links[i].way[1].cost = network.links()[i].backward;
    }
    picture.showsAreas = hasAreas(network);
    picture.legend = rimMarksOf(network);
    return picture;
}

Picture Picture::plain(const std::shared_ptr<const Scenario>& scenario) {
    Picture picture = plain(scenario->network);
    picture.policies = {scenario, &scenario->policies};
    return picture;
}

} // namespace hopstep
