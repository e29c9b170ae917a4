// What Windows and macOS need of the window, as far as any system can tell.
#include "core/formats/writing.h"
#include "tests/driver/window_driver.h"
#include "ui/base/keyboard.h"
#include "ui/theme/font_gaps.h"
#include "ui/widgets/banner.h"

#include <QDialog>
#include <QFileOpenEvent>
#include <QMenuBar>
#include <QTest>
#include <QWheelEvent>

#include <gmock/gmock.h>

using namespace hopstep;
using namespace hopstep::test;

namespace {

class OtherSystems : public WindowDriver {
protected:
    void scroll(QPoint pixels, QPoint angle, Qt::ScrollPhase phase) {
        QWheelEvent event(QPointF(50, 50), QPointF(), pixels, angle, {}, {}, phase, false);
        QApplication::sendEvent(canvas().viewport(), &event);
        settle();
    }

    void openFromTheFinder(const char* links) {
        saveScenario(scenarioOf(links), folder() + "/from finder.hopstep");
        QFileOpenEvent event(folder() + "/from finder.hopstep");
        QApplication::sendEvent(qApp, &event);
        settle();
    }
};

} // namespace

TEST_F(OtherSystems, TheFinderOpensAFileButNotUnderADialog) {
    openFromTheFinder("a b 1");
    EXPECT_EQ(network().routerCount(), 2);

    QDialog dialog(&window());
    dialog.open();
    ASSERT_TRUE(QTest::qWaitFor([] { return QApplication::activeModalWidget() != nullptr; }));
    QFileOpenEvent event("lesson:dijkstra");
    QApplication::sendEvent(qApp, &event);
    settle();
    EXPECT_EQ(network().routerCount(), 2);
    dialog.close();
    EXPECT_TRUE(QTest::qWaitFor([&] { return network().routerCount() == 6; }, 60'000));
}

TEST_F(OtherSystems, AMacMovesOnlyAboutAndQuit) {
    QStringList withRole, byWords;
    for (const QAction* title : window().menuBar()->actions())
        for (const QAction* entry : title->menu()->actions())
            if (entry->menuRole() != QAction::NoRole)
                (entry->menuRole() == QAction::TextHeuristicRole ? byWords : withRole) << entry->objectName();
    EXPECT_EQ(withRole, (QStringList{"quit", "about"}));
    EXPECT_EQ(byWords, (QStringList{"cut", "copy", "paste", "selectAll"}));
}

TEST_F(OtherSystems, EveryShortcutHasAFormThatAMacBookCanType) {
    std::map<QKeySequence, QString> taken;
    for (const QAction* action : window().actions()) {
        const QList<QKeySequence> keys = keysOn(Keyboard::Mac, action->shortcuts());
        if (keys.isEmpty())
            continue;
        const Qt::Key shown = keys.first()[0].key();
        EXPECT_FALSE(shown == Qt::Key_Delete || shown == Qt::Key_Home || shown == Qt::Key_End ||
                     shown == Qt::Key_PageUp || shown == Qt::Key_PageDown ||
                     (shown >= Qt::Key_F1 && shown <= Qt::Key_F35))
            << qPrintable(action->text());
        for (const QKeySequence& key : keys)
            EXPECT_TRUE(taken.emplace(key, action->objectName()).second) << qPrintable(key.toString());
    }
    EXPECT_EQ(taken[Qt::Key_PageDown], "forward") << "a clicker still works";
    EXPECT_EQ(taken[Qt::CTRL | Qt::ALT | Qt::Key_Down], "nextLesson");
    for (const Qt::Key systemsOwn : {Qt::Key_H, Qt::Key_M, Qt::Key_Space, Qt::Key_Tab})
        EXPECT_FALSE(taken.contains(Qt::CTRL | systemsOwn));
}

TEST_F(OtherSystems, ArrowsWithCtrlDoNotMoveASelectedRouter) {
    click(at("u"));
    press(Qt::Key_Down, Qt::ControlModifier);
    press(Qt::Key_Right, Qt::ControlModifier);
    EXPECT_FALSE(workspace().document.hasUnsavedWork());
    press(Qt::Key_Down);
    EXPECT_TRUE(workspace().document.hasUnsavedWork());
}

TEST_F(OtherSystems, TwoFingersPanAndAWheelZooms) {
    const QPoint start = at("u"), span = at("z") - start;
    scroll({30, -20}, {60, -40}, Qt::ScrollUpdate);
    EXPECT_LE((at("u") - start - QPoint(30, -20)).manhattanLength(), 2);
    scroll({}, {-60, 0}, Qt::NoScrollPhase);
    EXPECT_LE((at("u") - start - QPoint(0, -20)).manhattanLength(), 2);
    EXPECT_LE((at("z") - at("u") - span).manhattanLength(), 2);
    scroll({}, {0, 120}, Qt::NoScrollPhase);
    EXPECT_GT((at("z") - at("u")).x(), span.x() + 20);
}

TEST_F(OtherSystems, MenusHaveTheTypefaceWhateverTheSystemGivesThem) {
    QApplication::setFont(QFont("Courier"), "QMenuBar"); // As Windows gives its menus a font of their own.
    applyAppearance(Appearance::HighContrast);
    restart();
    EXPECT_EQ(window().menuBar()->font().families(), typeface(14).families());
}

TEST_F(OtherSystems, ANameThatNoFontHasIsTold) {
    EXPECT_EQ(fontGapNote(scenarioOf("é 서울 1\nN′ ∞→₁ 2")), "") << "the notation must show in any case";
    load(scenarioOf("a b\U0010FFF0 1"));
    EXPECT_THAT(static_cast<Banner*>(visible<QFrame>("fontWarning"))->text().toStdString(),
                testing::HasSubstr("(U+10FFF0)"));
    load(scenarioOf("a b 1"));
    EXPECT_ANY_THROW(visible<QFrame>("fontWarning"));
}

TEST(Typeface, FallsBackOnTheSystemsOwn) {
    const auto chosen = [](const QStringList& installed, const QString& own) {
        return chooseFamilies(installed, own).join(", ").toStdString();
    };
    EXPECT_EQ(chosen({"DejaVu Sans", "Inter", "NanumGothic"}, "DejaVu Sans"), "Inter, NanumGothic, DejaVu Sans");
    EXPECT_EQ(chosen({"DejaVu Sans", "NanumGothic"}, "DejaVu Sans"), "DejaVu Sans, NanumGothic");
    EXPECT_EQ(chosen({"Malgun Gothic", "Segoe UI", "Segoe UI Symbol"}, "Malgun Gothic"),
              "Segoe UI, Segoe UI Symbol, Malgun Gothic");
    EXPECT_EQ(chosen({"Apple SD Gothic Neo"}, ".AppleSystemUIFont"), ".AppleSystemUIFont, Apple SD Gothic Neo");
}
