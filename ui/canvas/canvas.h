#pragma once

#include "ui/paint/network_layout.h"
#include "ui/workspace/editor.h"

#include <QGraphicsView>
#include <QVariantAnimation>

namespace hopstep {

class CanvasInput;
class InlineEditor;

/// What lies under a point of the canvas. Places are those in the network, or −1.
struct Hit {
    int router = -1;
    bool onRim = false;
    int link = -1;
    std::optional<Label> label;
    std::optional<CloudName> cloud; ///< Its name, or a part of it where nothing else is.
};

/// The network on a QGraphicsScene, with zooming and panning. The scene holds one item for the whole network: an
/// item for each router and link could not share the exports' painter, and is many times slower on a large network.
class Canvas : public QGraphicsView {
    Q_OBJECT
public:
    /// `side` is 1 for the second of two runs side by side.
    Canvas(const Display& display, Attention& attention, Editor& editor, int side);
    ~Canvas() override;

    const Display& display() const { return m_display; }
    Attention& attention() const { return m_attention; }
    Editor& editor() const { return m_editor; }
    int side() const { return m_side; }
    const Picture& picture() const { return m_picture; }
    const NetworkLayout& placed() const;
    InlineEditor& field() const { return *m_field; }

    double zoom() const { return transform().m11(); }
    /// From the viewport to canvas units, and from the layout's pixels to the viewport.
    QPointF unitsAt(QPointF position) const { return viewportTransform().inverted().map(position); }
    QPointF onScreen(QPointF pixels) const { return viewportTransform().map(pixels / zoom()); }
    QPointF centreOf(RouterId router) const;
    Hit hitAt(QPointF position) const;

    void fit();
    void zoomBy(double factor, std::optional<QPointF> anchor = {});
    void panBy(QPointF pixels);
    /// Keeps the view where it is from now on, instead of fitting the network when the window changes size.
    void holdView() { m_fitting = false; }
    void reveal(RouterId router);
    /// Starts a line from the router that the next click ends, as a link or a packet.
    void reachFrom(RouterId router, Tool tool);
    bool isFollowing() const { return m_following; }
    void setFollowing(bool following) { m_following = following; }

signals:
    void pictureChanged();
    /// placed() has changed, as it also does with the zoom.
    void laidOut() const;
    void menuWanted(const hopstep::Hit& hit, QPointF position);

protected:
    void drawBackground(QPainter* painter, const QRectF& exposed) override;
    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    class NetworkItem;
    void refresh();
    /// Shows the area that is wanted or, without one, the whole network, and goes on doing so at any size.
    void frame();
    void setView(double zoom, QPointF units, QPointF position);
    void paintNetwork(QPainter& painter) const;
    void paintSelection(QPainter& painter) const;

    const Display& m_display;
    Attention& m_attention;
    Editor& m_editor;
    int m_side;
    std::shared_ptr<const Scenario> m_drawn;
    Picture m_picture;
    Subject m_lit; ///< The route that the picture lights.
    mutable std::optional<NetworkLayout> m_layout;
    double m_textScale = 1;
    bool m_fitting = true;
    bool m_following = false;
    QVariantAnimation m_travel;
    InlineEditor* m_field;
    std::unique_ptr<CanvasInput> m_input;
};

} // namespace hopstep
