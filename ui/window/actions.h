#pragma once

#include "ui/workspace/display.h"

#include <QAction>

class QMenu;
class QMenuBar;

namespace hopstep {

/// The actions that have a button as well as a place in a menu.
struct Actions {
    QList<QAction*> tools;
    QList<QAction*> algorithms;
    QList<QAction*> exports;
    QList<QAction*> stepSizes;
    QList<QAction*> speeds;
    QAction* chooseRouter = nullptr;
    QAction* first = nullptr;
    QAction* back = nullptr;
    QAction* play = nullptr;
    QAction* forward = nullptr;
    QAction* last = nullptr;
    QAction* present = nullptr;
    QAction* links = nullptr;
};

/// On a Mac, Qt moves entries such as "Options" to the program's own menu, by their words. After this it moves only
/// those that were given a role.
void keepEntriesInPlace(const QMenuBar& bar);

/// Adds actions to a menu and keeps them in step with the display. Their keys also work while the menu bar is
/// hidden.
class MenuBuilder {
public:
    using Test = std::function<bool()>;

    MenuBuilder(QMenu* menu, QWidget* window, const Display& display)
        : m_menu(menu), m_window(window), m_display(display) {}

    QMenu* menu() const { return m_menu; }
    MenuBuilder submenu(const QString& title) const;
    void separator() const;
    /// `name` is the action's object name. Without `enabled` it always is.
    QAction* add(const char* name, const QString& text, std::initializer_list<QKeySequence> keys,
                 const std::function<void()>& run, const Test& enabled = {}) const;
    /// `checked` tells the state after each change.
    QAction* addCheck(const char* name, const QString& text, std::initializer_list<QKeySequence> keys,
                      const std::function<void()>& run, const Test& checked, const Test& enabled = {}) const;

    /// No activity has taken over the window.
    Test isFree() const;
    /// And there is a run to show.
    Test hasRun() const;

private:
    void follow(QAction* action, const std::function<void()>& refresh) const;

    QMenu* m_menu;
    QWidget* m_window;
    const Display& m_display;
};

} // namespace hopstep
