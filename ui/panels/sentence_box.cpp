#include "ui/panels/sentence_box.h"

#include "ui/base/faults.h"
#include "ui/figures/figure.h"
#include "ui/theme/appearance.h"
#include "ui/widgets/controls.h"

#include <QAccessible>
#include <QTextBrowser>

namespace hopstep {

SentenceBox::SentenceBox(const Display& display, Attention& attention, std::optional<int> side)
    : m_display(display), m_attention(attention), m_side(side), m_frame(makeFrame("box")),
      m_text(new QTextBrowser) {
    m_text->setObjectName("sentence");
    m_text->setWordWrapMode(QTextOption::WordWrap);
    m_text->setProperty("kind", "bare");
    m_text->setOpenLinks(false);
    m_text->setFocusPolicy(Qt::TabFocus);
    m_text->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_text->setAcceptDrops(false);
    m_text->document()->setDocumentMargin(0);

    makeLayout(m_frame, QBoxLayout::TopToBottom, {15, 8, 10, 1})->addWidget(m_text);
    QBoxLayout* column = makeLayout(this, QBoxLayout::TopToBottom, {}, 6);
    column->addWidget(m_frame);

    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    listen(&m_display, &Display::changed, this, &SentenceBox::refresh);
    listen(
        m_text, &QTextBrowser::anchorClicked, this,
        [this](const QUrl& url) { m_attention.traceBack(Subject::decode(url.toString()), m_side.value_or(0)); },
        Qt::QueuedConnection);
}

void SentenceBox::refresh() {
    if (!isVisible())
        return;
    const double scale = m_display.textScale();
    const bool isResult = !m_side && m_display.report(1);
    const QString balance = isResult ? m_display.balance() : QString();
    const bool isOneLine = isResult && scale == 1 && balance.isEmpty();
    // Two maps in a low window need the height more than their words do.
    const int narrow = m_display.report(1) && window()->height() < 800 ? 450 : 600;
    m_frame->setFixedHeight(isOneLine ? 42
                                      : qRound((width() < narrow * scale ? 118
                                                : width() < 860 * scale  ? 92
                                                                         : 78) *
                                               scale));
    Explanation told = isResult ? Explanation{m_display.result()} : m_display.explanation(m_side.value_or(0));
    if (!balance.isEmpty())
        told.details.append(balance);
    for (int side = 0; isResult && !isOneLine && balance.isEmpty() && side < 2; ++side)
        told.details.append(fill("%1: %2", m_display.runs().name(side), m_display.explanation(side).headline));
    const QString spoken = plainText((QStringList{told.headline} + told.details).join(' '));
    m_text->document()->setDefaultFont(shapedFor(spoken, typeface(16)));
    QString html;
    QTextDocument trial;
    trial.setDefaultFont(m_text->document()->defaultFont());
    trial.setDocumentMargin(0);
    trial.setTextWidth(width() - 29);
    // Until it fits: smaller type, and then the details run together instead of a line each.
    for (const double shrink : {1.0, 0.89, 0.8, 0.8, 0.7}) {
        html = explanationHtml(told, currentTheme(), scale * shrink, true);
        trial.setHtml(html);
        if (trial.size().height() <= m_frame->height() - 13 && trial.size().width() <= trial.textWidth())
            break;
        if (shrink == 0.8 && !told.details.isEmpty())
            told.details = QStringList{told.details.join(' ')};
    }
    m_text->setHtml(html);
    if (spoken != m_text->accessibleName()) {
        m_text->setAccessibleName(spoken);
        QAccessibleEvent alert(m_text, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    }
}

} // namespace hopstep
