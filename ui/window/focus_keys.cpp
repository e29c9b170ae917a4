#include "ui/window/focus_keys.h"

#include "ui/base/faults.h"
#include "ui/base/keyboard.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QKeyEvent>

namespace hopstep {

FocusKeys::FocusKeys(QWidget* window) : QObject(window) {
    listen(qApp, &QApplication::focusChanged, this, [this](QWidget* before, QWidget* now) {
        if (before)
            before->removeEventFilter(this);
        if (now)
            now->installEventFilter(this);
    });
}

bool FocusKeys::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride)
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    const bool plain = !key->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
    const auto* table = qobject_cast<QAbstractItemView*>(watched);
    const bool leavesToWindow = keysOn(thisKeyboard, {Qt::Key_Delete}).contains(key->key()) ||
                                key->key() == Qt::Key_Escape || key->key() == Qt::Key_F1 ||
                                key->key() == Qt::Key_F5;
    const bool wanted =
        qobject_cast<QAbstractButton*>(watched)
            ? key->key() == Qt::Key_Space
            : table && table->editTriggers() != QAbstractItemView::NoEditTriggers && !leavesToWindow;
    if (plain && wanted)
        event->accept();
    return plain && wanted;
}

} // namespace hopstep
