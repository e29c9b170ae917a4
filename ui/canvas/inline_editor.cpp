#include "ui/canvas/inline_editor.h"

#include "core/report/words.h"
#include "ui/base/faults.h"
#include "ui/base/keyboard.h"
#include "ui/theme/theme.h"
#include "ui/widgets/controls.h"

#include <QKeyEvent>

namespace hopstep {

namespace {

/// As opposed to one that types, or helps to type, the first letter of a name.
bool isCommandKey(const QKeyEvent& event) {
    const int key = event.key();
    // AltGr comes as Ctrl and Alt together on Windows. On a Mac, ⌥ alone types accents.
    const bool control = event.modifiers().testFlag(Qt::ControlModifier);
    const bool held =
        thisKeyboard == Keyboard::Mac ? control : control != event.modifiers().testFlag(Qt::AltModifier);
    return held || key == Qt::Key_Space || (key >= Qt::Key_Escape && key <= Qt::Key_PageDown) ||
           (key >= Qt::Key_F1 && key <= Qt::Key_Menu);
}

} // namespace

InlineEditor::InlineEditor(QWidget* canvas, Editor& editor)
    : QLineEdit(canvas), m_editor(editor), m_hint(makeLabel({}, "hint")) {
    setAlignment(Qt::AlignCenter);
    setFont(typeface(16, QFont::DemiBold));
    m_hint->setParent(canvas);
    m_hint->setFont(typeface(13));
    m_hint->setWordWrap(true);
    m_hint->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_hint->hide();
    hide();
    listen(this, &QLineEdit::textEdited, this, [this](const QString& typed) {
        appear();
        m_editor.document().setTyped([preview = m_preview, typed](Scenario& scenario) {
            if (preview)
                preview(scenario, typed);
        });
    });
    listen(&editor.document(), &Document::typingEnds, this, [this](const QWidget* clicked) {
        if (clicked != this)
            finish();
    });
    // The ids that the field holds mean nothing in another network.
    listen(&editor.document(), &Document::replaced, this, &InlineEditor::shut);
    listen(&editor.document(), &Document::fileChanged, this, &InlineEditor::finish);
}

void InlineEditor::open(QPointF centre, const QString& text, const QString& hint, Commit commit, Preview preview) {
    finish();
    m_commit = std::move(commit);
    m_preview = std::move(preview);
    setText(text);
    setAccessibleName(hint);
    resize(std::clamp(fontMetrics().horizontalAdvance(text) + 50, 90, 300), sizeHint().height());
    const QSize room = parentWidget()->size() - size();
    move(std::clamp(qRound(centre.x()) - width() / 2, 0, std::max(room.width(), 0)),
         std::clamp(qRound(centre.y()) - height() / 2, 0, std::max(room.height(), 0)));
    m_place = geometry();
    explain(hint, "hint");
    show();
    selectAll();
    setFocus();
}

void InlineEditor::waitForTyping(const QString& hint) {
    explain(hint, "hint");
    // Above the router, because its badge is mostly below.
    if (const int above = y() - m_hint->height() - 20; above > 0)
        m_hint->move(m_hint->x(), above);
    // It keeps the focus, so that an input method can begin in it too.
    resize(0, height());
}

void InlineEditor::appear() {
    if (!isWaiting())
        return;
    setGeometry(m_place);
    explain(accessibleName(), "hint");
}

void InlineEditor::explain(const QString& text, const char* kind) {
    setKind(m_hint, kind);
    m_hint->setText(text);
    const int width = std::min(m_hint->fontMetrics().horizontalAdvance(text) + 30, 330);
    m_hint->resize(width, m_hint->heightForWidth(width));
    const bool below = geometry().bottom() + m_hint->height() + 6 < parentWidget()->height();
    m_hint->move(
        std::clamp(geometry().center().x() - width / 2, 2, std::max(parentWidget()->width() - width - 2, 2)),
        below ? geometry().bottom() + 5 : y() - m_hint->height() - 4);
    m_hint->show();
}

QString InlineEditor::tryCommit() {
    // Taken out first: the edit may move the view, which would finish this field a second time.
    const Commit commit = std::exchange(m_commit, nullptr);
    QString fault = failureOf([&] { commit(text()); });
    if (!fault.isEmpty()) {
        m_commit = commit;
        explain(fault, "fault");
        selectAll();
    }
    return fault;
}

void InlineEditor::finish() {
    if (!m_commit)
        return;
    const QString fault = isModified() ? tryCommit() : QString();
    shut();
    if (!fault.isEmpty())
        m_editor.notify({fill(Tr::tr("“%1” was not entered. %2"), text(), fault), true});
}

void InlineEditor::shut() {
    m_commit = nullptr;
    if (!isHidden())
        m_editor.document().setTyped({});
    if (hasFocus())
        parentWidget()->setFocus();
    m_hint->hide();
    hide();
}

bool InlineEditor::event(QEvent* event) {
    if (event->type() == QEvent::FocusOut) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        if (reason != Qt::PopupFocusReason && reason != Qt::ActiveWindowFocusReason)
            finish();
    }
    if (event->type() == QEvent::InputMethod && !static_cast<QInputMethodEvent*>(event)->preeditString().isEmpty())
        appear();
    if (event->type() == QEvent::ShortcutOverride) {
        const auto& key = *static_cast<QKeyEvent*>(event);
        if (isWaiting() && isCommandKey(key)) {
            shut();
            return QCoreApplication::sendEvent(parentWidget(), event);
        }
        if (key.key() == Qt::Key_Escape) {
            event->accept();
            return true;
        }
    }
    if (event->type() == QEvent::KeyPress && m_commit) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        const bool enter = key == Qt::Key_Return || key == Qt::Key_Enter;
        if (key == Qt::Key_Escape || (enter && tryCommit().isEmpty()))
            shut();
        if (enter || key == Qt::Key_Escape)
            return true;
    }
    return QLineEdit::event(event);
}

} // namespace hopstep
