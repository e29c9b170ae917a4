#pragma once

#include <QPainterPath>

#include <functional>

namespace hopstep {

/// The line of a link: a quadratic Bézier curve, with t running from 0 at end a to 1 at end b.
struct Curve {
    QPointF start;
    QPointF control;
    QPointF end;
    bool isStraight = true;

    /// `bend` as in Link::bend.
    static Curve between(QPointF start, QPointF end, double bend);
    /// The bend that takes the middle of a link as near to `point` as a bend can.
    static double bendThrough(QPointF start, QPointF end, QPointF point);

    QPointF at(double t) const;
    QPointF direction(double t) const;
    /// To the right of the direction of travel, as seen on screen.
    QPointF normal(double t) const;
    double chord() const { return QLineF(start, end).length(); }
    Curve reversed() const { return {end, control, start, isStraight}; }
    Curve shifted(double right) const;
    QPainterPath part(double from, double to) const;
    QPolygonF polyline() const;
    QRectF bounds() const { return polyline().boundingRect(); }
    double distanceTo(QPointF point) const;
    /// Going from t = `inside` towards `outside`, the t at which the curve leaves a region.
    double leaves(double inside, double outside, const std::function<bool(QPointF)>& region) const;
    /// The t at which the curve is `distance` away from its start.
    double after(double distance) const;
};

} // namespace hopstep
