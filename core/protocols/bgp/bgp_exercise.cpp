// An exercise is a part of one fixed map, so that no links cross and providers stand above their customers. Tries
// are drawn until one invites the usual mistakes.
#include "core/protocols/bgp/bgp_judge.h"
#include "core/protocols/bgp/bgp_teaching.h"

#include <numeric>

namespace hopstep {
namespace {

/// The source's system has the first three places. Each other system is one router.
enum MapPlace { Source, West, East, TopLeft, Top, TopRight, Left, Right, LowLeft, Low, LowRight, MapPlaces };
constexpr int ownRouters = TopLeft;
constexpr std::array<Point, MapPlaces> mapPoints{{{0, 110},
                                                  {-180, 0},
                                                  {180, 0},
                                                  {-440, -220},
                                                  {0, -220},
                                                  {440, -220},
                                                  {-580, 30},
                                                  {580, 30},
                                                  {-440, 290},
                                                  {0, 340},
                                                  {440, 290}}};
/// The end that may pay the other comes first, so customers never form a circle.
constexpr std::array<std::pair<MapPlace, MapPlace>, 19> mapLinks{{{TopLeft, Top},
                                                                  {Top, TopRight},
                                                                  {West, TopLeft},
                                                                  {West, Top},
                                                                  {East, Top},
                                                                  {East, TopRight},
                                                                  {Left, TopLeft},
                                                                  {Right, TopRight},
                                                                  {Left, West},
                                                                  {Right, East},
                                                                  {LowLeft, Left},
                                                                  {LowRight, Right},
                                                                  {LowLeft, West},
                                                                  {LowRight, East},
                                                                  {LowLeft, Low},
                                                                  {Low, LowRight},
                                                                  {Low, Source},
                                                                  {LowLeft, Source},
                                                                  {LowRight, Source}}};

Scenario drawnFromMap(int routers, int highestCost, bool ties, Random& random) {
    std::vector<int> places(MapPlaces - ownRouters);
    std::iota(places.begin(), places.end(), ownRouters);
    random.shuffle(places);
    places.resize(routers - ownRouters);
    places.insert(places.end(), {Source, West, East});
    std::ranges::sort(places);

    Scenario scenario{.options = {.algorithm = "bgp"}};
    Network& network = scenario.network;
    std::map<int, RouterId> routerAt;
    for (const int place : places) {
        const bool isOwn = place < ownRouters;
        const std::string system = std::to_string(isOwn ? 1 : network.routerCount() - ownRouters + 2);
        routerAt[place] =
            network.addRouter(system + static_cast<char>('a' + (isOwn ? place : 0)), mapPoints[place]);
        network.setSystem(routerAt[place], SystemName{"AS" + system});
    }
    scenario.options.source = routerAt[Source];
    scenario.options.destination = routerAt[places[ownRouters]];
    const auto link = [&](int a, int b) {
        network.addLink(routerAt[a], routerAt[b], Cost::whole(random.between(1, highestCost)));
    };
    link(Source, West);
    if (ties && random.below(4) > 0) // Two exits that are equally near.
        network.addLink(routerAt[Source], routerAt[East], network.links().front().forward);
    else
        link(Source, East);
    link(West, East);
    for (const auto& [lower, upper] : mapLinks) {
        // With few links of its own, the source's system needs long paths.
        const bool isOwn = lower < ownRouters || upper < ownRouters;
        if (!routerAt.contains(lower) || !routerAt.contains(upper) || random.below(10) >= (isOwn ? 5 : 9))
            continue;
        link(lower, upper);
        const bool isLevel = std::abs(mapPoints[lower].y - mapPoints[upper].y) < 100;
        setRelation(scenario.policies, network.systemOf(routerAt[lower]), network.systemOf(routerAt[upper]),
                    random.below(10) < (isLevel ? 6 : 2) ? Relation::Peer : Relation::Provider);
    }
    return scenario;
}

/// What there is to get wrong in the source's table.
struct Pitfalls {
    explicit Pitfalls(const Scenario& exercise) {
        const BgpReport report(simulateBgp(std::make_shared<const Scenario>(exercise), nullptr));
        Scenario lawless = exercise;
        lawless.policies.clear();
        const auto naive = simulateBgp(std::make_shared<const Scenario>(std::move(lawless)), nullptr);
        const int step = report.trace().lastStep();
        const Node source = report.graph().nodeOrFirst(exercise.options.source);
        for (const Node prefix : foreignPrefixes(report.bgp(), step, source)) {
            const AsPathJudge judge(report, step, source, prefix);
            const AsPath shortest = naive->best(naive->lastStep(), source, prefix).path;
            ties += judge.hasTie();
            unreachable += !judge.hasRoute();
            for (const AsPathJudge::Path& path :
                 {shortest == AsPath::None ? AsPathJudge::Path() : naive->paths.systemsOn(shortest),
                  judge.cheapestPath()})
                if (const Finding finding = judge.judgePath(path, noNode))
                    causes.insert(finding->cause);
            const Contest contest(report.bgp(), step, source, prefix);
            longPaths += contest.winner() && contest.winner()->offer.length > 1;
            if (contest.decidingRule() == Rule::HotPotato)
                causes.insert(Cause::FarExit);
            for (const Node gateway : report.graph().members(report.graph().system(source))) {
                const Contest there(report.bgp(), step, gateway, prefix);
                for (const Contest::Entrant& loser : there.entrants())
                    if (loser.lostOn == Rule::Preference && loser.offer.length <= there.winner()->offer.length)
                        causes.insert(Cause::PreferenceIgnored);
            }
        }
    }

