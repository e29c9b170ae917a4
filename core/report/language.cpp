#include "core/report/language.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace hopstep {
namespace {

constexpr QLatin1StringView sourceLanguage("en");
constexpr QLatin1StringView catalogueFolder(":/translations");
constexpr QLatin1StringView cataloguePrefix("hopstep_");
constexpr QLatin1StringView translatorName("language");

QString systemLanguage() {
    // LC_ALL counts on every system. As with gettext, the C locale overrules the list in LANGUAGE, so that scripts
    // can rely on English.
    const QString forced = qEnvironmentVariable("LC_ALL");
    const QLocale locale = forced.isEmpty() ? QLocale::system() : QLocale(forced);
    return locale.language() == QLocale::C
               ? sourceLanguage
               : bestLanguage(qEnvironmentVariable("LANGUAGE").split(':') + locale.uiLanguages());
}

void installCatalogue(const QString& name, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    translator->setObjectName(translatorName);
    if (translator->load(name, folder))
        QCoreApplication::installTranslator(translator);
}

} // namespace

QStringList languageCodes() {
    QStringList codes{sourceLanguage};
    for (const QFileInfo& file : QDir(catalogueFolder).entryInfoList())
        codes << file.completeBaseName().sliced(cataloguePrefix.size());
    return codes;
}

QString languageName(const QString& code) {
    // Qt would say "American English".
    return code == sourceLanguage ? "English" : QLocale(code).nativeLanguageName();
}

QString bestLanguage(const QStringList& wanted) {
    const QStringList codes = languageCodes();
    for (QString tag : wanted) {
        tag.replace('-', '_');
        for (const QString& code : {tag, tag.section('_', 0, 0)})
            if (codes.contains(code))
                return code;
    }
    return sourceLanguage;
}

void useLanguage(const QString& code) {
    // A translator takes itself out of use as it is deleted.
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(translatorName));
    const QString chosen = languageCodes().contains(code) ? code : systemLanguage();
    if (chosen == sourceLanguage)
        return;
    installCatalogue("qtbase_" + chosen, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    installCatalogue(cataloguePrefix + chosen, catalogueFolder);
}

} // namespace hopstep
