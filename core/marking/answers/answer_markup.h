#pragma once

#include <QString>

namespace hopstep {

/// The answer without the Markdown and LaTeX that would mislead the cell reader. Every line keeps its number.
QString withoutAnswerMarkup(const QString& written);

} // namespace hopstep
