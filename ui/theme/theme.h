#pragma once

#include <QColor>

#include <array>

#include "ui/theme/typeface.h"

namespace hopstep {

/// Every colour that Hopstep paints with. Blue, amber and red stay apart for colour-blind viewers, and each text
/// colour has a contrast of at least 4.5:1 on the grounds that it is used on.
struct Theme {
    QColor paper; ///< The canvas and the cards.
    QColor panel; ///< Around them.
    QColor border;
    QColor text;
    QColor muted;
    QColor link; ///< A link without marks.
    QColor accent;
    QColor accentSoft;
    QColor onAccent;
    QColor changed;
    QColor changedSoft;
    QColor alarm;
    QColor alarmSoft;
    std::array<QColor, 5> series;

    static const Theme& light();
    static const Theme& dark();
    static const Theme& highContrast();
    /// Black, white and greys that survive a photocopier.
    static const Theme& print();
};

} // namespace hopstep
