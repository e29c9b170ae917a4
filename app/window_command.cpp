#include "app/command.h"
#include "ui/window/desktop.h"

#include <QApplication>

namespace hopstep {

ExitStatus openWindow(const QString& source) {
    const Desktop desktop(source);
    QApplication::exec();
    return ExitStatus::Done;
}

} // namespace hopstep
