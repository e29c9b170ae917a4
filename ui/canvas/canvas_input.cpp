#include "ui/canvas/canvas_input.h"

#include "ui/base/faults.h"
#include "ui/canvas/domain_menu.h"
#include "ui/canvas/inline_editor.h"
#include "ui/canvas/prompts.h"
#include "ui/theme/appearance.h"

#include <QApplication>
#include <QMouseEvent>
#include <QScopedValueRollback>

namespace hopstep {
namespace {

template <typename Item>
void toggleIn(std::set<Item>& set, const Item& item) {
    if (!set.insert(item).second)
        set.erase(item);
}

std::optional<Point> arrowDirection(int key) {
    switch (key) {
    case Qt::Key_Left: return Point{-1, 0};
    case Qt::Key_Right: return Point{1, 0};
    case Qt::Key_Up: return Point{0, -1};
    case Qt::Key_Down: return Point{0, 1};
    default: return std::nullopt;
    }
}

} // namespace

CanvasInput::CanvasInput(Canvas& canvas) : m_canvas(canvas) {
    canvas.installEventFilter(this);
    // An undo in the middle of a drag may take away what is being dragged.
    listen(&m_canvas.editor().document(), &Document::changed, this, [this] {
        m_rimOf.reset();
        if (m_busy)
            return;
        m_press.reset();
        m_gesture.reset();
    });
}

bool CanvasInput::handle(QEvent* event) {
    const QScopedValueRollback busy(m_busy, event->isPointerEvent() || m_busy);
    switch (event->type()) {
    case QEvent::MouseButtonPress: press(*static_cast<QMouseEvent*>(event)); break;
    case QEvent::MouseMove: move(*static_cast<QMouseEvent*>(event)); break;
    case QEvent::MouseButtonRelease: release(*static_cast<QMouseEvent*>(event)); break;
    case QEvent::MouseButtonDblClick: doubleClick(*static_cast<QMouseEvent*>(event)); break;
    case QEvent::ContextMenu: {
        const QPointF position = static_cast<QContextMenuEvent*>(event)->pos();
        if (!m_canvas.display().activity())
            emit m_canvas.menuWanted(m_canvas.hitAt(position), position);
        break;
    }
    case QEvent::Leave: m_canvas.attention().point({}); return false;
    default: return false;
    }
    return true;
}

void CanvasInput::reachFrom(RouterId router, Tool tool) {
    m_gesture = reachGesture(m_canvas, router, tool);
    m_canvas.viewport()->update();
}

void CanvasInput::press(const QMouseEvent& event) {
    m_canvas.field().finish();
    m_canvas.setFocus(Qt::MouseFocusReason);
    m_cameByKeyboard = false;
    if (event.button() == Qt::MiddleButton && !m_gesture)
        m_gesture = panGesture(m_canvas, event.position());
    else if (event.button() == Qt::LeftButton && !m_gesture)
        m_press = {event.position(), m_canvas.hitAt(event.position()),
                   event.modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier)};
}

void CanvasInput::move(const QMouseEvent& event) {
    if (m_press && (event.position() - m_press->position).manhattanLength() >= QApplication::startDragDistance())
        m_gesture = gestureFor(*std::exchange(m_press, std::nullopt));
    if (m_gesture) {
        m_gesture->move(event.position(), event.modifiers());
        m_canvas.viewport()->update();
    } else if (!m_press) {
        hover(event.position());
    }
}

void CanvasInput::release(const QMouseEvent& event) {
    if (event.button() == Qt::RightButton)
        return;
    if (const std::unique_ptr<Gesture> gesture = std::move(m_gesture))
        gesture->finish(event.position());
    else if (const std::optional<Press> press = std::exchange(m_press, std::nullopt))
        click(*press);
    m_canvas.viewport()->update();
}

std::unique_ptr<Gesture> CanvasInput::gestureFor(const Press& press) {
    const Hit& hit = press.hit;
    const Tool tool = m_canvas.attention().tool();
    if (m_canvas.display().activity())
        return panGesture(m_canvas, press.position);
    if (hit.router >= 0 && (tool == Tool::Link || tool == Tool::Packet || hit.onRim))
        return reachGesture(m_canvas, routerOf(hit), tool);
    if (hit.router >= 0) {
        Selection selection = press.extends || m_canvas.attention().selection().routers.contains(routerOf(hit))
                                  ? m_canvas.attention().selection()
                                  : Selection();
        selection.routers.insert(routerOf(hit));
        m_canvas.attention().select(std::move(selection));
        return moveGesture(m_canvas, routerOf(hit), press.position);
    }
    if (hit.link >= 0 && !m_canvas.placed().isOverview())
        return bendGesture(m_canvas, linkOf(hit));
    if (tool != Tool::Select)
        return panGesture(m_canvas, press.position);
    if (hit.cloud && !press.extends) {
        m_canvas.attention().select(selectionOf(m_canvas.display().network(), *hit.cloud));
        if (const std::set<RouterId>& routers = m_canvas.attention().selection().routers; !routers.empty())
            return moveGesture(m_canvas, *routers.begin(), press.position);
    }
    return bandGesture(m_canvas, press.position, press.extends ? m_canvas.attention().selection() : Selection());
}

