#pragma once

#include "ui/theme/appearance.h"

/// What the program remembers about its user from one start to the next.
namespace hopstep::preferences {

Appearance appearance();
void setAppearance(Appearance appearance);
/// One of languageCodes(), or empty to follow the system.
QString language();
void setLanguage(const QString& code);
bool isAnimated();
void setAnimated(bool animated);
/// True once, on the first start.
bool takeFirstStart();

} // namespace hopstep::preferences
