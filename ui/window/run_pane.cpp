#include "ui/window/run_pane.h"

#include "ui/base/faults.h"
#include "ui/paint/symbols.h"
#include "ui/panels/sentence_box.h"
#include "ui/theme/appearance.h"
#include "ui/widgets/controls.h"

#include <QResizeEvent>

namespace hopstep {

class RunPane::Legend : public QWidget {
public:
    explicit Legend(Canvas& canvas) : m_canvas(canvas) {
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        listen(&canvas, &Canvas::pictureChanged, this, [this] {
            // It grows when it must, but shrinks only for another algorithm, so that the canvas does not jump.
            const std::string& algorithm = m_canvas.display().scenario().options.algorithm;
            refresh(std::exchange(m_algorithm, algorithm) != algorithm);
        });
        listen(
            &canvas, &Canvas::laidOut, this, [this] { update(); }, Qt::QueuedConnection);
    }

protected:
    void resizeEvent(QResizeEvent* event) override { refresh(event->oldSize().width() != width()); }
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(margin, 0);
        drawLegend(&painter, m_canvas.placed().legend(m_canvas.picture()), width() - margin, currentTheme(),
                   m_scale);
    }

private:
    static constexpr int margin = 8;

    void refresh(bool mayShrink) {
        const std::vector<LegendItem>& items = m_canvas.picture().legend;
        const double wanted = std::sqrt(m_canvas.display().textScale());
        // A legend that just misses one line is made to fit it.
        const double length = drawLegend(nullptr, items, HUGE_VAL, currentTheme(), wanted * 12 / 13).width();
        const bool tight = length < width() - margin &&
                           drawLegend(nullptr, items, HUGE_VAL, currentTheme(), wanted).width() > width() - margin;
        m_scale = tight ? wanted * 12 / 13 : wanted;
        const int needed = qRound(
            std::max(drawLegend(nullptr, items, width() - margin, currentTheme(), m_scale).height(), 21 * wanted));
        setFixedHeight(mayShrink ? needed : std::max(needed, minimumHeight()));
        update();
    }

    Canvas& m_canvas;
    std::string m_algorithm;
    double m_scale = 1;
};

RunPane::RunPane(const Display& display, Attention& attention, Editor& editor, int side)
    : m_canvas(new Canvas(display, attention, editor, side)), m_legend(new Legend(*m_canvas)),
      m_sentence(new SentenceBox(display, attention, side)), m_zoom(makeFrame("card")) {
    setProperty("kind", "paper");
    setMinimumWidth(320);
    m_zoom->setParent(m_canvas);
    QBoxLayout* buttons = makeLayout(m_zoom, QBoxLayout::LeftToRight, {2, 2, 2, 2});
    const auto add = [&](const QString& text, const QString& name, const std::function<void()>& run) {
        QPushButton* button = makeButton(text, "tab", run);
        button->setAccessibleName(name);
        button->setToolTip(name);
        button->setMinimumWidth(28);
        buttons->addWidget(button);
    };
    add("−", Tr::tr("Zoom out"), [this] { m_canvas->zoomBy(1 / 1.25); });
    add(Tr::tr("Fit"), Tr::tr("Fit the network"), [this] { m_canvas->fit(); });
    add("+", Tr::tr("Zoom in"), [this] { m_canvas->zoomBy(1.25); });
    m_canvas->installEventFilter(this);

    QBoxLayout* column = makeLayout(this, QBoxLayout::TopToBottom);
    column->addWidget(m_canvas, 1);
    auto* below = new QVBoxLayout;
    below->setContentsMargins(16, 2, 16, 12);
    below->setSpacing(7);
    below->addWidget(m_legend);
    below->addWidget(m_sentence);
    column->addLayout(below);
}

void RunPane::setPresenting(bool presenting) {
    m_zoom->setVisible(!presenting);
    m_sentence->setVisible(!presenting);
}

void RunPane::addAbove(QWidget* widget) {
    static_cast<QBoxLayout*>(layout())->insertWidget(0, widget);
}

bool RunPane::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        m_zoom->adjustSize();
        m_zoom->move(m_canvas->width() - m_zoom->width() - 14, 12);
    }
    return false;
}

} // namespace hopstep
