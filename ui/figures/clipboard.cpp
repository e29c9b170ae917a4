#include "ui/figures/clipboard.h"

#include "core/report/writers/table_writers.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace hopstep {

void copyPicture(const Figure& figure) {
    QGuiApplication::clipboard()->setImage(renderImage(figure).convertToFormat(QImage::Format_RGB32));
}

void copyTable(const Table& table) {
    constexpr long long mostCells = 250'000;
    if (static_cast<long long>(table.filledRows()) * table.columnCount() > mostCells)
        throw errorFrom(Tr::tr("This table is too large for the clipboard. Export it as CSV."));
    // Numbered entities, because programs disagree about the encoding of HTML on the clipboard.
    QString html;
    for (const char32_t c : htmlTable(table).toUcs4())
        html += c < 0x80 ? QString(QChar(c)) : "&#" + QString::number(c) + ';';
    auto* data = new QMimeData;
    data->setHtml("<html><head><meta charset=\"utf-8\"></head><body>\n" + html + "</body></html>\n");
    data->setText(tsvText(table));
    QGuiApplication::clipboard()->setMimeData(data);
}

} // namespace hopstep
