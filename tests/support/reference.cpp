#include "tests/support/reference.h"

#include "core/network/random.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>

namespace hopstep::test {

std::vector<Cost> referenceCosts(const Graph& graph, const ArcCosts& costs, Node source) {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property,
                          boost::property<boost::edge_weight_t, std::uint64_t>>
        reference(graph.size());
    for (Arc arc = 0; arc < graph.arcCount(); ++arc)
        if (costs[arc].isFinite())
            boost::add_edge(graph.tail(arc), graph.head(arc), costs[arc].millionths(), reference);
    std::vector<std::uint64_t> distances(graph.size());
    boost::dijkstra_shortest_paths_no_color_map(reference, source, boost::distance_map(distances.data()));
    std::vector<Cost> least(distances.size());
    std::ranges::transform(distances, least.begin(), Cost::fromMillionths);
    return least;
}

void addRandomEvents(Scenario& scenario, std::uint32_t seed, bool repair) {
    using enum Event::Kind;
    Random random(seed);
    std::vector<Event> repairs;
    for (int i = scenario.network.linkCount() > 0 ? random.between(1, 5) : 0; i > 0; --i) {
        const Link& link = scenario.network.links()[random.below(scenario.network.linkCount())];
        constexpr std::array kinds{Cost, Cost, Down, Down, Up, Fail, Recover, ControllerDown};
        Event event{kinds[random.below(kinds.size())]};
        if (!event.isOnController())
            event.a = link.a;
        if (event.isOnLink())
            event.b = link.b;
        if (event.kind == Cost) {
            event.cost = hopstep::Cost::whole(random.between(1, 20));
            event.oneWay = random.chance(0.3);
        }
        if (random.chance(0.5))
            event.at = random.below(4);
        scenario.events.push_back(event);
        if (event.kind == ControllerDown || (repair && (event.kind == Down || event.kind == Fail))) {
            event.kind = event.kind == Down ? Up : event.kind == Fail ? Recover : ControllerUp;
            repairs.push_back(event);
        }
    }
    random.shuffle(repairs);
    scenario.events.insert(scenario.events.end(), repairs.begin(), repairs.end());
}

} // namespace hopstep::test
