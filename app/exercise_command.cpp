#include "app/command.h"
#include "ui/practice/exercise_files.h"

namespace hopstep {

Command exerciseCommand() {
    QStringList keys;
    QStringList described;
    QStringList tables;
    for (const Topic* topic : topics()) {
        QStringList ofTopic;
        for (const TopicTable& table : topic->tables)
            ofTopic.append(toText(table.key));
        tables.append(fill("%1 (%2)", ofTopic.join(", "), topic->key));
        keys.append(toText(topic->key));
        described.append(fill("%1 (%2)", topic->key, translated(topic->name)));
    }
    const auto run = [keys](const Arguments& arguments) {
        ExerciseSpec spec;
        if (const std::optional<int> chosen = arguments.choice("algo", keys))
            spec.topic = topics()[*chosen];
        spec.table = arguments.text("table").toLower().toStdString();
        spec.routers = static_cast<int>(arguments.integer("routers", spec.topic->leastRouters, spec.mostRouters())
                                            .value_or(spec.topic->usualRouters));
        const bool drawsSeed = arguments.text("seed").toLower() == "new";
        spec.seed = drawsSeed
                        ? freshSeed()
                        : static_cast<std::uint32_t>(arguments.integer("seed", 0, UINT32_MAX).value_or(spec.seed));
        spec.difficulty = static_cast<Difficulty>(
            arguments.choice("difficulty", difficultyKeys()).value_or(static_cast<int>(spec.difficulty)));
        spec.ties = arguments.choice("ties", {"no", "yes"}) == 1;
        spec.variants = static_cast<int>(arguments.integer("count", 1, ExerciseSpec::mostVariants).value_or(1));
        const ExerciseFiles files{arguments.required("output"), arguments.text("key"), arguments.has("separate")};
        files.paths(spec.variants); // A bad name is told before the work.
        const auto [paths, notes] = ExerciseFiles::write(files.contents(makeExercises(spec), *spec.topic));
        print(paths.join('\n') + '\n');
        if (drawsSeed)
            printNote(fill(Tr::tr("The seed is %1. Give --seed %1 to make these exercises again."), spec.seed));
        else if (!arguments.has("seed"))
            printNote(fill(
                Tr::tr("The seed is %1, which gives the same exercises every time. For others, give --seed new."),
                spec.seed));
        for (const QString& note : notes)
            printNote(note);
        return ExitStatus::Done;
    };
    return {
        "exercise",
        "-o OUT",
        Tr::tr("Write a worksheet, its answer key and its scenario files."),
        0,
        0,
        {{"algo", described.join(", "), "A"},
         {"table", fill(Tr::tr("The table to fill in; by default the topic's first: %1"), tables.join("; ")), "T"},
         {"routers", Tr::tr("The number of routers."), "N"},
         {"seed", Tr::tr("The same seed gives the same exercise. The default is 1, and new draws a fresh one."),
          "N"},
         {"difficulty", Tr::tr("easy, medium or hard."), "D"},
         {"ties", Tr::tr("yes for an exercise with a tie. The default is no."), "T"},
         {"count", Tr::tr("The number of variants, one for each student."), "N"},
         {"separate", Tr::tr("Write each variant to a file of its own.")},
         {{"o", "output"},
          Tr::tr("The worksheet: .pdf, .tex, .xlsx or .csv. With .hopstep, only the scenarios."),
          "OUT"},
         {"key", Tr::tr("The answer key: .pdf, .tex, .xlsx or .csv."), "OUT"}},
        run};
}

} // namespace hopstep
