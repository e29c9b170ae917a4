#include "app/run_options.h"
#include "core/report/comparison_report.h"

namespace hopstep {

Command compareCommand() {
    const auto run = [](const Arguments& arguments) {
        const bool json = arguments.choice("format", std::array<std::string_view, 2>{"text", "json"}) == 1;
        const Scenario scenario = scenarioFrom(arguments, Positions::NotNeeded);
        const std::vector<Contender> contenders = compareAlgorithms(scenario);
        print(json ? comparisonJson(contenders, scenario.network)
                   : terminalText(comparisonTable(contenders, scenario.network)));
        return ExitStatus::Done;
    };
    return {"compare", "FILE", Tr::tr("Count what each algorithm spends on a network and its events."),
            1,         1,      QList<QCommandLineOption>{{"format", Tr::tr("text or json."), "F"}} + runOptions(),
            run};
}

} // namespace hopstep
