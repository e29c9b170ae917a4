#include "core/formats/reading.h"
#include "core/formats/writing.h"

#include <gtest/gtest.h>

using namespace hopstep;

TEST(BuiltInLessons, OpenAndSurviveSaving) {
    for (const auto& [name, links] : {std::pair{"dijkstra", 10}, {"dijkstra-second", 10}, {"distance-vector", 3}}) {
        const Reading reading = openScenario(QString("lesson:") + name);
        EXPECT_EQ(reading.scenario.network.linkCount(), links);
        EXPECT_TRUE(reading.notes.isEmpty());
        EXPECT_TRUE(readScenario(writeScenario(reading.scenario), name).scenario == reading.scenario);
    }
}
