#include "ui/canvas/inline_editor.h"

#include "core/report/words.h"
#include "ui/theme/theme.h"
#include "ui/widgets/controls.h"

#include <QKeyEvent>

namespace hopstep {

InlineEditor::InlineEditor(QWidget* canvas) : QLineEdit(canvas), m_hint(makeLabel({}, "hint")) {
    setAlignment(Qt::AlignCenter);
    setFont(typeface(16, QFont::DemiBold));
    m_hint->setParent(canvas);
    m_hint->setFont(typeface(13));
    m_hint->setWordWrap(true);
    m_hint->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_hint->hide();
    hide();
}

void InlineEditor::open(QPointF centre, const QString& text, const QString& hint, Commit commit) {
    finish();
    m_commit = std::move(commit);
    setText(text);
    setAccessibleName(hint);
    resize(std::clamp(fontMetrics().horizontalAdvance(text) + 50, 90, 300), sizeHint().height());
    const QSize room = parentWidget()->size() - size();
    move(std::clamp(qRound(centre.x()) - width() / 2, 0, std::max(room.width(), 0)),
         std::clamp(qRound(centre.y()) - height() / 2, 0, std::max(room.height(), 0)));
    explain(hint, "hint");
    show();
    selectAll();
    setFocus();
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

bool InlineEditor::tryCommit() {
    // Taken out first: the edit may move the view, which would finish this field a second time.
    const Commit commit = std::exchange(m_commit, nullptr);
    try {
        commit(text());
        return true;
    } catch (const Error& error) {
        m_commit = commit;
        explain(describe(error), "fault");
        selectAll();
        return false;
    }
}

void InlineEditor::finish() {
    if (!m_commit)
        return;
    if (isModified())
        tryCommit();
    shut();
}

void InlineEditor::shut() {
    m_commit = nullptr;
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
    // No shortcut of the window may change the network under an open field.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Save))
            finish();
        else
            event->accept();
        return true;
    }
    if (event->type() == QEvent::KeyPress && m_commit) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        const bool enter = key == Qt::Key_Return || key == Qt::Key_Enter;
        if (key == Qt::Key_Escape || (enter && tryCommit()))
            shut();
        if (enter || key == Qt::Key_Escape)
            return true;
    }
    return QLineEdit::event(event);
}

} // namespace hopstep
