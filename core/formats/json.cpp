#include "core/formats/json.h"

#include "core/formats/values.h"
#include "core/report/words.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace hopstep {
namespace {

/// Checks the depth, and returns the text without line comments, and with the words that Python writes for special
/// numbers turned into JSON.
QByteArray strictJson(ReaderInput& input) {
    const QByteArray bytes = input.text.toUtf8();
    const std::string_view text(bytes.data(), bytes.size());
    std::string strict;
    strict.reserve(text.size());
    input.line = 1;
    int depth = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (c == '"') {
            const std::size_t start = i;
            for (++i; i < text.size() && text[i] != '"'; ++i)
                i += text[i] == '\\';
            strict += text.substr(start, i + 1 - start);
        } else if (c == '#' || (c == '/' && text.substr(i).starts_with("//"))) {
            i = std::min(text.find('\n', i), text.size()) - 1;
        } else if (c == 'N' && text.substr(i).starts_with("NaN")) {
            strict += "null";
            i += 2;
        } else if (c == 'I' && text.substr(i).starts_with("Infinity")) {
            strict += "\"inf\"";
            i += 7;
        } else {
            strict += c;
            input.line += c == '\n';
            depth -= c == ']' || c == '}';
            if (c == '[' || c == '{')
                checkNesting(++depth);
        }
    }
    input.line = 0;
    return QByteArray::fromStdString(strict);
}

} // namespace

bool startsLikeJson(const QString& text) {
    static const QRegularExpression start(
        R"(\A(?:\s++|(?://|#).*+|/\*(?s:.*?)\*/){0,200}+(\{\s*+(["'/}]|$)|\[\s*+[\[\]{]))");
    return start.match(text.left(sniffLength)).hasMatch();
}

const QJsonValue& parseJson(ReaderInput& input) {
    if (!input.json.isNull())
        return input.json;
    const QByteArray bytes = strictJson(input);
    QJsonParseError problem;
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &problem);
    if (problem.error != QJsonParseError::NoError) {
        input.line = static_cast<int>(bytes.left(problem.offset - 1).count('\n')) + 1;
        throw errorFrom(fill(Tr::tr("This is not valid JSON (%1). Check the commas, quotes and brackets."),
                             problem.errorString()));
    }
    return input.json = document.isArray() ? QJsonValue(document.array()) : QJsonValue(document.object());
}

QString scalarText(const QJsonValue& value) {
    if (value.isBool())
        return value.toBool() ? "true" : "false";
    if (!value.isDouble())
        return value.toString();
    return value.toInteger() != 0 ? QString::number(value.toInteger()) : numberText(value.toDouble());
}

} // namespace hopstep
