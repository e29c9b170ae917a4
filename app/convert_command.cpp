#include "app/run_options.h"
#include "core/formats/writing.h"

namespace hopstep {

Command convertCommand() {
    const auto run = [](const Arguments& arguments) {
        for (const QString& loss :
             saveScenario(scenarioFrom(arguments, Positions::Needed), arguments.operands()[1]))
            printNote(loss);
        return ExitStatus::Done;
    };
    return {"convert",    "IN OUT", Tr::tr("Save a network in the format that the ending of OUT names."), 2, 2,
            runOptions(), run};
}

} // namespace hopstep
