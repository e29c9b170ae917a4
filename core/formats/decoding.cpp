#include "core/formats/decoding.h"

#include "core/formats/reading.h"
#include "core/report/code_page.h"
#include "core/report/words.h"

#include <QRegularExpression>

#include <algorithm>
#include <memory>
#include <uchardet.h>

namespace hopstep {
namespace {

QString decodeWestern(QByteArrayView data) {
    return decodeStrictly(data, "windows-1252").value_or(QString::fromLatin1(data));
}

/// UTF-16 or UTF-32 by its mark, or by the zero bytes that spaces, digits and line ends have in UTF-16.
QString wideEncoding(const QByteArray& data) {
    if (data.startsWith(QByteArrayView("\xFF\xFE\0\0", 4)))
        return "utf-32le";
    if (data.startsWith(QByteArrayView("\0\0\xFE\xFF", 4)))
        return "utf-32be";
    if (data.startsWith("\xFF\xFE"))
        return "utf-16le";
    if (data.startsWith("\xFE\xFF"))
        return "utf-16be";
    const qsizetype length = std::min<qsizetype>(data.size(), 4096);
    qsizetype zeros[2] = {0, 0};
    for (qsizetype i = 0; i < length; ++i)
        zeros[i % 2] += data[i] == 0;
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more < 2 || more * 8 < length || fewer * 3 > more)
        return {};
    return zeros[1] == more ? "utf-16le" : "utf-16be";
}

QString declaredEncoding(const QByteArray& data) {
    static const QRegularExpression declaration(R"(\A\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+))");
    const QString name = declaration.match(QString::fromLatin1(data.left(200))).captured(1).toLower();
    return name.startsWith("utf") ? QString() : name;
}

/// The length of the UTF-8 character at the start, or 0 if there is none.
qsizetype utf8Length(QByteArrayView data) {
    const auto lead = static_cast<uchar>(data.front());
    const qsizetype length = lead < 0x80   ? 1
                             : lead < 0xC2 ? 0
                             : lead < 0xE0 ? 2
                             : lead < 0xF0 ? 3
                             : lead < 0xF5 ? 4
                                           : 0;
    for (qsizetype i = 1; i < length; ++i)
        if (i >= data.size() || (static_cast<uchar>(data[i]) & 0xC0) != 0x80)
            return 0;
    return length;
}

/// UTF-8 into which an older editor has put a few Western letters.
std::optional<QString> decodeMixed(QByteArrayView data) {
    constexpr std::size_t mostStrays = 1000;
    std::vector<qsizetype> strays;
    std::size_t wide = 0;
    for (qsizetype i = 0; i < data.size() && strays.size() < mostStrays;) {
        const qsizetype length = utf8Length(data.sliced(i));
        wide += length > 1;
        if (length == 0)
            strays.push_back(i);
        i += std::max<qsizetype>(length, 1);
    }
    if (strays.size() >= mostStrays || strays.size() > wide)
        return std::nullopt;
    QString text;
    qsizetype start = 0;
    for (const qsizetype stray : strays) {
        text += QString::fromUtf8(data.sliced(start, stray - start)) + decodeWestern(data.sliced(stray, 1));
        start = stray + 1;
    }
    return text + QString::fromUtf8(data.sliced(start));
}

/// Many Western byte pairs are valid CP949 too, but they fall among the rare syllables.
bool isMostlyCommonHangul(QByteArrayView data) {
    qsizetype common = 0, all = 0;
    for (qsizetype i = 0; i + 1 < data.size(); ++i) {
        const auto lead = static_cast<uchar>(data[i]);
        if (lead < 0x80)
            continue;
        ++all;
        common += static_cast<uchar>(data[++i]) >= 0xA1 && lead >= 0xB0 && lead <= 0xC8;
    }
    return common * 2 > all;
}

/// The code page of another script than the Latin one, or nothing. Latin ones cannot be told apart by a few names.
QString scriptGuessedIn(const QByteArray& data) {
    static const QHash<QByteArray, QString> keys{{"UHC", "cp949"},
                                                 {"GB18030", "gbk"},
                                                 {"BIG5", "big5"},
                                                 {"SHIFT_JIS", "cp932"},
                                                 {"WINDOWS-1251", "windows-1251"},
                                                 {"MAC-CYRILLIC", "windows-1251"},
                                                 {"KOI8-R", "koi8-r"},
                                                 {"IBM866", "ibm866"}};
    // uchardet wants more text than a small network has.
    constexpr qsizetype enough = 4000, most = 1 << 20;
    const QByteArray sample = data.left(most).repeated(enough / (data.size() + 1) + 1);
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.constData(), sample.size());
    uchardet_data_end(detector.get());
    return keys.value(uchardet_get_charset(detector.get()));
}

