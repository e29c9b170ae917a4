#include "ui/figures/figure.h"

#include "ui/paint/network_painter.h"
#include "ui/paint/plot_scene.h"
#include "ui/paint/symbols.h"
#include "ui/paint/timeline_painter.h"

#include <QtMath>

#include <numeric>

namespace hopstep {
namespace {

Figure underTitle(const QString& title, const Lettering& lettering, const QColor& colour, Figure body) {
    if (title.isEmpty())
        return body;
    const double height = lettering.height() + 12;
    return {QSizeF(std::max(body.size.width(), lettering.width(title) + 4), body.size.height() + height),
            [=, pixels = lettering.font().pixelSize(), weight = lettering.font().weight()](QPainter& painter) {
                Lettering::of(pixels, weight)
                    .draw(painter, {2, 0, body.size.width(), height - 10}, title, colour, Qt::AlignLeft);
                painter.save();
                painter.translate(0, height);
                body.paint(painter);
                painter.restore();
            }};
}

Figure underTitle(const QString& title, const Theme& theme, Figure body) {
    return underTitle(title, Lettering::of(15, QFont::DemiBold), theme.text, std::move(body));
}

} // namespace

Figure networkFigure(const Network& network, Picture picture, const Theme& theme) {
    constexpr double preferredSide = 1100;
    constexpr double longestSide = 4000;
    const QRectF extent = extentOf(network);
    const double side = std::max({extent.width(), extent.height(), 1.0});
    const double zoom = std::min(std::clamp(preferredSide / side, 0.62, 1.0), longestSide / side);
    struct Drawing {
        Network network;
        Picture picture;
        NetworkLayout layout;
    };
    const auto drawing = std::make_shared<Drawing>(Drawing{network, std::move(picture)});
    drawing->layout = NetworkLayout::of(network, drawing->picture, {.zoom = zoom, .mostLabelled = 2000});
    const QRectF bounds = drawing->layout.bounds(drawing->picture);
    const double legendWidth = std::max(bounds.width(), 420.0);
    const QSizeF legend = drawLegend(nullptr, drawing->picture.legend, legendWidth, theme);
    const QSizeF size(std::max(bounds.width(), legend.width()),
                      bounds.height() + (legend.isEmpty() ? 0 : legend.height() + 14));
    const auto paint = [=, &theme](QPainter& painter) {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(0, size.height() - legend.height());
        drawLegend(&painter, drawing->picture.legend, legendWidth, theme);
        painter.translate(QPointF((size.width() - bounds.width()) / 2, legend.height() - size.height()) -
                          bounds.topLeft());
        NetworkPainter(painter, drawing->network, drawing->picture, drawing->layout, theme).paint();
        painter.restore();
    };
    return underTitle(drawing->picture.heading, Lettering::of(21, QFont::Bold), theme.accent, {size, paint});
}

Figure tableFigure(const Table& table, const Theme& theme) {
    const TablePainter cells(theme);
    std::vector<double> widths = cells.columnWidths(table, 0, table.filledRows());
    for (double& width : widths)
        width += 10;
    const QRectF frame(1, 1, std::accumulate(widths.begin(), widths.end(), 0.0),
                       cells.headerHeight() + table.filledRows() * cells.rowHeight() + 4);
    const auto paint = [=, &theme](QPainter& painter) {
        painter.setRenderHint(QPainter::Antialiasing);
        for (int row = -1; row < table.filledRows(); ++row) {
            const double height = row < 0 ? cells.headerHeight() : cells.rowHeight();
            QRectF rect(frame.left(), frame.top() + (row < 0 ? 0 : cells.headerHeight() + row * height),
                        frame.width(), height);
            if (row >= 0 && row == table.currentRow && table.pendingRows > 0)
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

Figure timelineFigure(Timeline timeline, const Theme& theme) {
    const auto tables = std::make_shared<const TimelinePainter>(std::move(timeline), theme);
    return underTitle(tables->timeline().title, theme, {tables->size(), [tables](QPainter& painter) {
                                                            tables->paint(painter, {QPointF(), tables->size()});
                                                        }});
}

Figure plotFigure(const Plot& plot, const Theme& theme, QSizeF size) {
    const auto paint = [=, &theme](QPainter& painter) {
        PlotScene scene;
        scene.resize(size);
        scene.setPlot(plot, theme);
        painter.setRenderHint(QPainter::Antialiasing);
        scene.render(&painter, scene.sceneRect(), scene.sceneRect());
    };
    return underTitle(plot.title, theme, {size, paint});
}

QImage renderImage(const Figure& figure, double scale, const QColor& background) {
    constexpr double margin = 8;
    constexpr double mostPixels = 200e6;
    const QSizeF size = (figure.size + QSizeF(2 * margin, 2 * margin)) * scale;
    if (size.width() * size.height() > mostPixels)
        throw errorFrom(fill(
            Tr::tr("The picture would be %1 × %2 pixels, which is too large. Use a smaller scale, or PDF or CSV."),
            qRound64(size.width()), qRound64(size.height())));
    QImage image(qCeil(size.width()), qCeil(size.height()), QImage::Format_ARGB32_Premultiplied);
    image.fill(background);
    // QPainter cannot reach past 32,767 pixels, so a long picture is painted in tiles that share its memory.
    constexpr int tile = 16'000;
    for (int top = 0; top < image.height(); top += tile) {
        for (int left = 0; left < image.width(); left += tile) {
            QImage part(image.scanLine(top) + left * sizeof(QRgb), std::min(tile, image.width() - left),
                        std::min(tile, image.height() - top), image.bytesPerLine(), image.format());
            QPainter painter(&part);
            painter.translate(-left, -top);
            painter.scale(scale, scale);
            painter.translate(margin, margin);
            figure.paint(painter);
        }
    }
    constexpr double pixelsPerMetre = 96 / 0.0254;
    image.setDotsPerMeterX(qRound(pixelsPerMetre * scale));
    image.setDotsPerMeterY(qRound(pixelsPerMetre * scale));
    return image;
}

QString explanationHtml(const Explanation& explanation, const Theme& theme, double scale, bool withLinks) {
    constexpr qsizetype longestUnbroken = 52;
    QStringList details;
    for (const QString& detail : explanation.details) {
        const QString html = htmlText(detail, withLinks);
        details.append(plainText(detail).size() <= longestUnbroken ? "<nobr>" + html + "</nobr>" : html);
    }
    return fill("<div style=\"font-size:%1px; font-weight:600; color:%2\">%3</div>"
                "<div style=\"font-size:%4px; margin-top:%5px; line-height:112%; color:%6\">%7</div>",
                qRound(18 * scale), (explanation.isAlarm ? theme.alarm : theme.text).name(),
                htmlText(explanation.headline, withLinks), qRound(16 * scale), qRound(5 * scale), theme.text.name(),
                details.join("&nbsp;&nbsp;&nbsp;&nbsp; "));
}

} // namespace hopstep
