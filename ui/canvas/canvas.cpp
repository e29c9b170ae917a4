#include "ui/canvas/canvas.h"

#include "ui/base/faults.h"
#include "ui/canvas/canvas_input.h"
#include "ui/canvas/inline_editor.h"
#include "ui/paint/network_painter.h"
#include "ui/theme/appearance.h"

#include <QGraphicsItem>
#include <QNativeGestureEvent>
#include <QScrollBar>

namespace hopstep {
namespace {

constexpr QRectF wholeScene(-2e6, -2e6, 4e6, 4e6);
constexpr double leastZoom = 0.004;
constexpr double mostZoom = 6;
constexpr double headingHeight = 42;

} // namespace

class Canvas::NetworkItem : public QGraphicsItem {
public:
    explicit NetworkItem(const Canvas& canvas) : m_canvas(canvas) {}
    QRectF boundingRect() const override { return wholeScene; }
    void paint(QPainter* painter, const QStyleOptionGraphicsItem*, QWidget*) override {
        attempt([&] { m_canvas.paintNetwork(*painter); });
    }

private:
    const Canvas& m_canvas;
};

Canvas::Canvas(const Display& display, Attention& attention, Editor& editor, int side)
    : m_display(display), m_attention(attention), m_editor(editor), m_side(side),
      m_drawn(std::make_shared<Scenario>()), m_field(new InlineEditor(this, editor)),
      m_input(std::make_unique<CanvasInput>(*this)) {
    auto* scene = new QGraphicsScene(wholeScene, this);
    scene->setItemIndexMethod(QGraphicsScene::NoIndex);
    scene->addItem(new NetworkItem(*this));
    setScene(scene);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setTransformationAnchor(NoAnchor);
    setViewportUpdateMode(FullViewportUpdate);
    setInteractive(false);
    setAcceptDrops(false);
    viewport()->setAcceptDrops(false);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    setAccessibleName(Tr::tr("Network"));
    setAccessibleDescription(Tr::tr("A drawing of the network. The Links panel shows the same as a table."));

    m_travel.setStartValue(0.0);
    m_travel.setEndValue(1.0);
    m_travel.setEasingCurve(QEasingCurve::OutCubic);
    listen(&m_travel, &QVariantAnimation::valueChanged, viewport(), qOverload<>(&QWidget::update));
    listen(&m_display, &Display::changed, this, &Canvas::refresh);
    listen(&m_attention, &Attention::pointerMoved, this, [this] {
        if (m_display.report(m_side) && m_display.view(m_side).lit != m_lit)
            refresh();
    });
    listen(&m_display, &Display::shapeChanged, this, [this] {
        if (!isVisible())
            return;
        m_drawn = m_editor.document().shared();
        m_layout.reset();
        viewport()->update();
    });
    listen(&m_attention, &Attention::fitWanted, this, &Canvas::fit);
    listen(&m_attention, &Attention::areaWanted, this, &Canvas::frame);
    listen(&m_attention, &Attention::revealWanted, this, &Canvas::reveal);
    listen(&m_display, &Display::stepped, this, [this](double speed) {
        if (!isVisible())
            return;
        if (m_following && m_picture.action >= 0 && (!m_fitting || !m_attention.area().empty()))
            setView(zoom(), pointOf(m_drawn->network.routers()[m_picture.action]), viewport()->rect().center());
        if (m_attention.isAnimated() && placed().labels.size() < 400 && !placed().isOverview() &&
            !m_picture.pills.empty()) {
            m_travel.setDuration(static_cast<int>(380 / std::max(1.0, speed)));
            m_travel.start();
        }
    });
}

Canvas::~Canvas() = default;

void Canvas::refresh() {
    if (!isVisible())
        return;
    const bool hadController = m_picture.controller.has_value();
    m_drawn = m_editor.document().shared();
    m_picture = m_display.picture(m_side);
    m_lit = m_display.report(m_side) ? m_display.view(m_side).lit : Subject();
    m_layout.reset();
    const bool rescaled = std::exchange(m_textScale, m_display.textScale()) != m_display.textScale();
    if ((hadController != m_picture.controller.has_value() && (m_fitting || !hadController)) || rescaled)
        frame();
    viewport()->update();
    emit pictureChanged();
}

const NetworkLayout& Canvas::placed() const {
    if (!m_layout) {
        const QRectF visible(unitsAt({0, 0}) * zoom(), viewport()->size());
        m_layout = NetworkLayout::of(m_drawn->network, m_picture,
                                     {.zoom = zoom(),
                                      .textScale = m_textScale,
                                      .visible = visible,
                                      .headroom = headingHeight * m_textScale});
        emit laidOut();
    }
    return *m_layout;
}

QPointF Canvas::centreOf(RouterId router) const {
    return viewportTransform().map(pointOf(m_display.network().router(router)));
}

Hit Canvas::hitAt(QPointF position) const {
    constexpr double rimOutside = 7;
    const NetworkLayout& layout = placed();
    const QPointF point = unitsAt(position) * zoom();
    Hit hit{.router = layout.routerAt(point)};
    if (const Label* label = hit.router < 0 ? layout.labelAt(point) : nullptr) {
        hit.label = *label;
        if (label->kind == Label::Kind::Name)
            hit.router = label->owner;
        else if (label->kind == Label::Kind::Cost || label->kind == Label::Kind::Policy)
            hit.link = label->owner;
        else if (label->kind == Label::Kind::Cloud)
            hit.cloud = layout.clouds[label->owner].name;
        return hit;
    }
    if (hit.router < 0 && !layout.isOverview())
        hit.router = layout.routerAt(point, rimOutside);
    if (hit.router >= 0)
        hit.onRim = !layout.isOverview() &&
                    QLineF(point, layout.centres[hit.router]).length() > std::max(layout.radius * 0.78, 8.0);
    else
        hit.link = layout.linkAt(point);
    if (const Cloud* cloud = hit.router < 0 && hit.link < 0 ? layout.cloudAt(point) : nullptr)
        hit.cloud = cloud->name;
    return hit;
}

void Canvas::setView(double zoom, QPointF units, QPointF position) {
    zoom = std::clamp(zoom, leastZoom, mostZoom);
    m_field->finish();
    setTransform(QTransform::fromScale(zoom, zoom));
    horizontalScrollBar()->setValue(qRound(units.x() * zoom - position.x()));
    verticalScrollBar()->setValue(qRound(units.y() * zoom - position.y()));
    if (!m_fitting) {
        const QRectF shown(unitsAt({0, 0}), QSizeF(viewport()->size()) / zoom);
        m_attention.noteArea({std::round(shown.left()), std::round(shown.top()), std::ceil(shown.width()),
                              std::ceil(shown.height())});
    }
    m_layout.reset();
    viewport()->update();
}

void Canvas::fit() {
    m_attention.noteArea({});
    frame();
}

void Canvas::frame() {
    m_fitting = true;
    if (const std::vector<double>& area = m_attention.area(); !area.empty())
        return setView(std::min(viewport()->width() / area[2], viewport()->height() / area[3]),
                       QRectF(area[0], area[1], area[2], area[3]).center(), QRectF(viewport()->rect()).center());
    const Network& network = m_display.network();
    const QRectF extent = extentOf(network);
    // The room that labels need depends on the zoom, and the zoom on that room; a few rounds settle both.
    double zoom = m_textScale;
    QRectF room;
    for (int round = 0; round < 4; ++round) {
        const QMarginsF margins =
            NetworkLayout::marginsFor(network, {zoom, m_textScale}, m_picture.controller.has_value());
        room = QRectF(viewport()->rect()).adjusted(0, (headingHeight - 8) * m_textScale, 0, -4) - margins;
        zoom = std::clamp(
            std::min(room.width() / std::max(extent.width(), 1.0), room.height() / std::max(extent.height(), 1.0)),
            leastZoom, (network.routerCount() < 2 ? 1 : 1.7) * m_textScale);
    }
    setView(zoom, extent.center(), room.center());
}

void Canvas::zoomBy(double factor, std::optional<QPointF> anchor) {
    const QPointF position = anchor.value_or(viewport()->rect().center());
    m_fitting = false;
    setView(zoom() * factor, unitsAt(position), position);
}

void Canvas::panBy(QPointF pixels) {
    m_fitting = false;
    setView(zoom(), unitsAt({0, 0}), pixels);
}

void Canvas::reveal(RouterId router) {
    constexpr double readableZoom = 0.6;
    if (m_fitting && zoom() >= readableZoom / 2)
        return;
    m_fitting = false;
    setView(std::max(zoom(), readableZoom), pointOf(m_display.network().router(router)),
            viewport()->rect().center());
}

void Canvas::reachFrom(RouterId router, Tool tool) {
    m_input->reachFrom(router, tool);
}

void Canvas::paintNetwork(QPainter& painter) const {
    // The layout is in pixels already. A plain shift, and a rectangle to clip by, keep the painter on its quick
    // paths.
    const QTransform view = painter.worldTransform();
    painter.setWorldTransform({});
    painter.setClipRect(viewport()->rect(), Qt::IntersectClip);
    painter.setWorldTransform(QTransform::fromTranslate(view.dx(), view.dy()));
    paintSelection(painter);
    NetworkPainter(painter, m_drawn->network, m_picture, placed(), currentTheme())
        .paint(m_travel.state() == QAbstractAnimation::Running ? m_travel.currentValue().toDouble() : 1);
}

void Canvas::paintSelection(QPainter& painter) const {
    const NetworkLayout& layout = placed();
    const Selection& selection = m_attention.selection();
    const Theme& theme = currentTheme();
    if (selection.isEmpty())
        return;
    painter.setRenderHint(QPainter::Antialiasing, selection.routers.size() < 500);
    QColor glow = theme.accent;
    glow.setAlphaF(0.22F);
    for (const int link : layout.linksInView)
        if (selection.links.contains(endsOf(m_drawn->network.links()[link])))
            painter.strokePath(layout.curves[link].part(0, 1),
                               QPen(glow, 16 * layout.stroke, Qt::SolidLine, Qt::RoundCap));
    const double reach = layout.radius + 9 * layout.stroke;
    for (const int router : layout.routersInView)
        if (selection.routers.contains(m_drawn->network.routers()[router].id))
            drawBox(painter, {layout.centres[router] - QPointF(reach, reach), QSizeF(2 * reach, 2 * reach)},
                    layout.isOverview() ? 0 : 8 * layout.stroke, glow, theme.accent, 1);
}

void Canvas::drawBackground(QPainter* painter, const QRectF& /*exposed*/) {
    painter->save();
    painter->resetTransform();
    painter->fillRect(viewport()->rect(), currentTheme().paper);
    painter->restore();
}

void Canvas::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    constexpr double zoomButtonsWidth = 112;
    const Theme& theme = currentTheme();
    painter->resetTransform();
    painter->setRenderHint(QPainter::Antialiasing);
    m_input->paint(*painter);
    // Present has no zoom buttons. A heading shrinks a little before it is cut short.
    const double room = viewport()->width() - 26 - (m_textScale == 1 ? zoomButtonsWidth : 10);
    const double full = (width() < 600 ? 18 : 21) * m_textScale;
    const double fitting =
        std::floor(full * room / std::max(Lettering::of(full, QFont::Bold).width(m_picture.heading), 1.0));
    const Lettering& lettering = Lettering::of(std::clamp(fitting, 0.75 * full, full), QFont::Bold);
    const QString heading = lettering.fitted(m_picture.heading, room);
    const QRectF rect(14, 10, lettering.width(heading) + 16, lettering.height() + 8);
    if (!heading.isEmpty()) {
        QColor veil = theme.paper;
        veil.setAlphaF(0.85F);
        drawBox(*painter, rect, 6, veil);
        lettering.draw(*painter, rect, heading, theme.accent);
    }
    if (hasFocus() && m_input->cameByKeyboard())
        drawBox(*painter, QRectF(viewport()->rect()).adjusted(2, 2, -2, -2), 6, {}, theme.changed, 1.5);
}

void Canvas::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    m_layout.reset();
    if (m_fitting)
        frame();
}

void Canvas::showEvent(QShowEvent* /*event*/) {
    refresh();
    if (m_fitting)
        frame();
}

void Canvas::wheelEvent(QWheelEvent* event) {
    // Two fingers on a touchpad pan, as they do in maps; a wheel, or Ctrl with either, zooms. Where the system does
    // not tell the two apart, a sideways move can only be meant to pan.
    const bool sideways = std::abs(event->angleDelta().x()) > std::abs(event->angleDelta().y());
    if ((event->phase() != Qt::NoScrollPhase || sideways) && !(event->modifiers() & Qt::ControlModifier))
        panBy(event->pixelDelta().isNull() ? event->angleDelta() / 2 : event->pixelDelta());
    else
        zoomBy(std::pow(1.0015, event->angleDelta().y()), event->position());
}

bool Canvas::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture)
            zoomBy(1 + gesture->value(), gesture->position());
        return true;
    }
    return (m_input && m_input->handle(event)) || QGraphicsView::viewportEvent(event);
}

} // namespace hopstep
