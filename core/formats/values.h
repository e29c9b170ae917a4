#pragma once

#include <QString>

#include <optional>

// Names, numbers and measures as other programs and people spell them.
namespace hopstep {

/// The number in ASCII with a decimal point and no grouping: "1 234,5" gives "1234.5" and "∞" gives "inf".
/// Empty if the text is not a number. "1,234" counts as a decimal.
QString plainNumber(const QString& text);
inline bool isNumber(const QString& text) {
    return !plainNumber(text).isEmpty();
}
/// Empty unless the text is a finite number.
std::optional<double> finiteNumber(const QString& text);
/// Empty unless the text is nothing but up to nine digits.
std::optional<int> countIn(const QString& text);

/// The shortest spelling that reads back as the same number.
QString numberText(double number);

/// Mbit/s from text that names a speed with its unit or its standard: "10G", "155 Mbps", "OC-192c", "STM-4", "T1".
std::optional<double> speedIn(const QString& text);

/// Without control characters, odd spaces or spaces around it, and with accents composed.
QString cleanName(const QString& name);

/// Replaces references such as "&amp;" and "&#233;".
QString decodeEntities(const QString& text);

/// Cut in the middle to at most `length` characters.
QString shortened(const QString& text, qsizetype length = 40);

/// Throws Error if the depth is past limits::nesting.
void checkNesting(int depth);

} // namespace hopstep
