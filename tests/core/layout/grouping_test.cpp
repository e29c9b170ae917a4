#include "core/layout/arrange.h"
#include "core/layout/geometry.h"
#include "core/network/domains.h"
#include "tests/support/internets.h"

#include <gtest/gtest.h>

using namespace hopstep;

TEST(Grouping, NoStrangerStandsAmongASystemsRouters) {
    for (std::uint32_t seed = 1; seed <= 6; ++seed) {
        Network network = test::seededInternet(seed, {3 * static_cast<int>(seed), 6}).network;
        const std::vector<Point> points = arrange(network, Arrangement::Force);
        for (const auto& [system, routers] : systemsOf(network)) {
            Point middle;
            for (const RouterId router : routers)
                middle = plane::plus(middle, plane::times(points[network.indexOf(router)],
                                                          1.0 / static_cast<double>(routers.size())));
            double farthestOwn = 0, nearestStranger = HUGE_VAL;
            for (const Router& router : network.routers()) {
                const double away = plane::distance(middle, points[network.indexOf(router.id)]);
                if (router.system == system)
                    farthestOwn = std::max(farthestOwn, away);
                else
                    nearestStranger = std::min(nearestStranger, away);
            }
            EXPECT_GT(nearestStranger, farthestOwn + plane::routerSpacing) << seed << system.text;
        }
        placeRouters(network);
        for (int i = 0; i < network.routerCount(); ++i)
            EXPECT_TRUE(network.routers()[i].position == points[i]);
    }
}
