#include "ui/figures/gif_encoder.h"

#include "core/report/words.h"

#include <algorithm>
#include <array>
#include <bit>
#include <gif_lib.h>
#include <vector>

namespace hopstep {
namespace {

void checkGif(bool done) {
    if (!done)
        throw errorFrom(Tr::tr("The GIF could not be made. Use a smaller scale or fewer steps."));
}

int appendToGif(GifFileType* file, const GifByteType* data, int size) {
    static_cast<QByteArray*>(file->UserData)->append(reinterpret_cast<const char*>(data), size);
    return size;
}

/// The least box that holds every pixel that differs. A frame cannot be empty, so it has one pixel at least.
QRect changedBox(const QImage& before, const QImage& after) {
    QRect box;
    for (int y = 0; y < after.height(); ++y) {
        const uchar *old = before.constScanLine(y), *now = after.constScanLine(y);
        int left = 0, right = after.width();
        while (left < right && old[left] == now[left])
            ++left;
        while (left < right && old[right - 1] == now[right - 1])
            --right;
        if (left < right)
            box |= QRect(left, y, right - left, 1);
    }
    return box.isEmpty() ? QRect(0, 0, 1, 1) : box;
}

/// Runs pack well, so a stretch of unchanged pixels becomes a run of `blank`, unless it is too short to gain.
void blankUnchanged(std::vector<GifPixelType>& line, const uchar* old, GifPixelType blank) {
    constexpr int longestLeftAlone = 12;
    for (auto start = line.begin(); start != line.end();) {
        const auto end = std::mismatch(start, line.end(), old + (start - line.begin())).first;
        if (end - start > longestLeftAlone)
            std::fill(start, end, blank);
        start = end == line.end() ? end : end + 1;
    }
}

} // namespace

GifEncoder::GifEncoder(QSize size, const QList<QRgb>& palette)
    : m_file(EGifOpen(&m_bytes, appendToGif, nullptr), [](GifFileType* file) { EGifCloseFile(file, nullptr); }),
      m_unchanged(static_cast<uchar>(palette.size())) {
    checkGif(m_file && palette.size() < 256);
    std::vector<GifColorType> colours;
    for (const QRgb colour : palette)
        colours.push_back({static_cast<GifByteType>(qRed(colour)), static_cast<GifByteType>(qGreen(colour)),
                           static_cast<GifByteType>(qBlue(colour))});
    colours.resize(std::bit_ceil(colours.size() + 1));
    const auto count = static_cast<int>(colours.size());
    const ColorMapObject map{count, GifBitSize(count), false, colours.data()};
    constexpr std::string_view loops = "NETSCAPE2.0";
    constexpr std::array<GifByteType, 3> forEver{1, 0, 0};
    GifFileType* file = m_file.get();
    EGifSetGifVersion(file, true);
    checkGif(EGifPutScreenDesc(file, size.width(), size.height(), 8, 0, &map) &&
             EGifPutExtensionLeader(file, APPLICATION_EXT_FUNC_CODE) &&
             EGifPutExtensionBlock(file, loops.size(), loops.data()) &&
             EGifPutExtensionBlock(file, forEver.size(), forEver.data()) && EGifPutExtensionTrailer(file));
}

void GifEncoder::add(const QImage& image, int hundredthsOfSecond) {
    constexpr int longestTime = 0xFFFF;
    checkGif(image.size() == QSize(m_file->SWidth, m_file->SHeight));
    if (!m_pending.isNull() && (image != m_pending || m_pendingTime + hundredthsOfSecond > longestTime))
        writePending();
    m_pending = image;
    m_pendingTime += hundredthsOfSecond;
}

QByteArray GifEncoder::finish() {
    writePending();
    checkGif(EGifCloseFile(m_file.release(), nullptr));
    return m_bytes;
}

void GifEncoder::writePending() {
    const bool isFirst = m_written.isNull();
    const QRect box = isFirst ? m_pending.rect() : changedBox(m_written, m_pending);
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, std::exchange(m_pendingTime, 0),
                                       isFirst ? NO_TRANSPARENT_COLOR : m_unchanged};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    checkGif(EGifPutExtension(m_file.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()) &&
             EGifPutImageDesc(m_file.get(), box.x(), box.y(), box.width(), box.height(), false, nullptr));
    for (int y = box.top(); y <= box.bottom(); ++y) {
        const uchar* now = m_pending.constScanLine(y) + box.x();
        std::vector<GifPixelType> line(now, now + box.width());
        if (!isFirst)
            blankUnchanged(line, m_written.constScanLine(y) + box.x(), m_unchanged);
        checkGif(EGifPutLine(m_file.get(), line.data(), box.width()));
    }
    m_written = m_pending;
}

} // namespace hopstep
