#include "app/command.h"
#include "ui/window/desktop.h"

#include <QApplication>
#include <QDir>
#include <QIcon>

namespace hopstep {
namespace {

QIcon programIcon() {
    QIcon icon;
    for (const QFileInfo& file : QDir(":/icons").entryInfoList({"hopstep-*.png"}))
        icon.addFile(file.filePath());
    return icon;
}

} // namespace

ExitStatus openWindow(const QString& source) {
    // Wayland takes a window's icon only from the desktop entry of this name.
    QApplication::setDesktopFileName("hopstep");
    QApplication::setWindowIcon(programIcon());
    const Desktop desktop(source);
    QApplication::exec();
    return ExitStatus::Done;
}

} // namespace hopstep
