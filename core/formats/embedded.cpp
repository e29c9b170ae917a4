#include "core/formats/embedded.h"

#include "core/formats/writing.h"
#include "core/report/words.h"

#include <QRegularExpression>
#include <QtEndian>

namespace hopstep {
namespace {

constexpr QByteArrayView pngSignature("\x89PNG\r\n\x1A\n", 8);
/// The chunk's type and keyword, then: not compressed, no language, no translated keyword.
constexpr QByteArrayView scenarioChunkStart("iTXtHopstep\0\0\0\0\0", 16);

QByteArray bigEndian(quint32 number) {
    QByteArray bytes(4, 0);
    qToBigEndian(number, bytes.data());
    return bytes;
}

/// Qt has no public CRC-32.
QByteArray pngChecksum(QByteArrayView bytes) {
    quint32 sum = ~0U;
    for (const char byte : bytes) {
        sum ^= static_cast<uchar>(byte);
        for (int bit = 0; bit < 8; ++bit)
            sum = sum >> 1 ^ (sum & 1 ? 0xEDB88320 : 0);
    }
    return bigEndian(~sum);
}

/// Calls visit(chunk) for each whole chunk: its length, type, data and checksum.
void forEachPngChunk(QByteArrayView png, const auto& visit) {
    constexpr qint64 frame = 12;
    for (png = png.sliced(pngSignature.size()); png.size() >= frame;) {
        const qint64 length = frame + qFromBigEndian<quint32>(png.data());
        if (length > png.size())
            return;
        visit(png.first(length));
        png = png.sliced(length);
    }
}

Error pictureWithoutScenario() {
    return errorFrom(Tr::tr("This picture carries no scenario. Only a picture as Hopstep saved it can be opened; "
                            "editing it may remove the scenario."));
}

} // namespace

QByteArray embedInPng(const QByteArray& png, const Scenario& scenario) {
    QByteArray result = pngSignature.toByteArray();
    bool done = false;
    if (png.startsWith(pngSignature)) {
        forEachPngChunk(png, [&](QByteArrayView chunk) {
            if (chunk.sliced(4).startsWith("IEND")) {
                const QByteArray body = scenarioChunkStart.toByteArray() + writeScenario(scenario);
                result += bigEndian(static_cast<quint32>(body.size() - 4)) + body + pngChecksum(body);
                done = true;
            }
            if (!chunk.sliced(4).startsWith(scenarioChunkStart))
                result += chunk;
        });
    }
    if (!done)
        throw errorFrom(Tr::tr("The picture is damaged, so the scenario cannot be put into it."));
    return result;
}

QByteArray embedInSvg(const QByteArray& svg, const Scenario& scenario) {
    const QByteArray opening = "<metadata><scenario xmlns=\"urn:hopstep\">", closing = "</scenario></metadata>\n";
    QByteArray result = svg;
    if (const qsizetype start = result.indexOf(opening); start >= 0 && result.indexOf(closing, start) > 0)
        result.remove(start, result.indexOf(closing, start) + closing.size() - start);
    const qsizetype end = result.lastIndexOf("</svg>");
    if (end < 0)
        throw errorFrom(Tr::tr("The picture is damaged, so the scenario cannot be put into it."));
    // Base 64, because XML cannot hold every character that a note can.
    return result.insert(end, opening + writeScenario(scenario).toBase64() + closing);
}

std::optional<QByteArray> scenarioInPng(const QByteArray& data) {
    if (data.startsWith("\xFF\xD8\xFF") || data.startsWith("GIF89a") || data.startsWith("GIF87a"))
        throw pictureWithoutScenario();
    if (!data.startsWith(pngSignature))
        return std::nullopt;
    std::optional<QByteArray> found;
    forEachPngChunk(data, [&](QByteArrayView chunk) {
        const QByteArrayView body = chunk.sliced(4).chopped(4);
        if (!body.startsWith(scenarioChunkStart))
            return;
        if (!chunk.endsWith(pngChecksum(body)))
            throw errorFrom(Tr::tr("The scenario in this picture is damaged. Export the picture again."));
        found = body.sliced(scenarioChunkStart.size()).toByteArray();
    });
    if (!found)
        throw pictureWithoutScenario();
    return found;
}

std::optional<QString> scenarioInSvg(const QString& text) {
    static const QRegularExpression start(R"(\A(?:\s++|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>]*+>){0,50}+<svg[\s>])",
                                          QRegularExpression::DotMatchesEverythingOption);
    if (!start.match(text.left(4096)).hasMatch())
        return std::nullopt;
    // An editor may give the element a prefix, and move the namespace elsewhere.
    static const QRegularExpression element(R"(<(?:\w{1,20}:)?scenario\b[^<>]*+>([^<]*+))");
    const auto match = element.match(text);
    if (!match.hasMatch())
        throw pictureWithoutScenario();
    return QString::fromUtf8(QByteArray::fromBase64(match.capturedView(1).toLatin1()));
}

} // namespace hopstep
