#pragma once

#include "core/practice/exercise.h"

#include <QStringList>

namespace hopstep {

/// Where an exercise is written. The ending of a path picks its format: .pdf, .tex or .csv, and for `sheet` also
/// .hopstep, which writes only the scenarios.
struct ExerciseFiles {
    QString sheet;
    QString key;           ///< Empty for none.
    bool separate = false; ///< A file for each variant, as there always is for CSV.

    /// Every file that would be written. Variant 2 of "week.pdf" has the scenario "week-2.hopstep". Throws Error
    /// for an unknown ending, and if two of the files would be one.
    QStringList paths(int variants) const;
    /// Returns paths(). Throws Error, also rather than write over a scenario that is not an exercise.
    QStringList write(const std::vector<Scenario>& variants, Topic topic) const;
};

} // namespace hopstep
