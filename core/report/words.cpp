#include "core/report/words.h"

namespace hopstep {

QString describe(const Error& error) {
    const QString pattern = QCoreApplication::translate("Hopstep", error.pattern().c_str());
    return toText(Error(pattern.toStdString(), error.arguments()).what());
}

Error errorFrom(const QString& sentence) {
    return Error("%1", {sentence.toStdString()});
}

} // namespace hopstep
