#pragma once

#include "core/report/picture.h"
#include "ui/paint/clouds.h"
#include "ui/paint/curve.h"
#include "ui/paint/lettering.h"

namespace hopstep {

/// A piece of text that has found its place.
struct Label {
    enum class Kind { Cost, Load, Name, Badge, Pill, Alarm, Cloud, Policy };
    Kind kind = Kind::Cost;
    int owner = 0; ///< The place of its router, link, pill or cloud.
    int way = 0;   ///< For costs and loads, as in LinkMark::way.
    QRectF rect;
    QString text;
    QString struck; ///< A cost that an event replaced.
    double t = 0;   ///< Where a cost stands on its link.
    QPointF
        arrow; ///< The direction of a message or a policy, or of a cost that holds one way only; otherwise null.
    QLineF leader; ///< To its router, if another is as near; otherwise null.
};

/// Where everything of a picture stands, in pixels: canvas units times the zoom. Symbols shrink more slowly than
/// distances so that they stay readable, and labels for which there is then no room are left out.
struct NetworkLayout {
    struct Options {
        double zoom = 1;
        /// Enlarges the least size of symbols, for a projector.
        double textScale = 1;
        /// Only what lies here is laid out. Empty means all.
        QRectF visible;
        /// With more routers than this in view, only those that stand out are labelled.
        int mostLabelled = 260;
        /// Labels keep out of this many pixels at the top of `visible`, where the heading stands.
        double headroom = 0;
    };

    static NetworkLayout of(const Network& network, const Picture& picture, const Options& options);

    /// The room that symbols and labels are likely to need around extentOf(), whatever the step.
    static QMarginsF marginsFor(const Network& network, const Options& options, bool withController);

    /// The place in Network::routers(), or −1.
    int routerAt(QPointF point, double margin = 0) const;
    /// The place in Network::links(), or −1.
    int linkAt(QPointF point) const;
    /// An area comes before the system that it lies in.
    const Cloud* cloudAt(QPointF point) const;
    const Label* labelAt(QPointF point) const;
    const Label* find(Label::Kind kind, int owner, int way = 0) const;
    /// From the controller down to a router, bent so that it passes the others.
    Curve channelTo(int router) const;
    /// It bows, so as not to be taken for a link, and towards the middle of the map, so as to stay in view.
    Curve curveOf(const Spoke& spoke) const;
    /// Of all that is drawn.
    QRectF bounds(const Picture& picture) const;
    /// The picture's legend for what is drawn at this zoom.
    std::vector<LegendItem> legend(const Picture& picture) const;

    const Lettering& costLettering() const { return Lettering::of(17 * symbol, QFont::DemiBold); }
    const Lettering& nameLettering() const { return Lettering::of(16 * symbol, QFont::DemiBold); }
    const Lettering& badgeLettering() const { return Lettering::of(15 * symbol, QFont::DemiBold); }
    const Lettering& pillLettering() const { return Lettering::of(15 * symbol, QFont::DemiBold); }
    const Lettering& cloudLettering() const { return Lettering::of(17 * symbol, QFont::Bold); }
    const Lettering& policyLettering() const { return Lettering::of(13.5 * symbol, QFont::Medium); }
    /// How far an arrow that runs beside its link stands off it.
    double sideOffset() const { return (carriesLoads ? 27 : 17) * stroke; }
    /// Routers are dots, and links thin lines without arrowheads.
    bool isOverview() const { return radius < 5; }

    double zoom = 1;
    double symbol = 1; ///< The factor on text.
    double stroke = 1; ///< The factor on lines and arrowheads.
    double radius = routerRadius;
    bool namesInside = true;
    bool carriesLoads = false; ///< Their arrows are wide.
    std::vector<QPointF> centres;
    std::vector<Curve> curves;
    std::vector<int> routersInView;
    std::vector<int> linksInView;
    std::vector<Cloud> clouds;
    std::vector<QPointF> gatewayMarks;
    std::vector<QPointF> borderMarks;
    std::vector<Label> labels;
    /// There are too many messages for pills, so the links that carry them glow instead.
    bool hasWaveFront = false;
    QRectF controller;
};

/// Whether the arrows of a link run beside it, and not on it.
bool flowsBeside(const LinkMark& mark);
/// The space that routers and bent links take, in canvas units.
QRectF extentOf(const Network& network);
inline QPointF pointOf(const Router& router) {
    return router.position ? QPointF(router.position->x, router.position->y) : QPointF();
}

} // namespace hopstep
