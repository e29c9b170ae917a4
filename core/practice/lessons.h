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

/// The name of the built-in lesson that has this title in the user's language. Empty if none has.
QString lessonTitled(const std::string& title);

/// `from` and `to` are one lesson in two languages. Texts that differ from the lesson's own stay as they are.
void rewordLesson(Scenario& scenario, const Scenario& from, const Scenario& to);

} // namespace hopstep
