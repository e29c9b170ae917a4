#include "app/run_options.h"
#include "core/formats/writing.h"
#include "ui/figures/exporter.h"
#include "ui/theme/font_gaps.h"

#include <QRegularExpression>

#include <numeric>

namespace hopstep {
namespace {

ExportFormat exportFormatFrom(const Arguments& arguments) {
    const QString path = arguments.required("output");
    if (const std::optional<ExportFormat> format = formatOfPath(path))
        return *format;
    QStringList endings;
    for (const std::string_view ending : exportEndings)
        endings.append('.' + toText(ending));
    throw errorFrom(fill(Tr::tr("The ending of %1 names no format. Use one of: %2"), path, endings.join(", ")));
}

std::optional<ExportContent> exportContentFrom(const Arguments& arguments) {
    using enum ExportContent;
    const QStringList words{"network", "steps", "state", "forwarding", "chart", "all", "scenes"};
    constexpr std::array contents{Network, Steps, State, Forwarding, Chart, Page, Scenes};
    const std::optional<int> chosen = arguments.choice("what", words);
    return chosen ? std::optional(contents[*chosen]) : std::nullopt;
}

ExportContent usualContent(ExportFormat format) {
    if (isMoving(format))
        return ExportContent::Page;
    return isText(format) ? ExportContent::Steps : ExportContent::Network;
}

/// --steps all, 2-5, 2-, -5 or 3
Stretch stepRangeFrom(const Arguments& arguments, int lastStep) {
    static const QRegularExpression form(R"(\A(?:all|(\d{1,9})|(\d{0,9})(?:-|–|\.\.)(\d{0,9}))\z)");
    if (arguments.has("step"))
        throw errorFrom(Tr::tr("Give either --step or --steps, not both."));
    const auto match = form.match(arguments.text("steps").toLower());
    const auto end = [&](int group, int otherwise) {
        const QString digits = match.captured(1) + match.captured(group);
        return digits.isEmpty() ? otherwise : digits.toInt();
    };
    const int first = end(2, 0);
    const int last = end(3, lastStep);
    if (!match.hasMatch() || first > last || last > lastStep)
        throw errorFrom(fill(Tr::tr("--steps takes all, or a range within 0-%1, not “%2”."), lastStep,
                             arguments.text("steps")));
    return {first, last + 1};
}

ExitStatus exportFigure(const Arguments& arguments) {
    ExportRequest request{.format = exportFormatFrom(arguments),
                          .title = arguments.text("title"),
                          .transparent = arguments.has("transparent"),
                          .blackAndWhite = arguments.has("black-and-white"),
                          .dark = arguments.has("dark"),
                          .plainNetwork = arguments.has("plain"),
                          .carriesScenario = !arguments.has("no-scenario"),
                          .secondsPerStep = arguments.number("seconds", 0.05, 60)};
    const ExportContent usual =
        arguments.has("table") && !isMoving(request.format) ? ExportContent::Steps : usualContent(request.format);
    request.content = exportContentFrom(arguments).value_or(usual);
    request.scale = arguments.number("scale", 0.25, 8).value_or(request.format == ExportFormat::Gif ? 1 : 2);
    const std::shared_ptr<const Report> report = reportFrom(arguments, Positions::Needed);
    const Trace& trace = report->trace();
    const auto [runs, viewpoint] = viewpointFrom(
        arguments, report,
        arguments.has("beside") ? std::optional(arguments.text("beside").toLower().toStdString()) : std::nullopt);
    request.show(trace.scenario, runs, viewpoint);
    if (const Scene* scene = sceneFrom(arguments, *trace.scenario))
        request.scene = static_cast<int>(scene - trace.scenario->scenes.data());
    else
        request.view.router = request.view.source;
    if (const std::optional<Part> table = tableFrom(arguments, *report))
        request.panel = table;
    for (const char* option : {"step", "steps", "beside", "table"})
        if (request.content == ExportContent::Scenes && arguments.has(option))
            printNote(fill(Tr::tr("--%1 has no effect here, because each scene has its own."), option));
    request.adjust = [&arguments](Scenario& scenario) { applyRunOptions(arguments, scenario); };
    if (arguments.has("steps"))
        request.range = stepRangeFrom(arguments, request.lastStep());
    else if (!arguments.has("step") && takesWholeRun(request.content, request.format))
        request.range = Stretch{0, request.lastStep() + 1};
    if (wantsAllSources(arguments, request.drawn->network)) {
        if (request.content == ExportContent::Forwarding)
            request.content = ExportContent::AllForwarding;
        request.view.selected.resize(trace.graph.size());
        std::iota(request.view.selected.begin(), request.view.selected.end(), 0);
    }
    writeFileAtomically(arguments.text("output"), exportedFile(request));
    // The other formats keep text as text, for the fonts of whoever opens them.
    using enum ExportFormat;
    if (request.format == Png || request.format == Pdf || request.format == Gif)
        if (const QString note = fontGapNote(*request.drawn); !note.isEmpty())
            printNote(note);
    return ExitStatus::Done;
}

} // namespace

Command exportCommand() {
    return {"export",
            "FILE -o OUT",
            Tr::tr("Save a figure in the format that the ending of OUT names."),
            1,
            1,
            QList<QCommandLineOption>{
                {{"o", "output"},
                 Tr::tr("The file to write: .png, .svg, .pdf, .gif, .html, .csv, .md or .tex."),
                 "OUT"},
                {"what", Tr::tr("network, steps, state, forwarding, chart, all or scenes."), "W"},
                tableOption(),
                {"beside",
                 Tr::tr("Two runs side by side: poisoned-reverse, split-horizon, maximum-cost or link-state; for "
                        "link state, areas; for BGP, distance-vector or policies."),
                 "K"},
                stepOption(),
                {"steps", Tr::tr("A range of steps, such as 2-5, or all."), "A-B"},
                {"scale", Tr::tr("Pixels for each unit. The default is 2 for PNG and 1 for GIF."), "N"},
                {"title", Tr::tr("A title above the figure."), "TEXT"},
                {"transparent", Tr::tr("Leave out the white background.")},
                {"black-and-white", Tr::tr("Use only black, white and greys.")},
                {"dark", Tr::tr("Use the dark theme.")},
                {"plain", Tr::tr("Draw the network without the marks of the run.")},
                {"no-scenario", Tr::tr("Do not put the scenario into a PNG or SVG.")},
                {"seconds", Tr::tr("How long GIF and HTML show each step."), "N"}} +
                runOptions(),
            exportFigure};
}

} // namespace hopstep
