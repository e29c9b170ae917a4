#include "ui/base/faults.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <gtest/gtest.h>

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
#ifdef Q_OS_WIN
    // Off the screen, Qt does not ask Windows for its fonts.
    qputenv("QT_QPA_FONTDIR", qgetenv("WINDIR") + "\\Fonts");
#endif
    // The window follows the system's language, and the tests read English.
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");

    // Tests must neither read nor change the settings and recovery files of whoever runs them.
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.filePath("config").toLocal8Bit());
    qputenv("XDG_DATA_HOME", home.filePath("data").toLocal8Bit());
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.filePath("config"));

    const hopstep::Application application(argc, argv);
    QCoreApplication::setOrganizationName("hopstep");
    QCoreApplication::setApplicationName("hopstep");
#if defined(Q_OS_WIN) || defined(Q_OS_MACOS)
    // No variable moves the data folder here. Qt keeps another for tests, which must start empty.
    QStandardPaths::setTestModeEnabled(true);
    QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation)).removeRecursively();
#endif
    return RUN_ALL_TESTS();
}
