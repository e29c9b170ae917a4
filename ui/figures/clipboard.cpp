#include "ui/figures/clipboard.h"

#include "core/report/writers/table_writers.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace hopstep {

void copyTables(const std::vector<Table>& tables) {
    constexpr long long mostCells = 100'000;
    long long cells = 0;
    for (const Table& table : tables)
        cells += static_cast<long long>(table.filledRows()) * table.columnCount();
    if (cells > mostCells)
        throw errorFrom(Tr::tr("This table is too large for the clipboard. Export it as CSV."));
    QString html;
    QStringList texts;
    for (const Table& table : tables) {
        const bool titled = tables.size() > 1;
        html += (titled ? "<p><b>" + htmlText(table.title) + "</b></p>\n" : QString()) + htmlTable(table);
        texts.append((titled ? plainText(table.title) + '\n' : QString()) + tsvText(table));
    }
    // Numbered entities, because programs disagree about the encoding of HTML on the clipboard.
    QString ascii;
    for (const char32_t c : html.toUcs4())
        ascii += c < 0x80 ? QString(QChar(c)) : "&#" + QString::number(c) + ';';
    auto* data = new QMimeData;
    data->setHtml("<html><head><meta charset=\"utf-8\"></head><body>\n" + ascii + "</body></html>\n");
    data->setText(texts.join('\n'));
    QGuiApplication::clipboard()->setMimeData(data);
}

} // namespace hopstep
