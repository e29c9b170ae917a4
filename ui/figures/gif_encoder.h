#pragma once

#include <QImage>

#include <memory>

struct GifFileType;

namespace hopstep {

/// Packs frames into a GIF that loops. Each frame stores only what differs from the one before.
class GifEncoder {
public:
    /// The palette has at most 255 colours, since one index stands for "unchanged".
    GifEncoder(QSize size, const QList<QRgb>& palette);

    /// The image has that size, and is indexed by that palette.
    void add(const QImage& image, int hundredthsOfSecond);
    QByteArray finish();

private:
    void writePending();

    QByteArray m_bytes;
    std::unique_ptr<GifFileType, void (*)(GifFileType*)> m_file;
    uchar m_unchanged;
    QImage m_written;
    /// It waits for the next that differs, so that equal frames become one.
    QImage m_pending;
    int m_pendingTime = 0;
};

} // namespace hopstep
