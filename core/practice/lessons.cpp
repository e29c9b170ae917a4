#include "core/practice/lessons.h"

#include "core/formats/reading.h"
#include "core/report/words.h"

namespace hopstep {

std::vector<Chapter> chapters() {
    return {
        {Tr::tr("Graphs and costs"), {"graph-terms", "good-paths"}},
        {Tr::tr("Link state"),
         {"dijkstra", "dijkstra-second", "asymmetric", "complexity", "flooding", "oscillation"}},
        {Tr::tr("Distance vector"), {"bellman-ford", "distance-vector", "diffusion"}},
        {Tr::tr("When links change"),
         {"good-news", "bad-news", "poisoned-reverse", "poison-fails", "count-to-infinity"}},
        {Tr::tr("In real networks"), {"asynchronous", "black-hole", "controller", "comparison"}},
    };
}

QStringList lessonNames() {
    QStringList names;
    for (const Chapter& chapter : chapters())
        names += chapter.lessons;
    return names;
}

Scenario openLesson(const QString& name) {
    Scenario lesson = openScenario("lesson:" + name).scenario;
    translateLesson(lesson);
    return lesson;
}

void translateLesson(Scenario& lesson) {
    // lesson_texts.h shows these texts to Qt Linguist.
    const auto translate = [](std::string& text) { text = Tr::tr(text.c_str()).toStdString(); };
    translate(lesson.title);
    translate(lesson.notes.summary);
    for (auto& note : lesson.notes.atStep)
        translate(note.second);
    translate(lesson.notes.tryThis);
}

} // namespace hopstep
