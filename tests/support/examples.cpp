#include "tests/support/examples.h"

#include "core/network/random.h"

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <cmath>
#include <numbers>
#include <sstream>

void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}

namespace hopstep {

void PrintTo(Cost cost, std::ostream* out) {
    *out << cost.text();
}

namespace test {
namespace {

void placeOnCircle(Network& network) {
    const int count = network.routerCount();
    for (int i = 0; i < count; ++i) {
        const double angle = 2 * std::numbers::pi * i / count;
        network.move(network.routers()[i].id, {std::round(40 * (count + 1) * std::cos(angle)),
                                               std::round(40 * (count + 1) * std::sin(angle))});
    }
}

} // namespace

Scenario scenarioOf(const std::string& links, Algorithm algorithm, const std::vector<std::string>& events) {
    Scenario scenario;
    scenario.options.algorithm = algorithm;
    Network& network = scenario.network;
    const auto router = [&](const std::string& name) {
        return network.find(name) ? *network.find(name) : network.addRouter(name);
    };
    std::istringstream list(links);
    for (std::string item; std::getline(list, item, ',');) {
        std::string a, b, cost;
        std::istringstream(item) >> a >> b >> cost;
        const RouterId first = router(a);
        if (b.empty())
            continue;
        const std::size_t slash = cost.find('/');
        network.addLink(
            {first, router(b), Cost::parse(cost.substr(0, slash)), Cost::parse(cost.substr(slash + 1))});
    }
    placeOnCircle(network);
    for (const std::string& event : events)
        scenario.events.push_back(parseEvent(event, network));
    return scenario;
}

Scenario randomScenario(std::uint32_t seed, RandomShape shape) {
    Random random(seed);
    Scenario scenario;
    Network& network = scenario.network;
    std::vector<int> numbers;
    for (int i = random.between(2, shape.mostRouters); i > 0; --i)
        numbers.push_back(i * 3);
    random.shuffle(numbers);
    std::vector<RouterId> ids;
    for (const int number : numbers)
        ids.push_back(network.addRouter("R" + std::to_string(number)));

    const auto cost = [&] {
        return Cost::fromMillionths(random.between(shape.zeroCosts ? 0 : 1, 6) * Cost::scale / 2);
    };
    for (int i = 1; i < network.routerCount(); ++i) {
        const int parent = shape.islands && random.chance(0.2) ? -1 : random.below(i);
        for (int j = 0; j < i; ++j) {
            if (j != parent && !random.chance(0.22))
                continue;
            Link link{ids[j], ids[i], cost()};
            link.backward = random.chance(0.25) ? cost() : link.forward;
            if (shape.oneWayLinks && random.chance(0.15))
                (random.chance(0.5) ? link.forward : link.backward) = Cost::infinity();
            network.addLink(link);
        }
    }
    placeOnCircle(network);
    return scenario;
}

void forSeeds(int count, const std::function<void(std::uint32_t)>& property) {
    const auto seeds = rc::gen::arbitrary<std::uint32_t>();
    rc::Random source(1);
    for (int i = 0; i < count && !::testing::Test::HasFailure(); ++i) {
        const std::uint32_t seed = seeds(source.split(), rc::kNominalSize).value();
        SCOPED_TRACE("seed " + std::to_string(seed));
        property(seed);
    }
}

QString projectPath(const QString& relative) {
    return QStringLiteral(HOPSTEP_SOURCE_DIR "/") + relative;
}

} // namespace test
} // namespace hopstep