Subject CanvasInput::subjectOf(const Hit& hit) const {
    if (hit.label && hit.label->kind == Label::Kind::Badge)
        return m_canvas.picture().routers[hit.label->owner].subject;
    if (hit.label && hit.label->kind == Label::Kind::Load)
        return m_canvas.picture().links[hit.label->owner].way[hit.label->way].subject;
    return {};
}

void CanvasInput::click(const Press& press) {
    const Hit& hit = press.hit;
    const Tool tool = m_canvas.attention().tool();
    if (Activity* activity = m_canvas.display().activity()) {
        if (hit.router >= 0)
            activity->routerClicked(routerOf(hit));
        else if (hit.link >= 0)
            activity->linkClicked(hit.link);
    } else if (hit.router >= 0 && (tool == Tool::Link || tool == Tool::Packet)) {
        reachFrom(routerOf(hit), tool);
    } else if (hit.router < 0 && tool == Tool::Router) {
        addRouterAt(press.position);
    } else if (const Subject subject = subjectOf(hit)) {
        m_canvas.attention().ask(subject, m_canvas.side());
    } else if (hit.label && hit.label->kind == Label::Kind::Pill) {
        if (const int message = m_canvas.picture().pills[hit.label->owner].message; message >= 0)
            m_canvas.editor().deliverNext(message);
    } else if (hit.cloud && hit.label) {
        m_canvas.attention().select(selectionOf(m_canvas.display().network(), *hit.cloud));
    } else if (hit.router < 0 && hit.link < 0) {
        if (!press.extends)
            m_canvas.attention().dismiss();
    } else if (press.extends || hit.router < 0 || !m_canvas.editor().takeTiedRouter(routerOf(hit))) {
        if (hit.router >= 0 && !press.extends)
            return m_canvas.attention().pick(routerOf(hit), m_canvas.picture().routers[hit.router].question,
                                             m_canvas.side());
        Selection selection = press.extends ? m_canvas.attention().selection() : Selection();
        if (hit.router >= 0)
            toggleIn(selection.routers, routerOf(hit));
        else
            toggleIn(selection.links, linkOf(hit));
        m_canvas.attention().select(std::move(selection));
    }
}

void CanvasInput::doubleClick(const QMouseEvent& event) {
    const Hit hit = m_canvas.hitAt(event.position());
    if (event.button() != Qt::LeftButton || m_canvas.display().activity() || m_gesture)
        return press(event);
    // The first click selected what is being edited, and the arrows would then move it and not step.
    m_canvas.attention().select({});
    if (hit.router >= 0 && m_canvas.attention().tool() == Tool::Select)
        promptName(m_canvas, routerOf(hit));
    else if (hit.link >= 0)
        promptCost(m_canvas, linkOf(hit));
    else if (hit.cloud && hit.label)
        promptCloudName(m_canvas, *hit.cloud);
    else if (hit.router < 0 && !hit.label && m_canvas.attention().tool() != Tool::Packet)
        addRouterAt(event.position());
}

void CanvasInput::addRouterAt(QPointF position) {
    constexpr double snapPixels = 12;
    QPointF target = m_canvas.unitsAt(position).toPoint();
    for (const int index : m_canvas.placed().routersInView) {
        const QPointF other = pointOf(m_canvas.display().network().routers()[index]);
        const QPointF apart = (other - m_canvas.unitsAt(position)) * m_canvas.zoom();
        target = QPointF(std::abs(apart.x()) < snapPixels ? other.x() : target.x(),
                         std::abs(apart.y()) < snapPixels ? other.y() : target.y());
    }
    // A router that is drawn in a system's cloud belongs to it.
    std::optional<SystemName> system;
    for (const Cloud& cloud : m_canvas.placed().clouds)
        if (!cloud.isArea() && cloud.outline.contains(m_canvas.unitsAt(position) * m_canvas.zoom()))
            system = std::get<SystemName>(cloud.name);
    m_canvas.holdView();
    if (m_canvas.placed().isOverview())
        target = m_canvas.unitsAt(position).toPoint();
    const Document::GestureId gesture = m_canvas.editor().document().newGesture();
    if (const std::optional<RouterId> added =
            m_canvas.editor().addRouter({target.x(), target.y()}, gesture, system)) {
        promptName(m_canvas, *added, gesture);
        m_canvas.field().waitForTyping(Tr::tr("Type to name it, or press Esc"));
    }
}

