#include "core/network/random.h"
#include "ui/figures/gif_encoder.h"

#include <QBuffer>
#include <QImageReader>

#include <gtest/gtest.h>

using namespace hopstep;

TEST(GifEncoder, GivesBackEveryFrameAndJoinsEqualOnes) {
    if (!QImageReader::supportedImageFormats().contains("gif"))
        GTEST_SKIP() << "this Qt cannot read GIF";
    Random random(1);
    for (const int colours : {2, 16, 255}) {
        QList<QRgb> palette;
        for (int i = 0; i < colours; ++i)
            palette << qRgb(i, 255 - i, i / 2);
        QImage image(37, 21, QImage::Format_Indexed8);
        image.setColorTable(palette);
        image.fill(0);
        GifEncoder encoder(image.size(), palette);
        std::vector<QImage> frames;
        for (int frame = 0; frame < 12; ++frame) {
            image.setPixel(frame, 20 - frame, 1 + frame % (colours - 1));
            for (int dot = 0; dot < frame * frame; ++dot)
                image.setPixel(20 + random.below(17), random.below(21), random.below(colours));
            frames.push_back(image.convertToFormat(QImage::Format_RGB32));
            encoder.add(image, 10);
            encoder.add(image, 20);
        }
        QByteArray bytes = encoder.finish();
        QBuffer buffer(&bytes);
        QImageReader reader(&buffer, "gif");
        EXPECT_EQ(reader.imageCount(), 12);
        EXPECT_EQ(reader.loopCount(), -1);
        for (const QImage& frame : frames) {
            EXPECT_TRUE(reader.read().convertToFormat(QImage::Format_RGB32) == frame) << colours;
            EXPECT_EQ(reader.nextImageDelay(), 300);
        }
    }
}
