#include "app/run_options.h"
#include "ui/figures/figure.h"

namespace hopstep {

Command exportCommand() {
    const auto run = [](const Arguments& arguments) {
        const auto report = reportFrom(arguments, Positions::Needed);
        const View view = report->viewAt(stepFrom(arguments, report->trace()));
        const int what =
            arguments.choice("what", std::array<std::string_view, 4>{"network", "steps", "forwarding", "chart"})
                .value_or(0);
        const Theme& theme = Theme::light();
        const Figure figure =
            what == 0   ? networkFigure(report->trace().scenario->network, report->picture(view), theme)
            : what == 2 ? tableFigure(report->forwardingTable(view), theme)
            : what == 3 ? plotFigure(report->plot(view), theme)
            : report->has(Part::Timeline)
                ? timelineFigure(report->timeline(view, std::max(0, view.step - 3), view.step), theme)
                : tableFigure(report->stepTable(view), theme);
        if (!renderImage(figure, arguments.number("scale", 0.25, 8).value_or(2))
                 .save(arguments.required("output"), "PNG"))
            throw errorFrom(fill(Tr::tr("%1 cannot be written."), arguments.text("output")));
        return ExitStatus::Done;
    };
    return {"export",
            "FILE -o OUT",
            Tr::tr("Save a figure in the format that the ending of OUT names."),
            1,
            1,
            QList<QCommandLineOption>{{{"o", "output"}, Tr::tr("The file to write."), "OUT"},
                                      {"what", Tr::tr("network, steps, forwarding or chart."), "W"},
                                      stepOption(),
                                      {"scale", Tr::tr("Pixels for each unit. The default is 2."), "N"}} +
                runOptions(),
            run};
}

} // namespace hopstep
