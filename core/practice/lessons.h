#pragma once

#include "core/network/scenario.h"

#include <QStringList>

namespace hopstep {

/// A few built-in lessons on one subject.
struct Chapter {
    QString title;
    QStringList lessons; ///< The names that follow "lesson:".
};

/// In teaching order.
std::vector<Chapter> chapters();
QStringList lessonNames();

/// With its title and notes in the user's language. Throws Error if there is no such lesson.
Scenario openLesson(const QString& name);

/// Puts the title and the notes of a built-in lesson into the user's language.
void translateLesson(Scenario& lesson);

} // namespace hopstep
