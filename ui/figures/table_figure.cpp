#include "ui/figures/table_figure.h"

#include "core/report/writers/table_shapes.h"
#include "ui/figures/compose.h"
#include "ui/figures/wrapping.h"
#include "ui/paint/timeline_painter.h"

#include <numeric>

namespace hopstep {
namespace {

constexpr double leastPaperFactor = 0.75;
constexpr double gridFrame = 6; ///< The height of a table's outline and the space inside it.

std::vector<double> roomyWidths(const Table& table, const Theme& theme, int endRow) {
    std::vector<double> widths = TablePainter(theme).columnWidths(table, 0, endRow);
    for (double& width : widths)
        width += 10;
    return widths;
}

double sumOf(const std::vector<double>& widths) {
    return std::accumulate(widths.begin(), widths.end(), 0.0);
}

std::vector<double> widthsOfGroup(std::vector<double> widths, int keys, Stretch group) {
    widths.resize(group.end);
    widths.erase(widths.begin() + keys, widths.begin() + group.first);
    return widths;
}

int rowsThatFit(double height, const Theme& theme) {
    const TablePainter cells(theme);
    return std::max(
        1, static_cast<int>((height - titleHeight - cells.headerHeight() - gridFrame) / cells.rowHeight()));
}

/// `count` places among `total`, with the focus a little past their middle.
Stretch stretchAround(int focus, int count, int total) {
    const int first = std::clamp(focus - count * 3 / 5, 0, std::max(0, total - count));
    return {first, std::min(total, first + count)};
}

std::vector<Stretch> stretchesOf(int total, int most) {
    std::vector<Stretch> stretches{{0, std::min(total, most)}};
    while (stretches.back().end < total)
        stretches.push_back({stretches.back().end, std::min(total, stretches.back().end + most)});
    return stretches;
}

QString continuedTitle(const QString& title) {
    return title.isEmpty() ? title : fill(Tr::tr("%1 (continued)"), title);
}

/// Every row of the table, pending or not.
Figure gridFigure(const Table& table, const std::vector<double>& widths, int litRow, const Theme& theme) {
    const TablePainter cells(theme);
    const QRectF frame(1, 1, sumOf(widths),
                       cells.headerHeight() + table.rowCount * cells.rowHeight() + gridFrame - 2);
    const auto paint = [=, &theme](QPainter& painter) {
        painter.setRenderHint(QPainter::Antialiasing);
        for (int row = -1; row < table.rowCount; ++row) {
            const double height = row < 0 ? cells.headerHeight() : cells.rowHeight();
            QRectF rect(frame.left(), frame.top() + (row < 0 ? 0 : cells.headerHeight() + row * height),
                        frame.width(), height);
            if (row >= 0 && row == litRow)
                painter.fillRect(rect, theme.accentSoft);
            for (int column = 0; column < table.columnCount(); ++column) {
                rect.setWidth(widths[column]);
                if (row < 0)
                    cells.paintHeader(painter, rect, table.columns[column]);
                else
                    cells.paintCell(painter, rect, table.cell(row, column), table.columns[column].align);
                rect.translate(rect.width(), 0);
            }
        }
        drawBox(painter, frame, 7, {}, theme.border, 1.2);
        painter.drawLine(QLineF(frame.topLeft(), frame.topRight()).translated(0, cells.headerHeight()));
    };
    return underTitle(table.title, theme, {frame.size() + QSizeF(2, 2), paint});
}

/// A finished table has no row that stands out.
int litRowOnPaper(const Table& table) {
    return table.pendingRows > 0 ? table.currentRow : -1;
}

Stretch allOf(const auto& list) {
    return {0, static_cast<int>(list.size())};
}

int framesThatFit(const TimelinePainter& tables, double width) {
    const double each = tables.widthFor(2) - tables.widthFor(1);
    return 1 + std::max(0, static_cast<int>((width - tables.widthFor(1)) / each));
}

double heightOfPart(const Timeline& timeline, Stretch bands, Stretch destinations, const Theme& theme) {
    return timelineFigure(partOf(timeline, {0, 1}, bands, destinations), theme).size.height();
}

/// Of the bands from `first` on; at least one.
int bandsThatFit(const Timeline& timeline, int first, double height, const Theme& theme) {
    int count = 1;
    while (first + count < std::ssize(timeline.bands) &&
           heightOfPart(timeline, {first, first + count + 1}, allOf(timeline.destinations), theme) <= height)
        ++count;
    return count;
}

/// Where each is a row of its own; at least one.
int destinationsThatFit(const Timeline& timeline, double height, const Theme& theme) {
    if (timeline.vectorsAreRows || timeline.destinations.size() < 2)
        return allOf(timeline.destinations).size();
    const double one = heightOfPart(timeline, {0, 1}, {0, 1}, theme);
    const double each = heightOfPart(timeline, {0, 1}, {0, 2}, theme) - one;
    return 1 + std::max(0, static_cast<int>((height - one) / each));
}

} // namespace

Figure tableFigure(const Table& table, const Theme& theme) {
    return gridFigure(rowsOf(table, {0, table.filledRows()}), roomyWidths(table, theme, table.filledRows()),
                      litRowOnPaper(table), theme);
}

Figure timelineFigure(Timeline timeline, const Theme& theme) {
    const auto tables = std::make_shared<const TimelinePainter>(std::move(timeline), theme);
    const auto paint = [tables](QPainter& painter) { tables->paint(painter, {QPointF(), tables->size()}); };
    return underTitle(tables->timeline().title, theme, {tables->size(), paint});
}

std::vector<Figure> tablePieces(const Table& whole, const Theme& theme, QSizeF room) {
    Table table = whole;
    std::vector<double> widths = roomyWidths(table, theme, table.filledRows());
    // Long text, such as a path, is wrapped before any column is parted from the rest.
    if (const std::optional<double> cap = widthCap(widths, room.width() / leastPaperFactor - 2, 220)) {
        table =
            wrappedTable(whole, Lettering::of(15, QFont::DemiBold), *cap - TablePainter(theme).cellWidth({}) - 12);
        widths = roomyWidths(table, theme, table.filledRows());
    }
    std::vector<Figure> pieces;
    for (const Stretch group : columnGroups(table, widths, room.width() / leastPaperFactor - 2)) {
        const std::vector<double> shown = widthsOfGroup(widths, keyColumns(table), group);
        const double factor = std::min(1.0, room.width() / (sumOf(shown) + 2));
        for (const Stretch rows : stretchesOf(table.filledRows(), rowsThatFit(room.height() / factor, theme))) {
            Table piece = rowsOf(columnsOf(table, group), rows);
            if (!pieces.empty())
                piece.title = continuedTitle(table.title);
            const Figure grid = gridFigure(piece, shown, litRowOnPaper(table) - rows.first, theme);
            pieces.push_back(scaled(grid, fitFactor(grid.size, room, factor)));
        }
    }
    return pieces;
}

std::vector<Figure> timelinePieces(const Timeline& timeline, const Theme& theme, QSizeF room) {
    const TimelinePainter whole(timeline, theme);
    if (whole.widthFor(1) * leastPaperFactor > room.width())
        return tablePieces(flatTable(timeline), theme, room);
    const int across = std::min(framesThatFit(whole, room.width() * 1.12), allOf(timeline.frames).size());
    const double factor = std::min(1.0, room.width() / whole.widthFor(across));
    const double height = room.height() / factor;
    const int down = destinationsThatFit(timeline, height, theme);
    std::vector<Figure> pieces;
    for (const Stretch frames : stretchesOf(allOf(timeline.frames).size(), across)) {
        const Timeline row = partOf(timeline, frames, allOf(timeline.bands), allOf(timeline.destinations));
        for (Stretch bands; bands.end < std::ssize(row.bands);) {
            bands = {bands.end, bands.end + bandsThatFit(row, bands.end, height, theme)};
            for (const Stretch destinations : stretchesOf(allOf(row.destinations).size(), down)) {
                Timeline piece = partOf(row, allOf(row.frames), bands, destinations);
                if (!pieces.empty())
                    piece.title = continuedTitle(timeline.title);
                const Figure tables = timelineFigure(std::move(piece), theme);
                pieces.push_back(scaled(tables, fitFactor(tables.size, room, factor)));
            }
        }
    }
    return pieces;
}

Figure wrappedTimelineFigure(const Timeline& timeline, const Theme& theme, double width) {
    const int count = allOf(timeline.frames).size();
    const int most = framesThatFit(TimelinePainter(timeline, theme), width);
    const int lines = (count + most - 1) / most;
    std::vector<Figure> rows;
    for (const Stretch frames : stretchesOf(count, (count + lines - 1) / lines)) {
        Timeline row = partOf(timeline, frames, allOf(timeline.bands), allOf(timeline.destinations));
        if (!rows.empty())
            row.title.clear();
        rows.push_back(timelineFigure(std::move(row), theme));
    }
    return flowed(std::move(rows), 0.0);
}

Figure tableWindow(const Table& table, const Theme& theme, QSizeF room) {
    Table shown = table;
    if (table.rowCount > rowsThatFit(room.height() / leastSlideFactor, theme)) {
        const Stretch rows =
            stretchAround(table.currentRow, rowsThatFit(room.height() / 1.1, theme), table.rowCount);
        shown = rowsOf(table, rows);
        shown.title = fill(Tr::tr("%1 (%2 of %3 rows)"), table.title, rows.size(), table.rowCount);
    }
    const std::vector<double> widths = roomyWidths(shown, theme, shown.rowCount);
    const Stretch group = columnGroups(shown, widths, room.width() / leastSlideFactor).front();
    if (group.end < table.columnCount())
        shown.title = fill(Tr::tr("%1 (%2 of %3 columns)"), shown.title, group.end, table.columnCount());
    return gridFigure(columnsOf(shown, group), widthsOfGroup(widths, keyColumns(shown), group), shown.currentRow,
                      theme);
}

Figure timelineWindow(const Timeline& timeline, Node destination, const Theme& theme, double height) {
    // Four routers with four vectors each are the most that the book shows whole.
    const double leastFactor = std::ssize(timeline.bands) == timeline.destinations.size() ? 0.72 : 0.9;
    const int total = allOf(timeline.destinations).size();
    const bool whole = destinationsThatFit(timeline, height / leastSlideFactor, theme) >= total;
    const Stretch shown =
        whole ? Stretch{0, total} : stretchAround(destination, destinationsThatFit(timeline, height, theme), total);
    Timeline part = partOf(timeline, allOf(timeline.frames),
                           {0, bandsThatFit(timeline, 0, height / leastFactor, theme)}, shown);
    if (!whole)
        part.title = fill(Tr::tr("%1 (%2 of %3 rows)"), timeline.title, shown.size(), total);
    return timelineFigure(std::move(part), theme);
}

} // namespace hopstep
