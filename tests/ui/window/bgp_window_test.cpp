#include "tests/driver/window_driver.h"
#include "tests/support/reading.h"

using namespace hopstep;
using namespace hopstep::test;
using testing::HasSubstr;

namespace {

class BgpWindow : public WindowDriver {
protected:
    void open(const QString& name, const std::string& destination) {
        Scenario scenario = readText(dataFile("networks/" + name + ".hopstep")).scenario;
        scenario.options.destination = scenario.network.resolve(destination);
        load(scenario);
        press(Qt::Key_End);
    }
};

} // namespace

TEST_F(BgpWindow, AClickOnANeighbourAsksWhyNotAndASecondChoosesIt) {
    open("policy", "Y");
    click(at("B"));
    EXPECT_THAT(sentence().toStdString(), HasSubstr("B has the route [C Y], but withholds it by policy."));
    EXPECT_EQ(row("state", 0), "C, eBGP|C Y|peer|2|0");
    click(at("B"));
    EXPECT_THAT(sentence().toStdString(), HasSubstr("B has one way to Y"));
}

TEST_F(BgpWindow, ARightClickHijacksAndEndsIt) {
    open("policy", "W");
    rightClick(at("X"));
    choose("Hijack the prefix of W");
    press(Qt::Key_End);
    EXPECT_THAT(sentence().toStdString(), HasSubstr("has drawn in: 3"));
    rightClick(at("X"));
    choose("Keep to the rules again");
    press(Qt::Key_End);
    EXPECT_THAT(sentence().toStdString(), HasSubstr("every router holds its best offer"));
}

TEST_F(BgpWindow, ARouterWithoutOffersShowsThoseOnTheirWay) {
    open("policy", "Y");
    press(Qt::Key_Home);
    EXPECT_EQ(row("state", 0), "no offer||||");
    press(Qt::Key_Right);
    EXPECT_EQ(row("state", 0), "C, eBGP|C Y|on its way||");
}
