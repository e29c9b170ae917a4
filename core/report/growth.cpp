#include "core/report/growth.h"

#include "core/layout/generate.h"
#include "core/report/words.h"
#include "core/routing/dijkstra_trace.h"

#include <cmath>

namespace hopstep {

std::vector<Plot> growthPlots(int mostRouters, std::uint32_t seed, Job* job) {
    constexpr int samples = 10;
    const auto plotOf = [](const QString& title, const QString& unit, const QString& formula) {
        return Plot{title, "n", unit, {{Tr::tr("counted")}, {formula, {}, 1, true}}};
    };
    std::vector<Plot> plots{plotOf(Tr::tr("Dijkstra, plain scan"), Tr::tr("routers examined"), "n(n−1)/2"),
                            plotOf(Tr::tr("Dijkstra, heap"), Tr::tr("comparisons"), "n log₂ n"),
                            plotOf(Tr::tr("Flooding"), Tr::tr("messages"), "nE")};
    for (int sample = 1; sample <= samples; ++sample) {
        Job::report(job, std::pow((sample - 1.0) / samples, 3));
        auto scenario = std::make_shared<Scenario>(
            Scenario{.network = generate({.routers = std::max(2, mostRouters * sample / samples), .seed = seed})});
        const double n = scenario->network.routerCount();
        const auto add = [n](Plot& plot, double counted, double formula) {
            plot.series[0].points.append({n, counted});
            plot.series[1].points.append({n, formula});
        };
        const DijkstraRun run = simulateDijkstra(scenario, job)->runs.front();
        double examined = 0;
        for (int step = 0; step <= run.lastStep(); ++step)
            examined += run.examinedAt(step);
        add(plots[0], examined, n * (n - 1) / 2);
        add(plots[1], run.heapComparisons.back(), n * std::log2(n));
        scenario->options.algorithm = Algorithm::LinkState;
        add(plots[2], static_cast<double>(simulate(scenario, job)->messageCount()),
            n * scenario->network.linkCount());
    }
    return plots;
}

} // namespace hopstep
