#pragma once

#include <QStringList>

namespace hopstep {

/// "en", and the code of each catalogue that is built in, such as "ko".
QStringList languageCodes();
/// In that language: "English", "한국어".
QString languageName(const QString& code);

/// The first of the user's languages that the program speaks, or else English.
QString bestLanguage(const QStringList& wanted);

/// From now on Tr::tr(), and Qt's own buttons and dialogs, speak this language. Any text that is not one of
/// languageCodes() stands for the system's language. Needs an application object.
void useLanguage(const QString& code = {});

} // namespace hopstep
