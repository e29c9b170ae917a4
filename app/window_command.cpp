#include "app/command.h"

namespace hopstep {

ExitStatus openWindow(const QString& source) {
    throw errorFrom(fill(Tr::tr("This build has no window. Use hopstep run %1."), source));
}

} // namespace hopstep
