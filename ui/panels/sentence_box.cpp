#include "ui/panels/sentence_box.h"

#include "ui/figures/figure.h"
#include "ui/theme/appearance.h"
#include "ui/widgets/controls.h"

#include <QAccessible>
#include <QTextBrowser>

namespace hopstep {

SentenceBox::SentenceBox(Workspace& workspace, int side)
    : m_workspace(workspace), m_side(side), m_frame(makeFrame("box")), m_text(new QTextBrowser),
      m_note(makeLabel({}, "note")) {
    m_text->setObjectName("sentence");
    m_text->setProperty("kind", "bare");
    m_text->setOpenLinks(false);
    m_text->setFocusPolicy(Qt::TabFocus);
    m_text->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_text->setAcceptDrops(false);
    m_text->document()->setDocumentMargin(0);
    m_text->document()->setDefaultFont(typeface(16));
    m_note->setObjectName("note");
    m_note->setWordWrap(true);
    m_note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    makeLayout(m_frame, QBoxLayout::TopToBottom, {15, 8, 10, 1})->addWidget(m_text);
    QBoxLayout* column = makeLayout(this, QBoxLayout::TopToBottom, {}, 6);
    column->addWidget(m_frame);
    column->addWidget(m_note);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(&workspace, &Workspace::changed, this, &SentenceBox::refresh);
    connect(
        m_text, &QTextBrowser::anchorClicked, this,
        [this](const QUrl& url) { m_workspace.traceBack(Subject::decode(url.toString()), m_side); },
        Qt::QueuedConnection);
}

void SentenceBox::refresh() {
    if (!isVisible())
        return;
    const double scale = m_workspace.textScale();
    m_frame->setFixedHeight(qRound((width() < 600 * scale ? 118 : width() < 860 * scale ? 92 : 78) * scale));
    const Explanation told = m_workspace.explanation(m_side);
    QString html;
    QTextDocument trial;
    trial.setDefaultFont(m_text->document()->defaultFont());
    trial.setDocumentMargin(0);
    trial.setTextWidth(width() - 29);
    for (const double shrink : {1.0, 0.89, 0.8}) {
        html = explanationHtml(told, currentTheme(), scale * shrink, true);
        trial.setHtml(html);
        if (trial.size().height() <= m_frame->height() - 13)
            break;
    }
    m_text->setHtml(html);
    const QString spoken = plainText((QStringList{told.headline} + told.details).join(' '));
    if (spoken != m_text->accessibleName()) {
        m_text->setAccessibleName(spoken);
        QAccessibleEvent alert(m_text, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    }
    refreshNote();
}

void SentenceBox::refreshNote() {
    const Notes& notes = m_workspace.scenario().notes;
    const bool presenting = m_workspace.textScale() != 1;
    m_note->setVisible(!notes.isEmpty() && !m_workspace.activity() && m_workspace.twin() == Twin::None &&
                       !presenting);
    if (m_note->isHidden() || !m_workspace.report())
        return;
    // A note stands until the next one.
    const int step = m_workspace.playback().step();
    const auto next = notes.atStep.upper_bound(step);
    QString text = toText(next == notes.atStep.begin() ? notes.summary : std::prev(next)->second);
    if (step == m_workspace.report()->trace().lastStep() && !notes.tryThis.empty())
        text = (notes.atStep.contains(step) ? text + '\n' : QString()) +
               fill(Tr::tr("Now try this: %1"), notes.tryThis);
    // The steps are no longer those that the notes speak of, but the task may be why.
    if (!m_workspace.notesFit())
        text = notes.tryThis.empty()
                   ? Tr::tr("The notes are hidden, because they were written for the run before your change.")
                   : fill(Tr::tr("You have changed the lesson, so its notes are hidden. Its task was: %1"),
                          notes.tryThis);
    m_note->setText(text);
    m_note->setFixedHeight(std::clamp(
        m_note->fontMetrics().boundingRect(0, 0, width() - 30, 0, Qt::TextWordWrap, text).height() + 12, 46, 140));
}

} // namespace hopstep
