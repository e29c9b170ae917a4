#include "ui/paint/curve.h"

#include "ui/paint/lettering.h"

namespace hopstep {

Curve Curve::between(QPointF start, QPointF end, double bend) {
    const QPointF along = end - start;
    return {start, (start + end) / 2 + 2 * bend * QPointF(-along.y(), along.x()), end, bend == 0};
}

double Curve::bendThrough(QPointF start, QPointF end, QPointF point) {
    const QPointF along = end - start;
    const double squared = QPointF::dotProduct(along, along);
    return squared > 0 ? QPointF::dotProduct(point - start, QPointF(-along.y(), along.x())) / squared : 0;
}

QPointF Curve::at(double t) const {
    return (1 - t) * (1 - t) * start + 2 * t * (1 - t) * control + t * t * end;
}

QPointF Curve::direction(double t) const {
    return unit((1 - t) * (control - start) + t * (end - control));
}

QPointF Curve::normal(double t) const {
    const QPointF along = direction(t);
    return {-along.y(), along.x()};
}

Curve Curve::shifted(double right) const {
    const QPointF first = start + normal(0) * right;
    const QPointF last = end + normal(1) * right;
    return {first, 2 * (at(0.5) + normal(0.5) * right) - (first + last) / 2, last, isStraight};
}

QPainterPath Curve::part(double from, double to) const {
    QPainterPath path(at(from));
    if (isStraight)
        path.lineTo(at(to));
    else
        path.quadTo(2 * at((from + to) / 2) - (at(from) + at(to)) / 2, at(to));
    return path;
}

QPolygonF Curve::polyline() const {
    const int pieces = isStraight ? 1 : 16;
    QPolygonF points;
    for (int i = 0; i <= pieces; ++i)
        points.append(at(static_cast<double>(i) / pieces));
    return points;
}

double Curve::distanceTo(QPointF point) const {
    const auto toSegment = [point](QPointF a, QPointF b) {
        const double squared = QPointF::dotProduct(b - a, b - a);
        const double t = squared > 0 ? std::clamp(QPointF::dotProduct(point - a, b - a) / squared, 0.0, 1.0) : 0;
        return QLineF(a + t * (b - a), point).length();
    };
    if (isStraight)
        return toSegment(start, end);
    const QPolygonF points = polyline();
    double least = HUGE_VAL;
    for (qsizetype i = 1; i < points.size(); ++i)
        least = std::min(least, toSegment(points[i - 1], points[i]));
    return least;
}

double Curve::leaves(double inside, double outside, const std::function<bool(QPointF)>& region) const {
    for (int i = 0; i < 12; ++i) {
        const double middle = (inside + outside) / 2;
        (region(at(middle)) ? inside : outside) = middle;
    }
    return outside;
}

double Curve::after(double distance) const {
    if (isStraight)
        return chord() > distance ? distance / chord() : 1;
    return leaves(0, 1, [&](QPointF point) { return QLineF(start, point).length() < distance; });
}

} // namespace hopstep
