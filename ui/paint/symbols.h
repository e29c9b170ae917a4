#pragma once

#include "core/report/picture.h"
#include "ui/paint/clouds.h"
#include "ui/paint/lettering.h"
#include "ui/theme/theme.h"

// The symbols that the network and its legend share. `k` is the factor on their size.
namespace hopstep {

QPen flowPen(Flow flow, const Theme& theme, double k);
QPen spokePen(const Theme& theme, double k);
QPen waveFrontPen(const Theme& theme, double k);
QPen linkPen(LinkMark::Look look, const Theme& theme, double k);
void drawRouter(QPainter& painter, QPointF centre, double radius, const RouterMark& mark, const Theme& theme,
                double k);
/// Both are see-through, so that areas show where they meet. An area's outline is dashed.
QColor cloudFill(const Cloud& cloud, const Theme& theme);
QPen cloudPen(const Cloud& cloud, const Theme& theme, double k);
/// A small square and a small diamond, for a router's rim.
QPolygonF gatewayMark(QPointF centre, double k);
QPolygonF borderMark(QPointF centre, double k);
void drawRimMark(QPainter& painter, const QPolygonF& mark, const Theme& theme, double k);
/// Many small filled circles, quickly.
void drawDots(QPainter& painter, const QList<QPointF>& centres, double radius, const QColor& colour);
QColor routerTextColour(RouterMark::Look look, const Theme& theme);
void drawBadge(QPainter& painter, const QRectF& rect, const QString& text, RouterMark::Tone tone,
               const Lettering& lettering, const Theme& theme);
/// Without its text. The arrow stands at the end that it points to.
void drawPill(QPainter& painter, const QRectF& rect, QPointF direction, Pill::Look look, const Theme& theme,
              double k);
struct PillColours {
    QColor fill;
    QColor edge;
    QColor ink;
};
PillColours pillColours(Pill::Look look, const Theme& theme);
void drawSmallArrow(QPainter& painter, QPointF middle, QPointF direction, const QColor& colour, double k);

/// Draws the legend in lines of at most `width`, and returns its size. Without a painter it only measures.
QSizeF drawLegend(QPainter* painter, std::span<const LegendItem> items, double width, const Theme& theme,
                  double k = 1);

} // namespace hopstep
