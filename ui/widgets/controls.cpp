#include "ui/widgets/controls.h"

#include "ui/base/faults.h"
#include "ui/paint/lettering.h"
#include "ui/theme/appearance.h"

#include <QKeyEvent>
#include <QRegularExpression>
#include <QStyle>

namespace hopstep {
namespace {

/// Enter presses it while it has the focus, also outside a dialog.
class Button : public QPushButton {
public:
    using QPushButton::QPushButton;

    QSize sizeHint() const override {
        // A chosen segment is bolder than the font that Qt measures it in, and in some families much wider.
        QFont chosen = font();
        if (isCheckable() && property("kind") == "segment")
            chosen.setWeight(QFont::DemiBold);
        const int gain = QFontMetrics(chosen).horizontalAdvance(text()) - fontMetrics().horizontalAdvance(text());
        return QPushButton::sizeHint() + QSize(gain, 0);
    }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
            click();
        else
            QPushButton::keyPressEvent(event);
    }
};

} // namespace

QString withoutMnemonic(QString text) {
    return text.replace('&', "&&");
}

QString outsideMenu(const QAction& action) {
    static const QRegularExpression marker(R"(\(&(\w)\))");
    const QRegularExpressionMatch match = marker.match(action.text());
    return match.hasMatch() ? action.iconText().remove('(' + match.captured(1) + ')') : action.iconText();
}

QString tipOf(const QAction& action) {
    return action.toolTip() == action.iconText() ? outsideMenu(action) : action.toolTip();
}

QPushButton* makeButton(const QString& text, const char* kind, const std::function<void()>& onClick) {
    auto* button = new Button(text);
    button->setFocusPolicy(Qt::TabFocus);
    button->setAutoDefault(false);
    if (kind)
        button->setProperty("kind", kind);
    if (onClick)
        listen(button, &QPushButton::clicked, button, onClick);
    return button;
}

QPushButton* makeActionButton(QAction* action, const char* kind) {
    QPushButton* button = makeButton({}, kind);
    button->setObjectName(action->objectName());
    const auto mirror = [=] {
        const QString keys = action->shortcut().toString(QKeySequence::NativeText);
        const QString tip = tipOf(*action);
        button->setText(outsideMenu(*action));
        button->setAccessibleName(tip);
        button->setToolTip(keys.isEmpty() ? tip : tip + "  (" + keys + ')');
        button->setEnabled(action->isEnabled());
        button->setCheckable(action->isCheckable());
        button->setChecked(action->isChecked());
    };
    mirror();
    listen(action, &QAction::changed, button, mirror);
    listen(button, &QPushButton::clicked, action, [=] {
        action->trigger();
        mirror();
    });
    return button;
}

QLabel* makeLabel(const QString& text, const char* kind) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    if (kind)
        label->setProperty("kind", kind);
    return label;
}

QFrame* makeFrame(const char* kind) {
    auto* frame = new QFrame;
    frame->setProperty("kind", kind);
    return frame;
}

QFrame* makeSegments(const QList<QAction*>& actions, const char* kind, const char* frameKind) {
    QFrame* frame = makeFrame(frameKind);
    QBoxLayout* row = makeLayout(frame, QBoxLayout::LeftToRight, {1, 1, 1, 1}, 1);
    for (QAction* action : actions)
        row->addWidget(makeActionButton(action, kind));
    frame->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    return frame;
}

void setKind(QWidget* widget, const char* kind) {
    if (widget->property("kind").toString() == kind)
        return;
    widget->setProperty("kind", kind);
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
}

QBoxLayout* makeLayout(QWidget* owner, QBoxLayout::Direction direction, const QMargins& margins, int spacing) {
    auto* layout = new QBoxLayout(direction, owner);
    layout->setContentsMargins(margins);
    layout->setSpacing(spacing);
    return layout;
}

QMenu* makePopupMenu(QWidget* owner) {
    for (QMenu* earlier : owner->window()->findChildren<QMenu*>("popup", Qt::FindDirectChildrenOnly))
        earlier->deleteLater();
    auto* menu = new QMenu(owner->window());
    menu->setObjectName("popup");
    return menu;
}

void addHeading(QMenu* menu, const QString& text) {
    menu->addSeparator();
    QAction* heading = menu->addAction(withoutMnemonic(text));
    heading->setEnabled(false);
    heading->setFont(typeface(12, QFont::DemiBold));
}

DropButton::DropButton(const QString& text, const char* kind) : QPushButton(text) {
    setProperty("kind", kind);
    setFocusPolicy(Qt::TabFocus);
    setAutoDefault(false);
}

void DropButton::setMenuFiller(const std::function<void(QMenu*)>& fill) {
    listen(this, &QPushButton::clicked, this, [this, fill] {
        QMenu* menu = makePopupMenu(this);
        fill(menu);
        // The menu takes the pointer without the button hearing that it left.
        setAttribute(Qt::WA_UnderMouse, false);
        update();
        menu->popup(mapToGlobal(rect().bottomLeft() + QPoint(0, 3)));
    });
}

void DropButton::paintEvent(QPaintEvent* event) {
    QPushButton::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QPointF tip(text().isEmpty() ? width() / 2.0 : width() - 15, height() / 2.0 + 3.5);
    const Theme& theme = currentTheme();
    drawArrowHead(painter, tip - QPointF(0, 1), tip, 6.5,
                  !isEnabled()       ? theme.link
                  : text().isEmpty() ? theme.accent
                                     : theme.text);
}

} // namespace hopstep
