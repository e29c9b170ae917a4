#pragma once

#include "core/report/writers/table_shapes.h"
#include "ui/figures/figure.h"

namespace hopstep {

enum class ExportContent { Network, Steps, State, Forwarding, AllForwarding, Chart, Page };
enum class ExportFormat { Png, Svg, Pdf, Gif, Html, Csv, Markdown, Latex };

/// Without the dot, in the order of the enumerators.
inline constexpr std::array<std::string_view, 8> exportEndings{"png",  "svg", "pdf", "gif",
                                                               "html", "csv", "md",  "tex"};

QString endingOf(ExportFormat format);
QString formatName(ExportFormat format);
/// By the path's ending, in any letter case.
std::optional<ExportFormat> formatOfPath(const QString& path);
inline bool isText(ExportFormat format) {
    return format >= ExportFormat::Csv;
}
/// It shows one step after another.
inline bool isMoving(ExportFormat format) {
    return format == ExportFormat::Gif || format == ExportFormat::Html;
}
/// What is meant when nobody names a step: the whole run, or only one step.
bool takesWholeRun(ExportContent content, ExportFormat format);

/// Only State can be missing.
bool offers(const Report& report, ExportContent content);
QString contentName(const Report& report, ExportContent content);

/// All that decides what an exported file holds.
struct ExportRequest {
    std::shared_ptr<const Report> report;
    /// The report's scenario with the routers where they stand now.
    std::shared_ptr<const Scenario> drawn;
    View view;
    ExportContent content = ExportContent::Network;
    ExportFormat format = ExportFormat::Png;
    /// Empty means the view's step, where a table of steps shows the run so far.
    std::optional<Stretch> range;
    QString title;
    double scale = 2;         ///< Pixels for each unit, in PNG and GIF.
    bool transparent = false; ///< In PNG, SVG and PDF.
    bool blackAndWhite = false;
    bool plainNetwork = false;   ///< Without the marks of the run, as an exam question shows it.
    bool carriesScenario = true; ///< In PNG and SVG.
    /// In GIF and HTML. Empty goes by the length of the run.
    std::optional<double> secondsPerStep;

    Stretch steps() const { return range.value_or(Stretch{view.step, view.step + 1}); }
    /// A few of the steps, evenly spread and with both ends; all of them if that is quick.
    std::vector<int> sampleSteps() const;
    /// Without hover and invitations to click. Over a range, each step is whole.
    View viewAt(int step) const;
    Picture pictureAt(int step) const;
    /// With the lesson's note for that step.
    Explanation explanationAt(int step) const;
    const Theme& theme() const { return blackAndWhite ? Theme::print() : Theme::light(); }
    QColor background() const;
    double pace() const;
    /// The title on one line; may be empty.
    QString heading() const;
    /// The heading or, failing that, the scenario's title or the algorithm's name.
    QString documentTitle() const;
    /// Such as "forwarding-u", without an ending.
    QString suggestedName() const;
};

} // namespace hopstep
