#pragma once

#include "core/network/scenario.h"

#include <QByteArray>
#include <QStringList>

namespace hopstep {

/// The scenario as a .hopstep file.
QByteArray writeScenario(const Scenario& scenario);

/// Writes in the format that the path's ending names, and returns a sentence for each thing that the format cannot
/// keep. Throws Error.
QStringList saveScenario(const Scenario& scenario, const QString& path);

/// Replaces the file in one step, or throws an Error that says why and leaves what was there.
void writeFileAtomically(const QString& path, const QByteArray& data);

} // namespace hopstep
