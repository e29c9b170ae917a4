#include "ui/window/actions.h"

#include "ui/base/faults.h"
#include "ui/base/keyboard.h"

#include <QMenu>
#include <QMenuBar>

namespace hopstep {

void keepEntriesInPlace(const QMenuBar& bar) {
    // Qt never moves these four. It needs their words to make their keys work in the system's file dialogs.
    const QStringList forDialogs{"cut", "copy", "paste", "selectAll"};
    for (const QAction* title : bar.actions())
        for (QAction* entry : title->menu()->actions())
            if (entry->menuRole() == QAction::TextHeuristicRole && !forDialogs.contains(entry->objectName()))
                entry->setMenuRole(QAction::NoRole);
}

MenuBuilder MenuBuilder::submenu(const QString& title) const {
    return {m_menu->addMenu(title), m_window, m_display};
}

void MenuBuilder::separator() const {
    m_menu->addSeparator();
}

QAction* MenuBuilder::add(const char* name, const QString& text, std::initializer_list<QKeySequence> keys,
                          const std::function<void()>& run, const Test& enabled) const {
    QAction* action = m_menu->addAction(text);
    action->setObjectName(name);
    action->setShortcuts(keysOn(thisKeyboard, keys));
    m_window->addAction(action);
    listen(action, &QAction::triggered, action, run);
    if (enabled)
        follow(action, [=] { action->setEnabled(enabled()); });
    return action;
}

QAction* MenuBuilder::addCheck(const char* name, const QString& text, std::initializer_list<QKeySequence> keys,
                               const std::function<void()>& run, const Test& checked, const Test& enabled) const {
    QAction* action = add(name, text, keys, run, enabled);
    action->setCheckable(true);
    const auto refresh = [=] { action->setChecked(checked()); };
    follow(action, refresh);
    listen(action, &QAction::triggered, action, refresh);
    listen(m_menu, &QMenu::aboutToShow, action, refresh);
    return action;
}

void MenuBuilder::follow(QAction* action, const std::function<void()>& refresh) const {
    refresh();
    listen(&m_display, &Display::changed, action, refresh);
}

MenuBuilder::Test MenuBuilder::isFree() const {
    return [&display = m_display] { return !display.activity(); };
}

MenuBuilder::Test MenuBuilder::hasRun() const {
    return [&display = m_display] { return !display.activity() && display.report(); };
}

} // namespace hopstep
