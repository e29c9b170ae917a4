#pragma once

#include "core/report/picture.h"
#include "ui/theme/theme.h"

#include <QSizeF>

namespace hopstep {

/// A tikzpicture with the routers as named nodes, placed and labelled as on the canvas, and no larger than `room`
/// points. It needs no TikZ library. Throws Error if the network is too large for TeX.
QString tikzNetwork(const Network& network, const Picture& picture, const Theme& theme, QSizeF room = {470, 560});

} // namespace hopstep
