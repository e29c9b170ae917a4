#include "core/practice/next_exercise.h"

#include "core/seam/protocol.h"

namespace hopstep {

ExerciseSpec exerciseLike(const Scenario& scenario, const Drill& drill) {
    const Assignment given = assignmentOf(scenario).value_or(Assignment());
    const std::vector<Topic>& own = protocolOf({.algorithm = drill.algorithm}).teaching->topics;
    auto topic = std::ranges::find(own, given.topic, &Topic::key);
    if (topic == own.end())
        topic = std::ranges::find(own, !scenario.events.empty(), &Topic::changesLink);

    ExerciseSpec spec;
    spec.topic = topic == own.end() ? &own.front() : &*topic;
    spec.routers = std::clamp(scenario.network.routerCount(), spec.topic->leastRouters, spec.topic->mostRouters);
    if (const qsizetype level = difficultyKeys().indexOf(toText(given.difficulty)); level >= 0)
        spec.difficulty = static_cast<Difficulty>(level);
    spec.ties = given.ties;
    return spec;
}

std::optional<ExerciseSpec> harderThan(ExerciseSpec spec) {
    constexpr int moreRouters = 2;
    if (spec.difficulty != Difficulty::Hard)
        spec.difficulty = spec.difficulty == Difficulty::Easy ? Difficulty::Medium : Difficulty::Hard;
    else if (spec.routers < spec.topic->mostRouters)
        spec.routers = std::min(spec.routers + moreRouters, spec.topic->mostRouters);
    else
        return std::nullopt;
    return spec;
}

const Drill& drillFor(const Scenario& exercise) {
    const std::vector<Drill>& drills = protocolOf(exercise.options).teaching->drills;
    const auto asked = std::ranges::find_if(
        drills, [&](const Drill& drill) { return exercise.assignment && exercise.assignment->asks(drill.key); });
    return asked == drills.end() ? drills.front() : *asked;
}

} // namespace hopstep
