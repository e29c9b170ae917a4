#include "app/platform.h"

#include <QSettings>

namespace hopstep {

bool hasDisplay() {
#if defined(Q_OS_WIN) || defined(Q_OS_MACOS)
    return true;
#else
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#endif
}

void choosePlatform([[maybe_unused]] bool opensWindow) {
#if defined(Q_OS_WIN)
    // Qt's usual engine here makes unhinted grey text so thin that it looks like a light weight. FreeType draws it
    // as on Linux, but finds only the fonts in this list, which Wine may leave empty.
    const QSettings fonts(R"(HKEY_LOCAL_MACHINE\SOFTWARE\Microsoft\Windows NT\CurrentVersion\Fonts)",
                          QSettings::NativeFormat);
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") && !fonts.childKeys().filter("(TrueType)").isEmpty())
        qputenv("QT_QPA_PLATFORM", "windows:fontengine=freetype");
#elif !defined(Q_OS_MACOS)
    if (!opensWindow)
        qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
}

} // namespace hopstep
