#pragma once

#include <QFont>
#include <QStringList>

namespace hopstep {

/// The product's typeface at a size in pixels: Inter and NanumGothic where they are installed, and else the
/// system's own. Unhinted, so that text keeps its proportions at any scale.
QFont typeface(double pixels, QFont::Weight weight = QFont::Normal);
/// The font for this text: with shaping, if it has letters that join or accents that must be placed.
QFont shapedFor(const QString& text, QFont font);

/// The families to draw with, best first, out of those that are installed.
QStringList chooseFamilies(const QStringList& installed, const QString& systemFamily);

} // namespace hopstep
