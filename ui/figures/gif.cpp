#include "ui/figures/gif.h"

#include "ui/figures/gif_encoder.h"

#include <QtMath>

namespace hopstep {
namespace {

/// The theme's colours and the blends that smoothing makes between them. One palette for all frames keeps flat
/// areas exact, and lets a frame store only what changed.
QList<QRgb> gifPalette(const Theme& theme) {
    QList<QRgb> palette;
    const auto blend = [&palette](const QColor& ground, const QColor& ink, int steps) {
        for (int step = 0; step <= steps; ++step) {
            const auto mix = [&](int from, int to) { return from + (to - from) * step / steps; };
            const QRgb colour = qRgb(mix(ground.red(), ink.red()), mix(ground.green(), ink.green()),
                                     mix(ground.blue(), ink.blue()));
            if (!palette.contains(colour))
                palette.append(colour);
        }
    };
    for (const QColor& ink : {theme.text, theme.accent, theme.changed, theme.alarm})
        blend(theme.paper, ink, 16);
    for (const QColor& ink : {theme.muted, theme.link})
        blend(theme.paper, ink, 10);
    for (const QColor& ink : theme.series)
        blend(theme.paper, ink, 8);
    for (const QColor& ground : {theme.panel, theme.border, theme.accentSoft, theme.changedSoft, theme.alarmSoft})
        blend(theme.paper, ground, 3);
    for (const QColor& ground : {theme.panel, theme.accentSoft, theme.alarmSoft})
        blend(ground, theme.text, 10);
    blend(theme.accentSoft, theme.accent, 10);
    blend(theme.changedSoft, theme.changed, 10);
    blend(theme.alarmSoft, theme.alarm, 10);
    blend(theme.accent, theme.changedSoft, 6);
    return palette;
}

} // namespace

QByteArray gifOf(const Pages& frames, const Theme& theme, double scale, double secondsPerFrame,
                 const Progress& progress) {
    constexpr int longestSide = 8000;
    const QSizeF size = frames.page(0).size * scale;
    if (std::max(size.width(), size.height()) > longestSide)
        throw errorFrom(
            fill(Tr::tr("A GIF can be up to %1 pixels wide and high. Use a smaller scale."), longestSide));
    const QList<QRgb> palette = gifPalette(theme);
    GifEncoder gif(QSize(qCeil(size.width()), qCeil(size.height())), palette);
    for (int number = 0; number < frames.count; ++number) {
        progress(static_cast<double>(number) / frames.count);
        const QImage image = rasterised(frames.page(number), scale, theme.paper)
                                 .convertToFormat(QImage::Format_RGB32)
                                 .convertToFormat(QImage::Format_Indexed8, palette, Qt::ThresholdDither);
        gif.add(image, qRound(100 * (secondsPerFrame + (number == frames.count - 1 ? 2 : 0))));
    }
    return gif.finish();
}

} // namespace hopstep
