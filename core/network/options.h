#pragma once

#include "core/network/network.h"

#include <array>

namespace hopstep {

enum class Algorithm { Dijkstra, DistanceVector, LinkState, Controller, Traffic };
enum class TieRule { Name, Latest };
enum class CostModel { Typed, Hops, Bandwidth, Delay, Distance };

// The words that stand for these in files and on the command line, in the order of the enumerators.
inline constexpr std::array<std::string_view, 5> algorithmKeys{"dijkstra", "dv", "ls", "sdn", "traffic"};
inline constexpr std::array<std::string_view, 2> tieRuleKeys{"name", "latest"};
inline constexpr std::array<std::string_view, 5> costModelKeys{"typed", "hops", "bandwidth", "delay", "distance"};

/// The user's choice, in an asynchronous run, of the link whose oldest message arrives at step t of a phase.
struct Pick {
    int phase = 0;
    int t = 0;
    RouterId from{};
    RouterId to{};
    bool operator==(const Pick&) const = default;
};

/// How a network is run. An algorithm ignores the options of the others.
struct Options {
    static constexpr int defaultRounds = 1000;
    static constexpr int defaultPeriod = 3;

    Algorithm algorithm = Algorithm::Dijkstra;
    std::optional<RouterId> source;      ///< Empty means the first by name.
    std::optional<RouterId> destination; ///< The one that the canvas and the plot follow; empty as above.
    /// The last t of a phase. Empty means defaultRounds, or as many messages as those rounds could hold.
    std::optional<int> maxSteps;

    CostModel costModel = CostModel::Typed;
    double referenceBandwidth = 100'000; ///< Mbit/s
    bool avoidSatellite = false;
    bool avoidUntrusted = false;

    // Dijkstra
    TieRule ties = TieRule::Name;
    std::vector<RouterId> prefer;

    // Distance vector
    bool poisonedReverse = false;
    bool splitHorizon = false;
    std::optional<Cost> maximumCost;
    bool asynchronous = false;
    std::vector<Pick> picks;
    std::uint32_t seed = 1;
    int period = 0;  ///< Rounds between periodic updates; 0 for none.
    double loss = 0; ///< The share of messages lost, from 0 to 1.
    bool scramble = false;

    // Traffic
    Cost bias;           ///< The factor on the drawn cost.
    Cost smoothing;      ///< The share of the old load that is kept, from 0 up to, not including, 1.
    bool inTurn = false; ///< One router updates its table at each step.

    /// Split horizon needs periodic updates, because only expiry removes what is left out.
    int effectivePeriod() const { return period == 0 && splitHorizon ? defaultPeriod : period; }
    bool operator==(const Options&) const = default;
};

/// Throws Error if a value is out of its range.
void checkOptions(const Options& options);

} // namespace hopstep
