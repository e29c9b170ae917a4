#pragma once

#include "ui/figures/figure.h"

namespace hopstep {

struct ExportRequest;

/// The pages of a document or the frames of an animation, with their margins.
struct Pages {
    int count = 0;
    Film page; ///< From 0.

    static Pages of(std::vector<Figure> figures);
};

/// Asks `piecesFor` for figures that each fit the room that it is given, and lets them flow over numbered A4 pages
/// under the heading. The paper is turned if that keeps columns together. A lone piece gets a page cropped to it.
Pages paperPages(const std::function<std::vector<Figure>(QSizeF room)>& piecesFor, const QString& heading,
                 const Theme& theme);

/// Always one for PNG and SVG. For HTML, a frame as a slide would show it. Not for the text formats.
/// Throws Error if there is more than the format can sensibly hold.
Pages pagesOf(const ExportRequest& request, const Progress& progress);

} // namespace hopstep
