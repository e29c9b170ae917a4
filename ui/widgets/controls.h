#pragma once

#include <QBoxLayout>
#include <QFrame>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

#include <functional>

// Small widgets in the looks that the style sheet knows by "kind".
namespace hopstep {

/// Users' text for a button, menu or tab, where & would otherwise mark a shortcut.
QString withoutMnemonic(QString text);
/// An action's text for use outside its menu, without the "(&F)" by which Korean marks a shortcut.
QString outsideMenu(const QAction& action);
/// Its tooltip, likewise.
QString tipOf(const QAction& action);

/// A menu to pop up once. It lives until its window makes the next: one that deleted itself on closing would go
/// while its action waits for something, and Qt writes to it afterwards.
QMenu* makePopupMenu(QWidget* owner);

/// Buttons take the focus from the Tab key only, so that a click leaves the stepping keys with the run.
QPushButton* makeButton(const QString& text, const char* kind = nullptr, const std::function<void()>& onClick = {});
/// A button that mirrors and triggers the action.
QPushButton* makeActionButton(QAction* action, const char* kind = nullptr);
/// Shows plain text only.
QLabel* makeLabel(const QString& text, const char* kind = nullptr);
QFrame* makeFrame(const char* kind);
/// A joined row of buttons for the actions.
QFrame* makeSegments(const QList<QAction*>& actions, const char* kind, const char* frameKind = "card");
void setKind(QWidget* widget, const char* kind);
QBoxLayout* makeLayout(QWidget* owner, QBoxLayout::Direction direction, const QMargins& margins = {},
                       int spacing = 0);
/// A line in a menu that only names the group below it.
void addHeading(QMenu* menu, const QString& text);

/// A button with a small arrow, for something that drops down.
class DropButton : public QPushButton {
public:
    explicit DropButton(const QString& text, const char* kind = "menu");
    /// The menu is filled anew each time it opens.
    void setMenuFiller(const std::function<void(QMenu*)>& fill);

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace hopstep
