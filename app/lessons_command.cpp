#include "app/command.h"
#include "core/practice/lessons.h"

namespace hopstep {

Command lessonsCommand() {
    const auto run = [](const Arguments&) {
        const QStringList names = lessonNames();
        const qsizetype width = std::ranges::max(names, {}, &QString::size).size() + 2;
        for (const QString& name : names)
            print(name.leftJustified(width) + toText(openLesson(name).notes.summary) + '\n');
        return ExitStatus::Done;
    };
    return {"lessons", {}, Tr::tr("List the built-in lessons. Open one as lesson:NAME."), 0, 0, {}, run};
}

} // namespace hopstep
