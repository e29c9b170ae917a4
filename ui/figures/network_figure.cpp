#include "ui/figures/network_figure.h"

#include "ui/figures/compose.h"
#include "ui/paint/network_painter.h"
#include "ui/paint/symbols.h"

namespace hopstep {
namespace {

constexpr double networkHeadingHeight = 38;
constexpr double legendGap = 14;

const Lettering& networkHeadingLettering() {
    return Lettering::of(21, QFont::Bold);
}

/// What all the figures of a film share.
struct NetworkStage {
    Network network;
    NetworkLayout::Options options;
    QRectF bounds; ///< Of the layouts.
    QSizeF size;
    double top = 0;    ///< Kept for the heading.
    double bottom = 0; ///< Kept for the legend.

    QRectF middle() const { return {0, top, size.width(), size.height() - top - bottom}; }

    void measureLayouts(const std::vector<Picture>& pictures) {
        bounds = {};
        for (const Picture& picture : pictures)
            bounds |= NetworkLayout::of(network, picture, options).bounds(picture);
    }

    /// Returns the width that the headings and legends take.
    double measureCaptions(const std::vector<Picture>& pictures, double width, const Theme& theme) {
        double widest = 0;
        for (const Picture& picture : pictures) {
            const QSizeF legend = drawLegend(nullptr, picture.legend, width, theme);
            widest = std::max({widest, legend.width(), networkHeadingLettering().width(picture.heading) + 4});
            top = picture.heading.isEmpty() ? top : networkHeadingHeight;
            bottom = legend.isEmpty() ? bottom : std::max(bottom, legend.height() + legendGap);
        }
        return widest;
    }

    void crop(const std::vector<Picture>& pictures, double preferredSide, const Theme& theme) {
        constexpr double longestSide = 4000;
        const QRectF extent = extentOf(network);
        const double side = std::max({extent.width(), extent.height(), 1.0});
        options = {.zoom = std::min(std::clamp(preferredSide / side, 0.62, 1.0), longestSide / side),
                   .mostLabelled = 2000};
        measureLayouts(pictures);
        const double captions = measureCaptions(pictures, std::max(bounds.width(), 420.0), theme);
        size = QSizeF(std::max(bounds.width(), captions), top + bounds.height() + bottom);
    }

    void fit(const std::vector<Picture>& pictures, QSizeF room, const Theme& theme) {
        constexpr double mostZoom = 1.3;

        size = room;
        options.textScale = room.width() > 500 && network.routerCount() <= mostRoutersInLargeType ? 1.2 : 1;
        measureCaptions(pictures, room.width(), theme);
        // Labels reach past the routers by an amount that only a layout tells, so the first guess is corrected
        // once.
        const QSizeF extent = extentOf(network).size();
        QSizeF reach(90, 90);
        for (int pass = 0; pass < 2; ++pass) {
            options.zoom = fitFactor(extent, (middle().size() - reach).expandedTo(middle().size() / 2), mostZoom);
            measureLayouts(pictures);
            reach = bounds.size() - extent * options.zoom;
        }
    }

    void frame(const std::vector<Picture>& pictures, const QRectF& area, QSizeF room, const Theme& theme) {
        size = room;
        measureCaptions(pictures, room.width(), theme);
        options.zoom = fitFactor(area.size(), middle().size(), 4);
        bounds = middle();
        bounds.moveCenter(area.center() * options.zoom);
        options.visible = bounds;
    }

    void paint(QPainter& painter, const Picture& picture, const Theme& theme) const {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        const Lettering& heading = networkHeadingLettering();
        heading.draw(painter, {2, 0, size.width(), networkHeadingHeight - 10},
                     heading.fitted(picture.heading, size.width()), theme.accent, Qt::AlignLeft);
        const NetworkLayout layout = NetworkLayout::of(network, picture, options);
        painter.save();
        painter.translate(0, size.height() - bottom + legendGap);
        drawLegend(&painter, layout.legend(picture), size.width() + 0.5, theme);
        painter.restore();
        if (!options.visible.isNull())
            painter.setClipRect(middle(), Qt::IntersectClip);
        const double shrink = fitFactor(bounds.size(), middle().size());
        painter.translate(middle().center());
        painter.scale(shrink, shrink);
        painter.translate(-bounds.center());
        NetworkPainter(painter, network, picture, layout, theme).paint();
        painter.restore();
    }
};

} // namespace

Film networkFilm(const Network& network, std::function<Picture(int)> pictureAt, const std::vector<int>& samples,
                 const Theme& theme, NetworkRoom room) {
    std::vector<Picture> pictures;
    for (const int step : samples)
        pictures.push_back(pictureAt(step));
    const auto stage = std::make_shared<NetworkStage>(NetworkStage{network});
    if (!room.area.isNull())
        stage->frame(pictures, room.area, room.size.value_or(QSizeF(1, 0.7) * room.preferredSide), theme);
    else if (room.size)
        stage->fit(pictures, *room.size, theme);
    else
        stage->crop(pictures, room.preferredSide, theme);
    return [stage, pictureAt = std::move(pictureAt), &theme](int step) -> Figure {
        return {stage->size, [=, &theme](QPainter& painter) { stage->paint(painter, pictureAt(step), theme); }};
    };
}

Figure networkFigure(const Network& network, Picture picture, const Theme& theme) {
    const auto only = std::make_shared<const Picture>(std::move(picture));
    const auto pictureAt = [only](int) { return *only; };
    return networkFilm(network, pictureAt, {0}, theme)(0);
}

} // namespace hopstep
