#pragma once

#include "ui/canvas/canvas.h"

namespace hopstep {

/// What a drag does, from press to release. Positions are in the viewport.
class Gesture {
public:
    virtual ~Gesture() = default;
    virtual void move(QPointF position, Qt::KeyboardModifiers modifiers) = 0;
    virtual void finish(QPointF /*position*/) {}
    virtual void cancel() {}
    virtual void paint(QPainter& /*painter*/) const {}
};

/// Moves the selected routers, with `held` under the pointer and drawn to the rows and columns of the others.
std::unique_ptr<Gesture> moveGesture(Canvas& canvas, RouterId held, QPointF start);
std::unique_ptr<Gesture> bendGesture(Canvas& canvas, LinkEnds link);
/// Selects what lies in a rubber band, on top of `kept`.
std::unique_ptr<Gesture> bandGesture(Canvas& canvas, QPointF start, Selection kept);
std::unique_ptr<Gesture> panGesture(Canvas& canvas, QPointF start);
/// Stretches a line to a second router, and then links the two or, with Tool::Packet, sends a packet.
std::unique_ptr<Gesture> reachGesture(Canvas& canvas, RouterId from, Tool tool);

} // namespace hopstep
