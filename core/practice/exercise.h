#pragma once

#include "core/practice/teaching.h"

#include <QStringList>

namespace hopstep {

/// As `exercise --difficulty` and files spell them, in the order of Difficulty.
QStringList difficultyKeys();

/// Those of every protocol.
std::vector<const Topic*> topics();
/// The first topic of the options' protocol or, if that has none, of the protocol that runs by default.
const Topic& topicFor(const Options& options);
/// The first for an empty key. Throws Error if the topic has no such table.
const TopicTable& tableOf(const Topic& topic, const std::string& key);

struct ExerciseSpec {
    static constexpr int mostVariants = 500;

    const Topic* topic = &topicFor({});
    int routers = 6;
    std::uint32_t seed = 1;
    /// Sets the range of the costs, how many estimates improve, and whether a link gets cheaper or dearer.
    Difficulty difficulty = Difficulty::Medium;
    /// Whether some choice of router, predecessor or next hop is a tie. Without, there is one right answer.
    bool ties = false;
    int variants = 1;
    std::string table; ///< As for tableOf(). The networks do not depend on it.

    int mostRouters() const { return tableOf(*topic, table).mostRouters.value_or(topic->mostRouters); }
};

/// Another at each call.
std::uint32_t freshSeed();

/// Different networks without crossings, the same for the same spec on every platform. Asking for more variants
/// keeps the earlier ones. Throws Error if a number is out of range, and Cancelled.
std::vector<Scenario> makeExercises(const ExerciseSpec& spec, Job* job = nullptr);

/// What the scenario's worksheet asks, if it has one. A file of format 1 has no record of that, and is known by its
/// title, its algorithm and its event.
std::optional<Assignment> assignmentOf(const Scenario& scenario);
inline bool isExercise(const Scenario& scenario) {
    return assignmentOf(scenario).has_value();
}

} // namespace hopstep
