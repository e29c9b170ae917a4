#pragma once

#include "core/network/scenario.h"

#include <QString>

namespace hopstep {

/// Which characters of the title and the names no installed font has, and what to install. Empty if all can be
/// drawn.
QString fontGapNote(const Scenario& scenario);

} // namespace hopstep
