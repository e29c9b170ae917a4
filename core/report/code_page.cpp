#include "core/report/code_page.h"

#include <QHash>
#include <QRegularExpression>
#include <QStringDecoder>

#include <array>
#include <iconv.h>

namespace hopstep {
namespace {

/// One direction of iconv, between a code page and UTF-8.
class Converter {
public:
    Converter(const QString& from, const QString& to)
        : m_handle(iconv_open(to.toLatin1().constData(), from.toLatin1().constData())) {}
    Converter(const Converter&) = delete;
    Converter& operator=(const Converter&) = delete;
    ~Converter() {
        if (isValid())
            iconv_close(m_handle);
    }

    bool isValid() const { return reinterpret_cast<std::intptr_t>(m_handle) != -1; }

    /// Converts up to the first byte that it cannot, and leaves the rest in `data`.
    QByteArray convert(QByteArrayView& data) {
        QByteArray converted;
        std::array<char, 4096> buffer{};
        const auto pass = [&](char** next, std::size_t* left) {
            char* end = buffer.data();
            std::size_t room = buffer.size();
            iconv(m_handle, next, left, &end, &room);
            converted.append(buffer.data(), end - buffer.data());
        };
        for (qsizetype before = -1; !data.isEmpty() && data.size() != before;) {
            before = data.size();
            char* next = const_cast<char*>(data.data());
            auto left = static_cast<std::size_t>(before);
            pass(&next, &left);
            data = data.last(static_cast<qsizetype>(left));
        }
        pass(nullptr, nullptr); // It may hold back a letter that an accent could follow.
        return converted;
    }

private:
    iconv_t m_handle;
};

/// The name by which iconv knows what files with this label hold, or nothing if it is not for iconv.
std::optional<QString> codePageOf(const QString& name) {
    // Such files come from Windows, whose code pages extend the standards of these names.
    static const QHash<QString, QString> extended{
        {"euc-kr", "cp949"}, {"windows-949", "cp949"}, {"ks_c_5601-1987", "cp949"},
        {"gb2312", "cp936"}, {"gbk", "cp936"},         {"big5", "cp950"},
        {"sjis", "cp932"},   {"shift_jis", "cp932"},   {"shift-jis", "cp932"}};
    // Other characters would be instructions to iconv, as in "ascii//ignore".
    static const QRegularExpression plain(R"(\A[\w.:-]+\z)");
    if (QStringConverter::encodingForName(name.toLatin1().constData()) || !name.contains(plain))
        return std::nullopt;
    const QString page = extended.value(name, name);
    return Converter(page, "UTF-8").isValid() ? std::optional(page) : std::nullopt;
}

QStringDecoder decoderOfQt(const QString& name) {
    return QStringDecoder(name.toLatin1().constData(), QStringDecoder::Flag::Stateless);
}

} // namespace

bool isKnownEncoding(const QString& name) {
    return codePageOf(name) || decoderOfQt(name).isValid();
}

std::optional<QString> decodeStrictly(QByteArrayView data, const QString& encoding) {
    const std::optional<QString> page = codePageOf(encoding);
    if (!page) {
        QStringDecoder decoder = decoderOfQt(encoding);
        if (!decoder.isValid())
            return std::nullopt;
        QString text = decoder(data);
        return decoder.hasError() ? std::nullopt : std::optional(std::move(text));
    }
    const bool isWindowsAlphabet = page->startsWith("windows-125") || page->startsWith("cp125");
    Converter converter(*page, "UTF-8");
    QString text = QString::fromUtf8(converter.convert(data));
    while (!data.isEmpty()) {
        // Windows reads the unused bytes of this row as the control characters of the same number.
        const auto byte = static_cast<uchar>(data.front());
        if (!isWindowsAlphabet || byte < 0x80 || byte > 0x9F)
            return std::nullopt;
        data = data.sliced(1);
        text += QChar(byte) + QString::fromUtf8(converter.convert(data));
    }
    return text;
}

bool isInCodePage(char32_t character, const QString& codePage) {
    const QByteArray bytes = QString::fromUcs4(&character, 1).toUtf8();
    QByteArrayView rest = bytes;
    Converter there("UTF-8", codePage), back(codePage, "UTF-8");
    if (!there.isValid() || !back.isValid())
        return false;
    // There and back, because some systems' iconv writes a look-alike instead of refusing.
    const QByteArray encoded = there.convert(rest);
    rest = encoded;
    return back.convert(rest) == bytes;
}

} // namespace hopstep
