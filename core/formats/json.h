#pragma once

#include "core/formats/reader.h"

#include <QJsonValue>

namespace hopstep {

/// The object or array that the input holds. Throws Error, with the line, for bad syntax or deep nesting.
QJsonValue parseJson(Input& input);

/// A string as it is, a number in its shortest spelling, "true" or "false"; empty for anything else.
QString scalarText(const QJsonValue& value);

/// The shortest spelling that reads back as the same number.
QString numberText(double number);

/// Throws Error if the depth is past limits::nesting.
void checkNesting(int depth);

} // namespace hopstep
