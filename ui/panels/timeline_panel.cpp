#include "ui/panels/timeline_panel.h"

#include "ui/figures/clipboard.h"
#include "ui/paint/timeline_painter.h"
#include "ui/theme/appearance.h"
#include "ui/widgets/controls.h"

#include <QAbstractScrollArea>
#include <QMouseEvent>
#include <QScrollBar>

namespace hopstep {

class TimelinePanel::Sheet : public QAbstractScrollArea {
public:
    explicit Sheet(Workspace& workspace) : m_workspace(workspace) {
        setProperty("kind", "bare");
        setObjectName("timeline");
        setAccessibleName(Tr::tr("Tables over time"));
        setFocusPolicy(Qt::TabFocus);
        viewport()->setMouseTracking(true);
        connect(&workspace, &Workspace::pointerMoved, viewport(), qOverload<>(&QWidget::update));
    }

    const TimelinePainter* tables() const { return m_tables.get(); }
    void setTables(std::unique_ptr<TimelinePainter> tables) {
        m_tables = std::move(tables);
        const QSize size = m_tables ? m_tables->size().toSize() : QSize(0, 0);
        const QSize over = size - contentsRect().size();
        horizontalScrollBar()->setRange(0, over.width() > 0 ? over.width() + 14 : 0);
        verticalScrollBar()->setRange(0, over.height() > 0 ? over.height() + 14 : 0);
        horizontalScrollBar()->setPageStep(width());
        verticalScrollBar()->setPageStep(height());
        horizontalScrollBar()->setSingleStep(20);
        verticalScrollBar()->setSingleStep(20);
        const QRectF asked = m_tables ? m_tables->rectOf(m_workspace.asked()) : QRectF();
        if (!asked.isNull() && !QRectF(viewport()->rect().translated(scrolled())).intersects(asked))
            verticalScrollBar()->setValue(qRound(asked.center().y()) - height() / 2);
        viewport()->update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        if (!m_tables)
            return;
        QPainter painter(viewport());
        painter.translate(-scrolled());
        m_tables->paint(painter, viewport()->rect().translated(scrolled()), m_workspace.pointedRouter());
        if (const QRectF asked = m_tables->rectOf(m_workspace.asked()); !asked.isNull())
            drawBox(painter, asked, 4, {}, currentTheme().accent, 2);
    }
    void mouseMoveEvent(QMouseEvent* event) override {
        viewport()->setCursor(subjectAt(event) ? Qt::PointingHandCursor : Qt::ArrowCursor);
        m_workspace.point(subjectAt(event));
    }
    void mousePressEvent(QMouseEvent* event) override {
        if (event->button() == Qt::LeftButton)
            m_workspace.ask(subjectAt(event));
    }
    void leaveEvent(QEvent* /*event*/) override { m_workspace.point({}); }

private:
    QPoint scrolled() const { return {horizontalScrollBar()->value(), verticalScrollBar()->value()}; }
    Subject subjectAt(const QMouseEvent* event) const {
        return m_tables ? m_tables->cellAt(event->position() + scrolled()).value_or(Cell()).subject : Subject();
    }

    Workspace& m_workspace;
    std::unique_ptr<TimelinePainter> m_tables;
};

TimelinePanel::TimelinePanel(Workspace& workspace) : m_workspace(workspace), m_sheet(new Sheet(workspace)) {
    makeLayout(this, QBoxLayout::TopToBottom, {4, 2, 4, 2})->addWidget(m_sheet);
}

void TimelinePanel::refresh() {
    constexpr int mostFrames = 6;
    constexpr double leastScale = 0.8;
    const std::shared_ptr<const Report> report = m_workspace.report();
    if (!report || !report->has(Part::Timeline)) {
        m_sheet->setTables(nullptr);
        return;
    }
    const View view = m_workspace.view();
    const QSizeF room = size() - QSize(14, 8);
    const TimelinePainter one(report->timeline(view, view.step, view.step), currentTheme());
    m_contentHeight = one.size().height();
    const int steps = report->trace().lastStep() + 1;
    // Smaller type is worth it to show every router, or to show a second step.
    double scale = m_workspace.textScale();
    for (const double fitting :
         {room.height() / one.size().height(), (room.width() - 12) / one.widthFor(std::min(steps, 2)) / 1.04})
        if (fitting >= leastScale)
            scale = std::min(scale, fitting);
        else if (fitting >= leastScale * 0.7)
            scale = std::min(scale, leastScale);
    const double width = room.width() - (one.size().height() * scale > room.height() + 1 ? 12 : 0);

    std::unique_ptr<TimelinePainter> tables;
    int frames = std::min(steps, mostFrames);
    while (frames > 1 && one.widthFor(frames) * scale > width)
        --frames;
    // Where a second table does not fit, earlier steps show just the router's own vector.
    const bool ownOnly = frames == 1 && !one.timeline().vectorsAreRows;
    if (ownOnly)
        frames = std::min(view.step + 1, 4);
    // An earlier step may hold wider numbers than this one.
    for (; !tables || (frames > 0 && tables->size().width() > width); --frames) {
        const int last = std::min(std::max(view.step + (view.asking && frames > 1), frames - 1), steps - 1);
        Timeline timeline = report->timeline(view, last - frames + 1, last);
        for (Timeline::Frame& frame : timeline.frames)
            frame.ownOnly = ownOnly && !frame.isCurrent;
        tables = std::make_unique<TimelinePainter>(std::move(timeline), currentTheme(), scale);
    }
    tables->stretchTo(width);
    if (m_hint)
        m_hint->setMaximumWidth(report->graph().size() > 4 && view.selected.empty() ? QWIDGETSIZE_MAX : 0);
    m_sheet->setTables(std::move(tables));
}

int TimelinePanel::wantedHeight() const {
    return static_cast<int>(std::clamp(m_contentHeight * 1.1, 200.0, 600.0) * m_workspace.textScale());
}

QWidget* TimelinePanel::createControl() {
    m_hint = makeLabel(Tr::tr("select routers to see theirs"), "muted");
    m_hint->setFont(typeface(13));
    m_hint->setContentsMargins(6, 0, 0, 0);
    return m_hint;
}

std::optional<Timeline> TimelinePanel::pastTimeline() const {
    if (!m_sheet->tables())
        return std::nullopt;
    const View view = m_workspace.view();
    return m_workspace.report()->timeline(view, m_sheet->tables()->timeline().frames.front().step, view.step);
}

std::optional<Figure> TimelinePanel::figure() const {
    const std::optional<Timeline> timeline = pastTimeline();
    return timeline ? std::optional(timelineFigure(*timeline, Theme::light())) : std::nullopt;
}

std::optional<Table> TimelinePanel::table() const {
    const std::optional<Timeline> timeline = pastTimeline();
    return timeline ? std::optional(flatTable(*timeline)) : std::nullopt;
}

} // namespace hopstep
