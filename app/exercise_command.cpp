#include "app/command.h"
#include "ui/practice/exercise_files.h"

namespace hopstep {

Command exerciseCommand() {
    const auto run = [](const Arguments& arguments) {
        ExerciseSpec spec;
        spec.topic = static_cast<Topic>(arguments.choice("algo", topicKeys).value_or(0));
        spec.routers = static_cast<int>(
            arguments.integer("routers", ExerciseSpec::leastRouters, ExerciseSpec::mostRouters(spec.topic))
                .value_or(ExerciseSpec::usualRouters(spec.topic)));
        spec.seed = static_cast<std::uint32_t>(arguments.integer("seed", 0, UINT32_MAX).value_or(spec.seed));
        spec.difficulty = static_cast<Difficulty>(
            arguments.choice("difficulty", difficultyKeys).value_or(static_cast<int>(spec.difficulty)));
        spec.ties = arguments.choice("ties", std::array<std::string_view, 2>{"no", "yes"}) == 1;
        spec.variants = static_cast<int>(arguments.integer("count", 1, ExerciseSpec::mostVariants).value_or(1));
        const ExerciseFiles files{arguments.required("output"), arguments.text("key"), arguments.has("separate")};
        files.paths(spec.variants); // A bad name is told before the work.
        print(ExerciseFiles::write(files.contents(makeExercises(spec), spec.topic)).join('\n') + '\n');
        return ExitStatus::Done;
    };
    return {
        "exercise",
        "-o OUT",
        Tr::tr("Write a worksheet, its answer key and its scenario files."),
        0,
        0,
        {{"algo", Tr::tr("dijkstra, dv, or change for a link that changes under distance vector."), "A"},
         {"routers", Tr::tr("The number of routers."), "N"},
         {"seed", Tr::tr("The same seed gives the same exercise."), "N"},
         {"difficulty", Tr::tr("easy, medium or hard."), "D"},
         {"ties", Tr::tr("yes for an exercise with a tie. The default is no."), "T"},
         {"count", Tr::tr("The number of variants, one for each student."), "N"},
         {"separate", Tr::tr("Write each variant to a file of its own.")},
         {{"o", "output"}, Tr::tr("The worksheet: .pdf, .tex or .csv. With .hopstep, only the scenarios."), "OUT"},
         {"key", Tr::tr("The answer key: .pdf, .tex or .csv."), "OUT"}},
        run};
}

} // namespace hopstep
