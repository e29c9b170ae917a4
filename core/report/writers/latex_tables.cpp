#include "core/report/writers/latex.h"
#include "core/report/writers/table_shapes.h"

#include <numeric>

namespace hopstep {
namespace {

constexpr double latexColumnGap = 12;
constexpr double widestLatexColumn = 240;
constexpr double smallLatexFactor = 0.85; ///< Of \footnotesize.

/// In points at 10 pt. A generous guess, since only TeX knows.
double latexWidth(const QString& text) {
    double width = 0;
    for (const QChar c : plainText(text))
        width += c.unicode() >= 0x2000                  ? 10
                 : c.isUpper() || c == 'm' || c == 'w'  ? 8
                 : QStringView(u" ,.:()il").contains(c) ? 3.5
                                                        : 5.4;
    return width;
}

QString latexCell(const Cell& cell) {
    QString text = latexEscaped(cell.text);
    if (text.isEmpty())
        return text;
    if (cell.roles & Role::Changed)
        text = "\\textbf{" + text + '}';
    if (cell.roles & (Role::Tied | Role::Poisoned | Role::Wrong))
        text = "\\underline{" + text + '}';
    return cell.roles & Role::Chosen ? "\\fbox{" + text + '}' : text;
}

std::vector<double> latexWidths(const Table& table) {
    std::vector<double> widths;
    for (int column = 0; column < table.columnCount(); ++column) {
        double width = latexWidth(table.columns[column].header);
        for (int row = 0; row < table.filledRows(); ++row)
            width = std::max(width, latexWidth(table.cell(row, column).text));
        widths.push_back(width + latexColumnGap);
    }
    return widths;
}

/// A column wider than `cap` is wrapped, in type of that size.
QString latexEnvironment(const Table& table, bool breaksAcrossPages, double cap, double factor) {
    const std::vector<double> widths = latexWidths(table);
    QString kinds;
    QStringList cells;
    for (int column = 0; column < table.columnCount(); ++column) {
        // A longtable with natural widths would line up with its header only after a second run of pdflatex.
        constexpr std::array aligns{"raggedright", "centering", "raggedleft"};
        const auto align = static_cast<int>(table.columns[column].align);
        kinds += breaksAcrossPages || widths[column] > cap
                     ? fill("\n  >{\\%1\\arraybackslash}p{%2pt}", aligns[align],
                            qRound((std::min(cap, widths[column]) - latexColumnGap) * factor))
                     : QString("lcr"[align]);
        cells.append(latexEscaped(table.columns[column].header));
    }
    QString text = fill(breaksAcrossPages ? "\\begin{longtable}[l]{%1}\n" : "\\begin{tabular}{%1}\n", kinds) +
                   "\\toprule\n" + cells.join(" & ") + " \\\\\n\\midrule\n";
    if (breaksAcrossPages)
        text += "\\endhead\n\\bottomrule\n\\endfoot\n";
    for (int row = 0; row < table.filledRows(); ++row) {
        for (int column = 0; column < table.columnCount(); ++column)
            cells[column] = latexCell(table.cell(row, column));
        // booktabs would take an opening bracket after a rule for its own argument.
        text += (row == 0 && cells.value(0).startsWith('(') ? "{}" : "") + cells.join(" & ") + " \\\\\n";
    }
    return text + (breaksAcrossPages ? "\\end{longtable}\n" : "\\bottomrule\n\\end{tabular}\n");
}

/// One router's table at one moment.
QString latexVectors(const Timeline& timeline, int band, int frame) {
    const Timeline::Band& holder = timeline.bands[band];
    QString text = "\\begin{tabular}{l|" + QString(timeline.destinations.size(), 'c') + "}\n   ";
    for (const QString& name : timeline.destinations)
        text += " & " + latexEscaped(name);
    text += " \\\\ \\hline\n";
    for (int vector = 0; vector < holder.vectors.size(); ++vector) {
        text += "    " + latexCell({holder.vectors[vector], vector == holder.own ? Role::Changed : Roles()});
        for (int to = 0; to < timeline.destinations.size(); ++to) {
            Cell cell = timeline.cell(band, frame, vector, to);
            cell.roles.setFlag(Role::Chosen, cell.roles.testFlag(Role::Changed));
            text += " & " + latexCell(cell);
        }
        text += " \\\\\n";
    }
    return text + "  \\end{tabular}";
}

constexpr double latexBandMargin = 42;
constexpr double latexFrameGap = 30;

QString latexTimelineRow(const Timeline& timeline, double frameWidth) {
    constexpr double rowHeight = 13.5;
    const auto x = [&](int frame) { return latexNumber(latexBandMargin + (frame + 0.5) * frameWidth); };
    QString text = "\\begin{tikzpicture}[x=1pt,y=-1pt,>=latex]\n  \\setlength{\\fboxsep}{1.5pt}\n";
    for (int frame = 0; frame < std::ssize(timeline.frames); ++frame)
        text += fill("  \\node at (%1,0) {%2};\n", x(frame), latexEscaped(timeline.frames[frame].label));
    double top = 10;
    for (int band = 0; band < std::ssize(timeline.bands); ++band) {
        const double height = static_cast<double>(timeline.bands[band].vectors.size() + 1) * rowHeight + 10;
        const QString y = latexNumber(top + height / 2);
        text += fill("  \\node[right] at (0,%1) {%2};\n", y, latexEscaped(timeline.bands[band].title));
        for (int frame = 0; frame < std::ssize(timeline.frames); ++frame)
            text += fill("  \\node[inner sep=1pt] (t%1-%2) at (%3,%4) {%5};\n", band, frame, x(frame), y,
                         latexVectors(timeline, band, frame));
        top += height;
    }
    for (const Timeline::Arrow& arrow : timeline.arrows) {
        const auto vectors = static_cast<double>(timeline.bands[arrow.toBand].vectors.size());
        const QString tip = fill("([yshift=%1pt]t%2-%3.west)", latexNumber((vectors / 2 - arrow.toVector - 1) * 12),
                                 arrow.toBand, arrow.frame);
        text += fill("  \\draw[<-,gray%1] %2 -- %3;\n", arrow.lost ? ",dashed" : "", tip,
                     arrow.fromBand ? fill("(t%1-%2.east)", *arrow.fromBand, arrow.frame - 1) : "++(-12,0)");
    }
    return text + "\\end{tikzpicture}\n\n";
}

} // namespace

QString latexTable(const Table& table) {
    return latexEnvironment(table, false, widestLatexColumn, 1);
}

QString latexPagedTable(const Table& table) {
    constexpr int mostUnbrokenRows = 30;
    std::vector<double> widths = latexWidths(table);
    // A table that is only a little too wide reads better whole, in smaller type.
    const double width = std::accumulate(widths.begin(), widths.end(), 0.0);
    const bool small = width > latexTextWidth;
    const double factor = small ? smallLatexFactor : 1;
    const double room = latexTextWidth / factor;
    const double cap = width <= room ? room : widthCap(widths, room, 110).value_or(widestLatexColumn);
    const bool isLong =
        table.filledRows() > mostUnbrokenRows || std::ranges::any_of(widths, [cap](double w) { return w > cap; });
    for (double& column : widths)
        column = std::min(column, cap);
    QString text = latexHeading(table.title);
    if (small)
        text += "{\\footnotesize\\setlength{\\tabcolsep}{4pt}\n";
    for (const Stretch group : columnGroups(table, widths, room))
        text += latexEnvironment(columnsOf(table, group), isLong, cap, factor) +
                (group.end < table.columnCount() ? "\n\\medskip\n" : "\n");
    return small ? text + "}\n" : text;
}

QString latexTimeline(const Timeline& timeline) {
    constexpr int mostBands = 4;
    const Table flat = flatTable(timeline);
    const std::vector<double> widths = latexWidths(flat);
    const double frameWidth = std::accumulate(widths.begin() + keyColumns(flat), widths.end(), 0.0) +
                              *std::max_element(widths.begin() + keyColumns(flat), widths.end()) + latexFrameGap;
    const auto across = static_cast<int>((latexTextWidth - latexBandMargin) / frameWidth);
    if (!timeline.vectorsAreRows || across < 1)
        return latexPagedTable(flat);
    const auto frames = static_cast<int>(std::ranges::count(timeline.frames, false, &Timeline::Frame::isPending));
    const auto bands = static_cast<int>(timeline.bands.size());
    QString text = latexHeading(timeline.title);
    for (int frame = 0; frame < frames; frame += across)
        for (int band = 0; band < bands; band += mostBands)
            text += latexTimelineRow(partOf(timeline, {frame, std::min(frames, frame + across)},
                                            {band, std::min(bands, band + mostBands)},
                                            {0, static_cast<int>(timeline.destinations.size())}),
                                     frameWidth);
    return text;
}

} // namespace hopstep