Decoded decodeLegacy(const QByteArray& data) {
    if (const QString declared = declaredEncoding(data); !declared.isEmpty())
        if (const auto text = decodeStrictly(data, declared))
            return {*text, declared};
    const auto told = [](const QString& text, const QString& encoding, bool doubtful) {
        return Decoded{
            text,
            encoding,
            {fill(Tr::tr("The text was read as %1. If names look wrong, choose another encoding (--encoding)."),
                  encodingTitle(encoding))},
            doubtful};
    };
    // A few Korean names often pass for Chinese, but Chinese ones read as Korean soon give a Chinese character.
    static const QRegularExpression chinese(R"(\p{Han})");
    QString guess = scriptGuessedIn(data);
    if (const auto text = decodeIfKorean(data);
        text && (guess.isEmpty() || guess == "cp949" || !text->contains(chinese)))
        return told(*text, "cp949", guess == "gbk");
    if (const auto text = decodeMixed(data))
        return {
            *text, "utf-8", {Tr::tr("Some bytes are not UTF-8 and were read as Windows-1252. Check the names.")}};
    // Western words rarely have several accented letters in a row, or many of the codes with which Japanese starts.
    const auto isHigh = [](char byte) { return static_cast<uchar>(byte) >= 0x80; };
    const bool foreign = std::search_n(data.begin(), data.end(), 4, true,
                                       [&](char byte, bool) { return isHigh(byte); }) != data.end();
    const auto leads =
        std::ranges::count_if(data, [&](char byte) { return isHigh(byte) && static_cast<uchar>(byte) < 0x90; });
    if (guess.isEmpty() && leads > 1 && 5 * leads > std::ranges::count_if(data, isHigh))
        guess = "cp932";
    const bool isDense =
        std::ranges::adjacent_find(data, [&](char a, char b) { return isHigh(a) && isHigh(b); }) != data.end();
    if (const auto text = guess.isEmpty() || !isDense ? std::nullopt : decodeStrictly(data, guess))
        return told(*text, guess, false);
    return told(decodeWestern(data), "windows-1252", foreign);
}

Decoded decodeAs(const QByteArray& data, const QString& encoding) {
    if (!isKnownEncoding(encoding))
        throw errorFrom(
            fill(Tr::tr("“%1” is not a known encoding. Try utf-8, utf-16, cp949 or windows-1252."), encoding));
    const auto text = decodeStrictly(data, encoding);
    if (!text)
        throw errorFrom(fill(Tr::tr("The text is not valid %1. Choose another encoding (--encoding)."), encoding));
    return {*text, encoding.startsWith("utf-16") ? "utf-16" : encoding};
}

void refuseContainers(const QByteArray& data) {
    if (data.startsWith("PK\3\4") || data.startsWith("\xD0\xCF\x11\xE0"))
        throw errorFrom(
            Tr::tr("This is an archive or a formatted document. Unpack it, or copy the network's text out of it."));
    if (data.startsWith("\x1F\x8B"))
        throw errorFrom(Tr::tr("This file is compressed. Unpack it first."));
    if (data.startsWith("%PDF-") || data.startsWith("{\\rtf"))
        throw errorFrom(Tr::tr("This is a formatted document. Copy the network's text out of it and paste that."));
}

bool isBinary(QStringView text) {
    text = text.left(4096);
    const auto controls =
        std::ranges::count_if(text, [](QChar c) { return c < u' ' && !c.isSpace() && c != u'\x1B'; });
    return controls > 2 && controls * 25 > text.size();
}

} // namespace

Decoded decodeText(const QByteArray& data, const QString& encoding) {
    refuseContainers(data);
    QString name = encoding.trimmed().toLower();
    if (const QString wide = wideEncoding(data); name.isEmpty() || (name == "utf-16" && wide.startsWith(name)))
        name = wide;
    Decoded decoded;
    if (!name.isEmpty())
        decoded = decodeAs(data, name);
    else if (auto text = decodeStrictly(data, "utf-8"))
        decoded = {std::move(*text), "utf-8"};
    else
        decoded = decodeLegacy(data);

    if (decoded.text.startsWith(QChar::ByteOrderMark))
        decoded.text.remove(0, 1);
    if (decoded.text.endsWith(u'\x1A')) // The end mark of DOS.
        decoded.text.chop(1);
    if (isBinary(decoded.text))
        throw errorFrom(Tr::tr("This is not a text file. Open a link list, a matrix, DOT, GML, GraphML or JSON."));
    decoded.text = withUnixLineEnds(std::move(decoded.text));
    return decoded;
}

QList<ReadChoice> readableEncodings() {
    return {{"utf-8", "UTF-8"},
            {"utf-16", "UTF-16"},
            {"cp949", Tr::tr("Korean (CP949)")},
            {"windows-1252", Tr::tr("Western European (Windows-1252)")},
            {"windows-1250", Tr::tr("Central European (Windows-1250)")},
            {"windows-1251", Tr::tr("Cyrillic (Windows-1251)")},
            {"gbk", Tr::tr("Simplified Chinese (GBK)")},
            {"cp932", Tr::tr("Japanese (CP932)")}};
}

QString encodingTitle(const QString& encoding) {
    const QList<ReadChoice> known = readableEncodings();
    const auto found = std::ranges::find(known, encoding, &ReadChoice::key);
    return found == known.end() ? encoding : found->title;
}

std::optional<QString> decodeIfKorean(QByteArrayView data) {
    return isMostlyCommonHangul(data) ? decodeStrictly(data, "cp949") : std::nullopt;
}

QString withUnixLineEnds(QString text) {
    if (!text.contains(u'\r'))
        return text;
    QChar* const characters = text.data();
    qsizetype kept = 0;
    for (qsizetype i = 0; i < text.size(); ++i) {
        const bool isReturn = characters[i] == u'\r';
        if (!isReturn || i + 1 == text.size() || characters[i + 1] != u'\n')
            characters[kept++] = isReturn ? u'\n' : characters[i];
    }
    text.truncate(kept);
    return text;
}

} // namespace hopstep
