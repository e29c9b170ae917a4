#pragma once

#include "core/formats/reading.h"

// Router names that are allowed, but more often show a slip or a misread file.
namespace hopstep {

/// Notes names such as "{0", "=" or "-> C", unless the file's `text` has them in quotes.
void noteLeftoverSyntax(const QString& text, Reading& reading);

/// Notes names that differ only by letter case.
void noteCaseTwins(Reading& reading);

} // namespace hopstep