    /// Each level of difficulty invites one more of them. A tie takes the place of the far exit and of the
    /// preference.
    static constexpr std::array usual{Cause::FarExit, Cause::UnpaidRoute, Cause::CheapestPath,
                                      Cause::PreferenceIgnored};

    std::set<Cause> causes;
    int ties = 0;
    int unreachable = 0;
    int longPaths = 0;
};

Interest interestOfRoutes(const Scenario& exercise) {
    const Pitfalls found(exercise);
    return {static_cast<int>(
                std::ranges::count_if(Pitfalls::usual, [&](Cause cause) { return found.causes.contains(cause); })),
            found.ties};
}

std::optional<Scenario> drawInternet(int routers, Difficulty difficulty, bool ties, Random& random) {
    const int level = static_cast<int>(difficulty);
    Scenario scenario = drawnFromMap(routers, difficulty == Difficulty::Easy ? 6 : 9, ties, random);
    const Graph graph(scenario.network);
    if (std::ranges::count(hopCounts(graph, Topology(graph, scenario), 0), -1) > 0)
        return std::nullopt;
    const Pitfalls found(scenario);
    const auto wanted = std::span(Pitfalls::usual).first(2 + std::min(level, ties ? 1 : 2)).subspan(ties);
    const bool isWanted = (found.ties > 0) == ties && found.unreachable <= std::min(level, 1) &&
                          found.longPaths >= 2 &&
                          std::ranges::all_of(wanted, [&](Cause cause) { return found.causes.contains(cause); });
    return isWanted ? std::optional(std::move(scenario)) : std::nullopt;
}

QStringList routeTasks(const Scenario& exercise) {
    const RouterId source = exercise.options.source.value();
    return {
        Tr::tr("The systems run BGP, and have settled. A customer pays its provider. A route from a peer or a "
               "provider is passed on to customers only. A router prefers a customer's route to a peer's, and a "
               "peer's to a provider's; then the shortest AS path; then the nearest exit."),
        fill(Tr::tr("For each destination, write the AS path that %1 chooses, from the next system to the last, "
                    "and its exit: the last router of %2 on the way. Where %1 has no route, write “no route”."),
             exercise.network.name(source), exercise.network.systemOf(source).text)};
}

std::vector<Table> routesToFill(const Scenario& exercise, const Trace* trace) {
    const Graph graph(exercise.network);
    const Node source = graph.nodeOrFirst(exercise.options.source);
    std::vector<Node> prefixes;
    for (Node prefix = 0; prefix < graph.size(); ++prefix)
        if (graph.system(prefix) != graph.system(source))
            prefixes.push_back(prefix);
    std::vector<std::array<QString, 2>> routes;
    if (trace) {
        const BgpReport report(simulateBgp(trace->scenario, nullptr));
        for (const Node prefix : prefixes) {
            const AsPathJudge judge(report, trace->lastStep(), source, prefix);
            routes.push_back({judge.pathAnswer(), judge.exitAnswer()});
        }
    }
    return {asPathTable(graph, source, prefixes, routes)};
}

} // namespace

Table asPathTable(const Graph& graph, Node router, std::span<const Node> prefixes,
                  std::vector<std::array<QString, 2>> routes) {
    routes.resize(prefixes.size());
    std::vector<std::vector<Cell>> rows;
    for (std::size_t i = 0; i < prefixes.size(); ++i)
        rows.push_back({{toText(graph.name(prefixes[i]))}, {routes[i][0]}, {routes[i][1]}});
    return Table::of(
        fill(Tr::tr("Forwarding table in %1"), graph.name(router)),
        {{Tr::tr("Destination")},
         {.header = Tr::tr("AS path"), .align = Column::Align::Left, .widest = "AS00 AS00 AS00 AS00 AS00"},
         {.header = Tr::tr("Exit"), .widest = "000000"}},
        std::move(rows));
}

Topic bgpTopic() {
    return {.key = "bgp",
            .algorithm = "bgp",
            .name = HOPSTEP_TEXT("Hopstep", "BGP"),
            .usualRouters = 10,
            .mostRouters = MapPlaces,
            .interest = interestOfRoutes,
            .tables = {{.key = "forwarding",
                        .name = HOPSTEP_TEXT("Hopstep", "AS paths and exits"),
                        .tasks = routeTasks,
                        .tables = routesToFill,
                        .keyNote = HOPSTEP_TEXT("Hopstep", "The arrows show the ways that packets from %1 take.")}},
            .leastRouters = 9,
            .draw = drawInternet,
            .tieNote =
                HOPSTEP_TEXT("Hopstep", "There is a tie, which the first name has won here. The other path or exit "
                                        "is right too, and Hopstep accepts it when it marks an answer.")};
}

} // namespace hopstep
