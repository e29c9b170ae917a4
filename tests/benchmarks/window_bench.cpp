#include "core/layout/generate.h"
#include "core/network/random.h"
#include "tests/benchmarks/measuring.h"
#include "ui/document/edits.h"
#include "ui/window/desktop.h"

#include <QApplication>
#include <QGraphicsItem>
#include <QScrollBar>

namespace hopstep::bench {
namespace {

void showAndWait(Desktop& desktop, Scenario scenario) {
    desktop.window().resize(1440, 900);
    desktop.workspace().document().reset(std::move(scenario), {});
    while (desktop.workspace().runTask().isRunning())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    QCoreApplication::processEvents();
}

void stepOrJump(benchmark::State& state) {
    const auto algorithm = static_cast<Algorithm>(state.range(0));
    const bool routesTo = state.range(1) == 1;
    state.SetLabel(std::string(algorithmKeys[state.range(0)]) + (routesTo ? ", routes to one router" : ""));
    Desktop desktop({});
    showAndWait(desktop, {.network = network754(), .options = {.algorithm = algorithm}});
    if (routesTo)
        desktop.workspace().refocus([](Focus& focus) { focus.fromSource = false; });
    Playback& playback = desktop.workspace().playback();
    Random random(1);
    std::vector<double> times;
    while (state.KeepRunning()) {
        times.push_back(millisecondsOf([&] {
            if (times.size() % 2 == 0)
                playback.seek(random.below(playback.lastPosition()));
            else
                playback.forward();
            desktop.window().update();
            QCoreApplication::processEvents();
        }));
    }
    state.counters["median_ms"] = percentile(times, 0.5);
    state.counters["p95_ms"] = percentile(times, 0.95);
}
BENCHMARK(stepOrJump)->ArgsProduct({{0, 1, 2}, {0}})->Args({2, 1})->Iterations(300);

/// The obvious design: an antialiased item for each router and for each link, here even without text.
class PlainScene : public QGraphicsView {
public:
    PlainScene(const Network& network, QSize size) {
        setScene(new QGraphicsScene(this));
        for (const Link& link : network.links())
            scene()->addLine({pointOf(network.router(link.a)), pointOf(network.router(link.b))}, QPen(Qt::gray, 2));
        for (const Router& router : network.routers()) {
            m_dragged = scene()->addEllipse(-routerRadius, -routerRadius, 2 * routerRadius, 2 * routerRadius,
                                            QPen(Qt::blue, 2), Qt::white);
            m_dragged->setPos(pointOf(router));
        }
        setRenderHint(QPainter::Antialiasing);
        setViewportUpdateMode(FullViewportUpdate);
        resize(size);
        show();
        const QRectF all = scene()->itemsBoundingRect();
        fitInView(all, Qt::KeepAspectRatio);
        setSceneRect(all.adjusted(-all.width(), -all.height(), all.width(), all.height()));
    }
    QGraphicsItem* dragged() const { return m_dragged; }

private:
    QGraphicsItem* m_dragged = nullptr;
};

void panZoomDragBesidePlainScene(benchmark::State& state) {
    enum Motion { Pan, Zoom, Drag };
    const auto motion = static_cast<Motion>(state.range(0));
    state.SetLabel(motion == Pan ? "pan" : motion == Zoom ? "zoom" : "drag");
    Desktop desktop({});
    showAndWait(desktop, {.network = generate({.routers = 10'000})});
    Workspace& workspace = desktop.workspace();
    Canvas& canvas = desktop.window().canvas();
    PlainScene plain(workspace.network(), canvas.size());
    const RouterId dragged = workspace.network().routers().back().id;
    const Document::GestureId gesture = workspace.document().newGesture();
    QCoreApplication::processEvents();
    int way = 1;
    measurePair(
        state,
        [&] {
            way = -way;
            if (motion == Pan)
                canvas.panBy(QPointF(5 * way, 0));
            else if (motion == Zoom)
                canvas.zoomBy(std::pow(1.02, way));
            else
                moveRouters(workspace, {dragged}, {100.0 * way, 1}, gesture);
            QCoreApplication::processEvents();
        },
        [&] {
            if (motion == Pan)
                plain.horizontalScrollBar()->setValue(plain.horizontalScrollBar()->value() + 5 * way);
            else if (motion == Zoom)
                plain.scale(std::pow(1.02, way), std::pow(1.02, way));
            else
                plain.dragged()->moveBy(100.0 * way, 1);
            // A moved item asks for its repaint one pass later.
            QCoreApplication::processEvents();
            QCoreApplication::processEvents();
        });
}
BENCHMARK(panZoomDragBesidePlainScene)->DenseRange(0, 2)->Iterations(30);

} // namespace
} // namespace hopstep::bench
