#include "ui/figures/gif.h"

#include <cgif.h>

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

int appendToGif(void* file, const std::uint8_t* data, std::size_t size) {
    static_cast<QByteArray*>(file)->append(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    return 0;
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
    std::vector<std::uint8_t> channels;
    for (const QRgb colour : palette)
        for (const int channel : {qRed(colour), qGreen(colour), qBlue(colour)})
            channels.push_back(static_cast<std::uint8_t>(channel));

    QByteArray file;
    CGIF_Config config{};
    config.pGlobalPalette = channels.data();
    config.numGlobalPaletteEntries = static_cast<std::uint16_t>(palette.size());
    config.attrFlags = CGIF_ATTR_IS_ANIMATED;
    config.width = static_cast<std::uint16_t>(std::ceil(size.width()));
    config.height = static_cast<std::uint16_t>(std::ceil(size.height()));
    config.pWriteFn = appendToGif;
    config.pContext = &file;
    std::unique_ptr<CGIF, decltype(&cgif_close)> gif(cgif_newgif(&config), cgif_close);
    const auto check = [](bool done) {
        if (!done)
            throw errorFrom(Tr::tr("The GIF could not be made. Use a smaller scale or fewer steps."));
    };
    check(gif != nullptr);

    std::vector<std::uint8_t> pixels(static_cast<std::size_t>(config.width) * config.height);
    for (int number = 0; number < frames.count; ++number) {
        progress(static_cast<double>(number) / frames.count);
        const QImage image = rasterised(frames.page(number), scale, theme.paper)
                                 .convertToFormat(QImage::Format_RGB32)
                                 .convertToFormat(QImage::Format_Indexed8, palette, Qt::ThresholdDither);
        check(image.size() == QSize(config.width, config.height));
        // Qt pads its lines, and cgif wants none of that.
        for (int y = 0; y < image.height(); ++y)
            std::copy_n(image.constScanLine(y), image.width(), pixels.begin() + std::ptrdiff_t{y} * image.width());
        CGIF_FrameConfig frame{};
        frame.pImageData = pixels.data();
        frame.genFlags = CGIF_FRAME_GEN_USE_TRANSPARENCY | CGIF_FRAME_GEN_USE_DIFF_WINDOW;
        frame.delay =
            static_cast<std::uint16_t>(qRound(100 * (secondsPerFrame + (number == frames.count - 1 ? 2 : 0))));
        check(cgif_addframe(gif.get(), &frame) == CGIF_OK);
    }
    check(cgif_close(gif.release()) == CGIF_OK);
    return file;
}

} // namespace hopstep
