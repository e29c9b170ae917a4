#include "core/formats/writing.h"

#include "core/report/words.h"

#include <QSaveFile>

namespace hopstep {

QStringList saveScenario(const Scenario& scenario, const QString& path) {
    if (!path.endsWith(".hopstep", Qt::CaseInsensitive))
        throw errorFrom(fill(Tr::tr("The ending of %1 names no format. Use one of: %2"), path, ".hopstep"));
    writeFileAtomically(path, writeScenario(scenario));
    return {};
}

void writeFileAtomically(const QString& path, const QByteArray& data) {
    QSaveFile file(path);
    // The flush is explicit, because commit() in Qt 6.4 does not notice that its own has failed.
    if (!file.open(QIODevice::WriteOnly) || file.write(data) != data.size() || !file.flush() || !file.commit())
        throw errorFrom(fill(Tr::tr("%1 could not be saved: %2. Nothing was changed; try another folder or disk."),
                             path, file.errorString()));
}

} // namespace hopstep
