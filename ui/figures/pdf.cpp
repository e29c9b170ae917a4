#include "ui/figures/pdf.h"

#include "ui/figures/unshaped_device.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace hopstep {

QByteArray pdfOf(const Pages& pages, const QString& title, const QColor& background, const Progress& progress) {
    constexpr double unitsPerInch = 96;
    constexpr double pointsPerInch = 72;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(title);
    writer.setCreator("Hopstep " HOPSTEP_VERSION);
    const double factor = writer.resolution() / unitsPerInch;
    QPainter painter;
    for (int number = 0; number < pages.count; ++number) {
        if (progress)
            progress(static_cast<double>(number) / pages.count);
        const Figure page = pages.page(number);
        const QSize points = (page.size * pointsPerInch / unitsPerInch).toSize();
        writer.setPageLayout({QPageSize(points, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
        if (!(number == 0 ? painter.begin(&writer) : writer.newPage()))
            throw errorFrom(Tr::tr("The PDF could not be made."));
        if (background.alpha() > 0)
            painter.fillRect(QRectF(0, 0, writer.width(), writer.height()), background);
        painter.setWorldTransform(QTransform::fromScale(factor, factor));
        {
            UnshapedDevice device(painter, page.size.toSize());
            QPainter pagePainter(&device);
            page.paint(pagePainter);
        }
        painter.resetTransform();
    }
    painter.end();
    return buffer.data();
}

} // namespace hopstep
