#pragma once

#include <QKeySequence>

namespace hopstep {

enum class Keyboard { Pc, Mac };

#ifdef Q_OS_MACOS
inline constexpr Keyboard thisKeyboard = Keyboard::Mac;
#else
inline constexpr Keyboard thisKeyboard = Keyboard::Pc;
#endif

/// An action's keys, given for a PC, as they are on this keyboard. The first is the one that hints show. Qt itself
/// turns Ctrl into ⌘.
QList<QKeySequence> keysOn(Keyboard keyboard, QList<QKeySequence> keys);

} // namespace hopstep
