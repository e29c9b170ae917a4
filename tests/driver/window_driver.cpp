#include "tests/driver/window_driver.h"

#include <QAbstractButton>
#include <QApplication>
#include <QContextMenuEvent>
#include <QLabel>
#include <QMenu>
#include <QTableView>
#include <QTest>
#include <QTextBrowser>

namespace hopstep::test {

WindowDriver::WindowDriver() {
    restart();
}

WindowDriver::~WindowDriver() {
    m_desktop.reset();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

void WindowDriver::restart() {
    m_desktop.reset();
    m_desktop = std::make_unique<Desktop>(QString(), m_folder.filePath("recovery"));
    window().resize(1280, 720);
    workspace().editor.notify({});
    workspace().attention.setAnimated(false);
    window().activateWindow();
    EXPECT_TRUE(QTest::qWaitForWindowActive(&window()));
    settle();
}

void WindowDriver::load(const Scenario& scenario) {
    workspace().document.reset(scenario, {});
    settle();
}

void WindowDriver::settle() {
    const auto idle = [this] {
        return !workspace().run.task().isRunning() && !workspace().editor.task().isRunning();
    };
    if (!idle()) {
        EXPECT_TRUE(QTest::qWaitFor(idle, 120'000));
    }
    for (int round = 0; round < 2; ++round) {
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    if (!QApplication::activeWindow() && !QApplication::activePopupWidget()) {
        window().activateWindow();
        QCoreApplication::processEvents();
    }
}

QPoint WindowDriver::middleOf(const std::string& a, const std::string& b) {
    return canvas().onScreen(canvas().placed().curves[network().linkIndex(id(a), id(b))].at(0.5)).toPoint();
}

void WindowDriver::click(QPoint point, Qt::KeyboardModifiers modifiers) {
    ++clicks;
    QTest::mouseClick(window().windowHandle(), Qt::LeftButton, modifiers, inWindow(point));
    settle();
}

void WindowDriver::doubleClick(QPoint point) {
    clicks += 2;
    QTest::mouseDClick(window().windowHandle(), Qt::LeftButton, {}, inWindow(point));
    settle();
}

void WindowDriver::rightClick(QPoint point) {
    ++clicks;
    QTest::mouseClick(window().windowHandle(), Qt::RightButton, {}, inWindow(point));
    settle();
}

void WindowDriver::drag(QPoint from, QPoint to, Qt::MouseButton button) {
    QTest::mousePress(window().windowHandle(), button, {}, inWindow(from));
    QTest::mouseMove(window().windowHandle(), inWindow((from + to) / 2));
    QTest::mouseMove(window().windowHandle(), inWindow(to));
    QTest::mouseRelease(window().windowHandle(), button, {}, inWindow(to));
    settle();
}

void WindowDriver::clickIn(QWidget* widget, QPoint point) {
    ++clicks;
    QTest::mouseClick(widget->window()->windowHandle(), Qt::LeftButton, {}, widget->mapTo(widget->window(), point));
    settle();
}

void WindowDriver::clickButton(const QString& name) {
    QWidget* button = visible<QAbstractButton>(name);
    clickIn(button, button->rect().center());
}

void WindowDriver::choose(const QString& text) {
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    ASSERT_TRUE(menu);
    const QList<QAction*> actions = menu->actions();
    const auto found = std::ranges::find(actions, text, &QAction::text);
    ASSERT_NE(found, actions.end()) << qPrintable(text);
    ++clicks;
    const QMenu* inner = (*found)->menu();
    QTest::mouseClick(menu->windowHandle(), Qt::LeftButton, {}, menu->actionGeometry(*found).center());
    if (inner) {
        ASSERT_TRUE(QTest::qWaitFor([inner] { return inner->isVisible(); }, 60'000));
    }
    settle();
}

void WindowDriver::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(window().windowHandle(), key, modifiers);
    settle();
}

void WindowDriver::type(const QString& text) {
    for (const QChar c : text) {
        if (c == '\n' || c == '\t')
            press(c == '\n' ? Qt::Key_Return : Qt::Key_Tab);
        else
            QTest::keyClick(window().windowHandle(), c.toLatin1());
    }
    settle();
}

QString WindowDriver::sentence() {
    return visible<QTextBrowser>("sentence")->accessibleName();
}

QString WindowDriver::banner() {
    const auto* frame = window().findChild<QFrame*>("banner");
    return frame->isVisible() ? frame->accessibleName() : QString();
}

QString WindowDriver::row(const QString& table, int row) {
    const QAbstractItemModel* model = visible<QTableView>(table)->model();
    QStringList cells;
    for (int column = 0; column < model->columnCount(); ++column)
        cells.append(model->index(row, column).data().toString());
    return cells.join('|');
}

} // namespace hopstep::test
