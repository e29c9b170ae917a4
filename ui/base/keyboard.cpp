#include "ui/base/keyboard.h"

#include <QMap>

namespace hopstep {

QList<QKeySequence> keysOn(Keyboard keyboard, QList<QKeySequence> keys) {
    // A MacBook has these keys only behind fn. They still work, for clickers and large keyboards.
    static const QMap<Qt::Key, QKeyCombination> standIns{
        {Qt::Key_Delete, Qt::Key_Backspace},    {Qt::Key_PageDown, Qt::ALT | Qt::Key_Down},
        {Qt::Key_PageUp, Qt::ALT | Qt::Key_Up}, {Qt::Key_Home, Qt::CTRL | Qt::Key_Up},
        {Qt::Key_End, Qt::CTRL | Qt::Key_Down}, {Qt::Key_F1, Qt::CTRL | Qt::Key_Slash},
        {Qt::Key_F2, Qt::CTRL | Qt::Key_I},     {Qt::Key_F5, Qt::CTRL | Qt::ALT | Qt::Key_P}};
    if (keyboard == Keyboard::Pc || keys.isEmpty())
        return keys;
    const QKeyCombination first = keys.first()[0];
    if (first == (Qt::CTRL | Qt::Key_M)) // It puts a Mac's window into the Dock.
        return {Qt::CTRL | Qt::SHIFT | Qt::Key_M};
    if (const auto found = standIns.find(first.key()); found != standIns.end()) {
        const QKeySequence standIn(
            QKeyCombination(first.keyboardModifiers() | found->keyboardModifiers(), found->key()));
        keys.removeAll(standIn);
        keys.prepend(standIn);
    }
    return keys;
}

} // namespace hopstep
