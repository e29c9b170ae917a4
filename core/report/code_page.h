#pragma once

#include <QByteArrayView>
#include <QString>

#include <optional>

// Qt knows code pages only where it was built with ICU, so they are left to iconv, which every system has.
namespace hopstep {

/// Names are in lower case, such as "utf-8" or "cp949".
bool isKnownEncoding(const QString& name);

/// Nothing if the encoding is unknown, or does not allow the bytes.
std::optional<QString> decodeStrictly(QByteArrayView data, const QString& encoding);

bool isInCodePage(char32_t character, const QString& codePage);

} // namespace hopstep
