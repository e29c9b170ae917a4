#include "ui/window/preferences.h"

#include "core/report/language.h"

#include <QSettings>

namespace hopstep::preferences {
namespace {

/// In the order of Appearance.
QStringList appearanceKeys() {
    return {"system", "light", "dark", "high-contrast"};
}

/// Read once, because menus ask after every step.
Appearance& storedAppearance() {
    static auto stored = static_cast<Appearance>(
        std::max<qsizetype>(appearanceKeys().indexOf(QSettings().value("theme").toString()), 0));
    return stored;
}

} // namespace

Appearance appearance() {
    return storedAppearance();
}

void setAppearance(Appearance appearance) {
    storedAppearance() = appearance;
    QSettings().setValue("theme", appearanceKeys()[static_cast<int>(appearance)]);
}

QString language() {
    const QString code = QSettings().value("language").toString();
    return languageCodes().contains(code) ? code : QString();
}

void setLanguage(const QString& code) {
    QSettings().setValue("language", code);
}

bool isAnimated() {
    return QSettings().value("animations", true).toBool();
}

void setAnimated(bool animated) {
    QSettings().setValue("animations", animated);
}

bool takeFirstStart() {
    QSettings settings;
    const bool first = !settings.value("started").toBool();
    settings.setValue("started", true);
    return first;
}

} // namespace hopstep::preferences
