#pragma once

#include "core/formats/reader.h"

namespace hopstep {

/// The object or array that the input holds. Throws Error, with the line, for bad syntax or deep nesting.
const QJsonValue& parseJson(ReaderInput& input);

bool startsLikeJson(const QString& text);

/// A string as it is, a number in its shortest spelling, "true" or "false"; empty for anything else.
QString scalarText(const QJsonValue& value);

} // namespace hopstep
