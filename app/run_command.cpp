#include "app/run_options.h"
#include "core/report/run_json.h"
#include "core/report/run_tables.h"

#include <iostream>

namespace hopstep {

Command runCommand() {
    const auto run = [](const Arguments& arguments) {
        constexpr std::array<std::string_view, 2> formats{"text", "json"};
        const int format = arguments.choice("format", formats).value_or(0);
        const std::shared_ptr<const Report> report = reportFrom(arguments, Positions::NotNeeded);
        const bool withSteps = !arguments.has("final");
        const bool allTables = wantsAllSources(arguments, report->trace().scenario->network);
        if (formats[format] == "json") {
            writeRunJson(std::cout, *report, {withSteps, allTables});
            return ExitStatus::Done;
        }
        for (const Table& table : runTables(*report, withSteps, allTables))
            print(terminalText(table) + '\n');
        print(runSummary(*report));
        return ExitStatus::Done;
    };
    return {"run",
            "FILE",
            Tr::tr("Print the steps and the forwarding tables."),
            1,
            1,
            QList<QCommandLineOption>{{"final", Tr::tr("Leave out the steps.")},
                                      {"format", Tr::tr("text or json."), "F"}} +
                runOptions(),
            run};
}

} // namespace hopstep
