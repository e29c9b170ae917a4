#pragma once

#include "core/network/scenario.h"

#include <QByteArray>
#include <QStringList>

namespace hopstep {

/// The scenario as a .hopstep file.
QByteArray writeScenario(const Scenario& scenario);

struct WritableFormat {
    QString key; ///< The same as that of the layout that reads it.
    QString title;
    QStringList endings; ///< Without the dot; the first is the usual one.
};
/// The program's own comes first.
QList<WritableFormat> writableFormats();

struct Written {
    QByteArray data;
    QStringList losses; ///< A sentence for each thing in the scenario that the format cannot keep.
};
/// The scenario in the format that the path's ending names. Touches no file. Throws Error.
Written writeScenarioFor(const Scenario& scenario, const QString& path);

/// Writes in the format that the path's ending names, and returns a sentence for each thing that the format cannot
/// keep. Throws Error.
QStringList saveScenario(const Scenario& scenario, const QString& path);

/// Replaces the file in one step, or throws an Error that says why and leaves what was there.
void writeFileAtomically(const QString& path, const QByteArray& data);

} // namespace hopstep
