#include "core/layout/arrange.h"

#include "core/layout/force.h"
#include "core/layout/grouping.h"
#include "core/network/domains.h"

#include <algorithm>
#include <utility>

namespace hopstep::plane {
namespace {

/// Depth first, so that routers next to each other on the circle tend to be linked, but system by system.
Points circleFrom(const Network& network, const Graph& graph, int root) {
    const Points places = onCircle(graph.size(), graph.size() <= 12 ? comfortableLinkLength : routerSpacing + 10);
    Points points(graph.size());
    std::vector<bool> seen(graph.size());
    std::vector<int> stack;
    for (int i = graph.size() - 1; i >= 0; --i)
        stack.push_back(i);
    stack.push_back(root);
    std::vector<int> order;
    std::map<SystemName, std::size_t> firstMet;
    const auto systemOf = [&](int router) { return network.systemOf(network.routers()[router].id); };
    while (!stack.empty()) {
        const int router = stack.back();
        stack.pop_back();
        if (seen[router])
            continue;
        seen[router] = true;
        order.push_back(router);
        firstMet.try_emplace(systemOf(router), order.size());
        stack.insert(stack.end(), graph.neighbours[router].rbegin(), graph.neighbours[router].rend());
    }
    std::ranges::stable_sort(order, {}, [&](int router) { return firstMet.at(systemOf(router)); });
    for (int place = 0; place < graph.size(); ++place)
        points[order[place]] = places[place];
    return points;
}

/// Cuts a force-directed drawing into columns, so that linked routers stay close.
Points gridLike(const Points& drawing) {
    const int count = static_cast<int>(drawing.size());
    const int rows = (count + gridColumns(count) - 1) / gridColumns(count);
    std::vector<int> order;
    for (int i = 0; i < count; ++i)
        order.push_back(i);
    std::ranges::stable_sort(order, {}, [&](int i) { return drawing[i].x; });
    Points points(count);
    for (int first = 0, column = 0; first < count; first += rows, ++column) {
        const int end = std::min(count, first + rows);
        std::stable_sort(order.begin() + first, order.begin() + end,
                         [&](int a, int b) { return drawing[a].y < drawing[b].y; });
        for (int i = first; i < end; ++i)
            points[order[i]] = {column * 1.15 * comfortableLinkLength, (i - first) * comfortableLinkLength};
    }
    return points;
}

/// Each subtree gets a strip as wide as its leaves. igraph's tree layout recurses, which a long line would
/// overflow.
Points treeFrom(const Graph& graph, int root) {
    std::vector<int> order{root}, parent(graph.size(), -1), depth(graph.size()), leaves(graph.size());
    for (std::size_t i = 0; i < order.size(); ++i)
        for (const int next : graph.neighbours[order[i]])
            if (next != root && parent[next] < 0) {
                parent[next] = order[i];
                depth[next] = depth[order[i]] + 1;
                order.push_back(next);
            }
    for (auto router = order.rbegin(); router != order.rend(); ++router) {
        leaves[*router] = std::max(leaves[*router], 1);
        if (*router != root)
            leaves[parent[*router]] += leaves[*router];
    }
    const double slot = leaves[root] <= 6 ? 1.15 * comfortableLinkLength : routerSpacing + 20;
    const double level = std::clamp(leaves[root] * slot / (2.0 * (depth[order.back()] + 1)),
                                    0.85 * comfortableLinkLength, 3 * comfortableLinkLength);
    std::vector<int> nextFree(graph.size());
    Points points(graph.size());
    for (const int router : order) {
        if (router != root)
            nextFree[router] = std::exchange(nextFree[parent[router]], nextFree[parent[router]] + leaves[router]);
        points[router] = {(nextFree[router] + leaves[router] / 2.0) * slot, depth[router] * level};
    }
    return points;
}

Points arranged(const Network& network, Arrangement arrangement, int root, Job* job) {
    const Graph graph(network);
    if (arrangement == Arrangement::Circle)
        return circleFrom(network, graph, root);
    if (arrangement != Arrangement::Tree && hasSystems(network))
        return arrangement == Arrangement::Grid ? gridLike(drawnBySystems(network, job))
                                                : drawnBySystems(network, job);
    std::vector<Piece> pieces;
    for (const std::vector<int>& members : graph.components()) {
        const Graph part = graph.part(members);
        const int top = static_cast<int>(std::ranges::find(members, root) - members.begin()) % part.size();
        pieces.push_back({members, arrangement == Arrangement::Tree ? treeFrom(part, top)
                                                                    : forceDirected(part, graph.size(), job)});
    }
    const Points points = pack(pieces, graph.size());
    return arrangement == Arrangement::Grid ? gridLike(points) : points;
}

} // namespace
} // namespace hopstep::plane

namespace hopstep {

std::vector<Point> arrange(const Network& network, Arrangement arrangement, std::optional<RouterId> root,
                           Job* job) {
    Job::report(job);
    if (network.routers().empty())
        return {};
    const int start = network.indexOf(root && network.contains(*root) ? *root : network.inNameOrder().front());
    std::vector<Point> points = plane::arranged(network, arrangement, start, job);
    std::ranges::transform(points, points.begin(), plane::rounded);
    return points;
}

} // namespace hopstep
