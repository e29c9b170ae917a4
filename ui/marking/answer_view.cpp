#include "ui/marking/answer_view.h"

#include "ui/base/faults.h"
#include "ui/marking/answer_html.h"
#include "ui/theme/appearance.h"

#include <QScrollBar>

namespace hopstep {

AnswerView::AnswerView() {
    setObjectName("markingResult");
    setAccessibleName(Tr::tr("Result"));
    setProperty("kind", "bare");
    setOpenLinks(false);
    document()->setDocumentMargin(12);
    listen(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        emit settled(link.path().section(':', 0, 0).toInt(),
                     static_cast<Grade>(link.path().section(':', 1).toInt()));
    });
}

void AnswerView::showAnswer(const GradedAnswer& answer, bool creditsCarried, bool keepsPlace) {
    constexpr int widest = 500, tallest = 280;
    const int place = verticalScrollBar()->value();
    AnswerLook look{currentTheme(), creditsCarried, {}, 0, true};
    clear();
    if (const QImage whole = mistakePicture(answer, look.theme); !whole.isNull()) {
        look.pictureSource = "mistake";
        look.pictureWidth = std::min({widest, whole.width() / 2, whole.width() * tallest / whole.height()});
        document()->addResource(
            QTextDocument::ImageResource, QUrl(look.pictureSource),
            whole.scaledToWidth(qRound(look.pictureWidth * devicePixelRatioF()), Qt::SmoothTransformation));
    }
    setHtml(answerHtml(answer, look));
    verticalScrollBar()->setValue(keepsPlace ? place : 0);
}

} // namespace hopstep
