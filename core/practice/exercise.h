#pragma once

#include "core/network/job.h"
#include "core/network/scenario.h"

#include <QString>

namespace hopstep {

enum class Topic { Dijkstra, DistanceVector, LinkChange };
enum class Difficulty { Easy, Medium, Hard };

// The words on the command line, in the order of the enumerators.
inline constexpr std::array<std::string_view, 3> topicKeys{"dijkstra", "dv", "change"};
inline constexpr std::array<std::string_view, 3> difficultyKeys{"easy", "medium", "hard"};

struct ExerciseSpec {
    static constexpr int leastRouters = 3;
    static constexpr int mostVariants = 500;
    /// After a link change, the costs to the destination are final by t = roundsAfterChange − 1.
    static constexpr int roundsAfterChange = 8;
    /// The most whose tables fit on paper.
    static constexpr int mostRouters(Topic topic) { return topic == Topic::Dijkstra ? 26 : 12; }
    static constexpr int usualRouters(Topic topic) { return topic == Topic::Dijkstra ? 6 : 4; }

    Topic topic = Topic::Dijkstra;
    int routers = 6;
    std::uint32_t seed = 1;
    /// Sets the range of the costs, how many estimates improve, and whether a link gets cheaper or dearer.
    Difficulty difficulty = Difficulty::Medium;
    /// Whether some choice of router, predecessor or next hop is a tie. Without, there is one right answer.
    bool ties = false;
    int variants = 1;
};

/// What makes a scenario worth working by hand.
struct Interest {
    int improvements = 0; ///< Finite estimates that fall again. After a link change, the rounds with a change.
    int ties = 0;
};
Interest interestOf(const Scenario& scenario, Topic topic);

/// Different networks without crossings, the same for the same spec on every platform. Asking for more variants
/// keeps the earlier ones. Throws Error if a number is out of range, and Cancelled.
std::vector<Scenario> makeExercises(const ExerciseSpec& spec, Job* job = nullptr);

QString topicName(Topic topic);
/// Whether the scenario has the title that makeExercises() gives.
bool isExercise(const Scenario& scenario);

} // namespace hopstep