void CanvasInput::hover(QPointF position) {
    const Hit hit = m_canvas.hitAt(position);
    const bool editing = !m_canvas.display().activity();
    const bool links = editing && hit.router >= 0 && (hit.onRim || m_canvas.attention().tool() == Tool::Link);
    const bool pickable = hit.label && hit.label->kind == Label::Kind::Pill &&
                          m_canvas.picture().pills[hit.label->owner].message >= 0;
    const bool tied = hit.router >= 0 && m_canvas.picture().routers[hit.router].ring == RouterMark::Ring::Tied;
    Qt::CursorShape cursor = Qt::ArrowCursor;
    if (links || (hit.router < 0 && m_canvas.attention().tool() == Tool::Router))
        cursor = Qt::CrossCursor;
    else if (subjectOf(hit) || pickable || tied ||
             (hit.router >= 0 && (!editing || m_canvas.attention().tool() == Tool::Packet)))
        cursor = Qt::PointingHandCursor;
    else if (hit.cloud && editing && m_canvas.attention().tool() == Tool::Select)
        cursor = Qt::OpenHandCursor;
    m_canvas.viewport()->setCursor(cursor);
    const bool unnamed = hit.router >= 0 && !m_canvas.placed().namesInside;
    m_canvas.viewport()->setToolTip(
        unnamed ? "<nobr>" + toText(m_canvas.display().network().name(routerOf(hit))).toHtmlEscaped() + "</nobr>"
                : QString());

    const std::optional<RouterId> rimOf = links ? std::optional(routerOf(hit)) : std::nullopt;
    if (std::exchange(m_rimOf, rimOf) != rimOf)
        m_canvas.viewport()->update();
    const std::shared_ptr<const Report> report = m_canvas.display().report();
    if (report && editing)
        m_canvas.attention().point(m_canvas.side() == 0 ? subjectOf(hit) : Subject(),
                                   hit.router >= 0 ? report->graph().node(routerOf(hit)) : noNode);
}

void CanvasInput::paint(QPainter& painter) const {
    if (m_gesture) {
        m_gesture->paint(painter);
    } else if (m_rimOf) {
        QColor glow = currentTheme().accent;
        glow.setAlphaF(0.35F);
        painter.setPen(QPen(glow, 9));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(m_canvas.centreOf(*m_rimOf), m_canvas.placed().radius + 2,
                            m_canvas.placed().radius + 2);
    }
}

bool CanvasInput::wantsKey(const QKeyEvent& event) const {
    if (event.key() == Qt::Key_Escape)
        return m_gesture != nullptr;
    // With Ctrl or Alt, arrows go through scenes and steps.
    return arrowDirection(event.key()) && !event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier) &&
           !m_canvas.attention().selection().routers.empty();
}

void CanvasInput::pressKey(const QKeyEvent& event) {
    if (const std::optional<Point> direction = arrowDirection(event.key())) {
        const double distance = event.modifiers() & Qt::ShiftModifier ? 1 : 10;
        if (!event.isAutoRepeat())
            m_nudge = m_canvas.editor().document().newGesture();
        m_canvas.holdView();
        m_canvas.editor().moveRouters(m_canvas.attention().selection().routers,
                                      {direction->x * distance, direction->y * distance}, m_nudge);
    } else if (const std::unique_ptr<Gesture> gesture = std::move(m_gesture)) {
        gesture->cancel();
        m_canvas.viewport()->update();
    }
}

bool CanvasInput::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::FocusIn: {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        m_cameByKeyboard = reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason;
        m_canvas.viewport()->update();
        return false;
    }
    case QEvent::FocusOut: m_canvas.viewport()->update(); return false;
    case QEvent::ShortcutOverride: event->setAccepted(wantsKey(*static_cast<QKeyEvent*>(event))); return true;
    case QEvent::KeyPress: {
        const auto& key = *static_cast<QKeyEvent*>(event);
        if (wantsKey(key))
            pressKey(key);
        // Left to itself, the view would scroll on these.
        return key.key() != Qt::Key_Tab && key.key() != Qt::Key_Backtab && key.key() != Qt::Key_Menu;
    }
    case QEvent::ContextMenu: {
        // From the keyboard, the menu is about what is selected.
        const Selection& selection = m_canvas.attention().selection();
        Hit hit;
        if (!selection.routers.empty())
            hit.router = m_canvas.display().network().indexOf(*selection.routers.begin());
        else if (!selection.links.empty())
            hit.link = m_canvas.display().network().linkIndex(selection.links.begin()->first,
                                                              selection.links.begin()->second);
        if (!m_canvas.display().activity())
            emit m_canvas.menuWanted(hit,
                                     hit.router >= 0 ? m_canvas.centreOf(routerOf(hit)) : m_canvas.rect().center());
        return true;
    }
    default: return false;
    }
}

} // namespace hopstep
