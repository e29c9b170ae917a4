#pragma once

#include "ui/figures/figure.h"

// Tables and timelines where the room is limited.
namespace hopstep {

/// All of it, in pieces that each fit the room and repeat the title, the header and the key columns.
std::vector<Figure> tablePieces(const Table& table, const Theme& theme, QSizeF room);
std::vector<Figure> timelinePieces(const Timeline& timeline, const Theme& theme, QSizeF room);

/// All of it, with its frames in rows of about that width.
Figure wrappedTimelineFigure(const Timeline& timeline, const Theme& theme, double width);

/// The factor below which a table on a slide is cut down instead of made smaller.
inline constexpr double leastSlideFactor = 0.8;

/// As much as stays readable when fitted to the room, around the current row, which is lit. Pending rows keep their
/// place. The title says what is left out.
Figure tableWindow(const Table& table, const Theme& theme, QSizeF room);
/// Likewise for the height of a timeline, around that destination. All its frames are shown.
Figure timelineWindow(const Timeline& timeline, Node destination, const Theme& theme, double height);

} // namespace hopstep
