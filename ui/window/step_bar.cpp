#include "ui/window/step_bar.h"

#include "ui/dialogs/list_dialogs.h"
#include "ui/paint/lettering.h"
#include "ui/theme/appearance.h"
#include "ui/widgets/controls.h"
#include "ui/window/step_slider.h"

namespace hopstep {
namespace {

class TransportButton : public QAbstractButton {
public:
    enum class Glyph { First, Back, Play, Forward, Last };

    TransportButton(QAction* action, Glyph glyph) : m_action(action), m_glyph(glyph) {
        setObjectName(action->objectName());
        setFocusPolicy(Qt::TabFocus);
        setAttribute(Qt::WA_Hover);
        setFixedSize(glyph == Glyph::Play ? QSize(46, 46) : QSize(38, 38));
        setAutoRepeat(glyph == Glyph::Back || glyph == Glyph::Forward);
        const auto mirror = [this] {
            setAccessibleName(tipOf(*m_action));
            setToolTip(tipOf(*m_action) + "  (" + m_action->shortcut().toString(QKeySequence::NativeText) + ')');
            setEnabled(m_action->isEnabled());
            update();
        };
        mirror();
        connect(action, &QAction::changed, this, mirror);
        connect(this, &QAbstractButton::clicked, action, &QAction::trigger);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = currentTheme();
        const bool play = m_glyph == Glyph::Play;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QColor ground = play                          ? (isEnabled() ? theme.accent : theme.link)
                              : underMouse() && isEnabled() ? theme.accentSoft
                                                            : QColor();
        drawBox(painter, QRectF(rect()).adjusted(2, 2, -2, -2), width() / 2.0 - 2, ground,
                hasFocus() ? theme.changed : QColor(), 2.5);
        const QColor ink = play ? theme.onAccent : isEnabled() ? theme.text : theme.link;
        painter.translate(QRectF(rect()).center());
        if (m_glyph < Glyph::Play)
            painter.scale(-1, 1);
        if (play && m_action->isChecked()) {
            for (const double x : {-7.0, 2.0})
                drawBox(painter, {x, -8, 5, 16}, 1, ink);
        } else if (m_glyph == Glyph::First || m_glyph == Glyph::Last) {
            drawArrowHead(painter, {}, {5, 0}, 14, ink);
            drawBox(painter, {5.5, -7.5, 3, 15}, 0.5, ink);
        } else {
            drawArrowHead(painter, {}, {play ? 11.0 : 8.0, 0}, play ? 17 : 14, ink);
        }
    }

private:
    QAction* m_action;
    Glyph m_glyph;
};

} // namespace

StepBar::StepBar(Workspace& workspace, const Actions& actions) {
    using Glyph = TransportButton::Glyph;
    setProperty("kind", "bottom");
    QBoxLayout* row = makeLayout(this, QBoxLayout::LeftToRight, {12, 1, 14, 1}, 2);
    for (const auto& [action, glyph] : {std::pair{actions.first, Glyph::First},
                                        {actions.back, Glyph::Back},
                                        {actions.play, Glyph::Play},
                                        {actions.forward, Glyph::Forward},
                                        {actions.last, Glyph::Last}})
        row->addWidget(new TransportButton(action, glyph));

    QLabel* label = makeLabel({}, "title");
    label->setObjectName("stepLabel");
    auto* slider = new StepSlider(workspace);
    connect(slider, &StepSlider::editWanted, this,
            [this, &workspace](int event) { showEventsDialog(workspace, window(), event); });
    auto* speed = new DropButton({});
    speed->setAccessibleName(Tr::tr("Speed"));
    speed->setToolTip(Tr::tr("Speed"));
    speed->setMenuFiller([speeds = actions.speeds](QMenu* menu) { menu->addActions(speeds); });
    row->addSpacing(12);
    row->addWidget(label);
    row->addWidget(slider, 1);
    row->addSpacing(12);
    row->addWidget(makeSegments(actions.stepSizes, "segment"));
    row->addSpacing(6);
    row->addWidget(speed);

    const auto refresh = [=, &workspace] {
        const Playback& playback = workspace.playback();
        speed->setText(QString::number(playback.speed()) + "×");
        const std::shared_ptr<const Report> report = workspace.report();
        label->setText(workspace.stepLabel());
        if (!report)
            return;
        // As wide as it will get, so that the slider does not move under the pointer.
        label->setFixedWidth(std::max(
            90, label->fontMetrics().horizontalAdvance(report->stepLabel(report->trace().lastStep())) + 26));
    };
    connect(&workspace, &Workspace::changed, this, refresh);
    connect(&workspace.playback(), &Playback::modeChanged, this, refresh);
    refresh();
}

} // namespace hopstep
