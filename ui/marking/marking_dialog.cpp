#include "ui/marking/marking_dialog.h"

#include "core/formats/writing.h"
#include "core/grading/settled_entries.h"
#include "ui/base/faults.h"
#include "ui/export/file_chooser.h"
#include "ui/export/waiting.h"
#include "ui/marking/answer_view.h"
#include "ui/marking/class_table.h"
#include "ui/marking/feedback_pages.h"
#include "ui/theme/appearance.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QDropEvent>
#include <QFileDialog>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QScreen>
#include <QShortcut>
#include <QSplitter>
#include <QStackedWidget>
#include <QStandardPaths>
#include <QTextBlock>

namespace hopstep {
namespace {

/// A header for this very network, to show what is wanted.
QString exampleHeader(const Scenario& scenario) {
    constexpr int mostShown = 8;
    const Graph graph(scenario.network);
    const Node source = graph.nodeOrFirst(scenario.options.source);
    const Protocol& protocol = protocolOf(scenario.options);
    if (!protocol.marking)
        return "Destination, Next hop, Cost";
    QStringList cells;
    for (Node v = 0; v < std::min(graph.size(), mostShown); ++v)
        if (v != source || !protocol.runsFromSource)
            cells << toText(graph.name(v));
    return QString(protocol.marking->header)
        .replace("%1", cells.join(", ") + (graph.size() > mostShown ? ", …" : ""));
}

SettledEntries settledEntries() {
    return SettledEntries(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/settled");
}

QFrame* inCard(QWidget* part) {
    QFrame* frame = makeFrame("card");
    makeLayout(frame, QBoxLayout::TopToBottom, {1, 1, 1, 1})->addWidget(part);
    return frame;
}

} // namespace

MarkingDialog::MarkingDialog(const Document& document, QWidget* parent)
    : QDialog(parent), m_target(new MarkingTargetBox(document)),
      m_carry(new QCheckBox(Tr::tr("&Carried entries earn marks"))), m_pages(new QStackedWidget),
      m_pasted(new QPlainTextEdit), m_class(new ClassTable), m_overview(makeLabel({}, "muted")),
      m_result(new AnswerView) {
    setWindowTitle(Tr::tr("Mark answers"));
    setAcceptDrops(true);
    m_pasted->setObjectName("pastedAnswer");
    m_pasted->setAccessibleName(Tr::tr("Answer"));
    m_pasted->setPlaceholderText(exampleHeader(document.scenario()));
    m_pasted->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_pasted->setTabChangesFocus(true);
    m_pasted->setTabStopDistance(96);
    m_pasted->setAcceptDrops(false);
    m_pasted->document()->setDocumentMargin(10);
    m_pasted->setProperty("kind", "bare");
    m_pages->addWidget(m_pasted);
    m_pages->addWidget(m_class);
    m_carry->setObjectName("carry");
    m_carry->setChecked(m_book.creditsCarried);
    m_carry->setToolTip(
        Tr::tr("A carried entry is wrong, but follows correctly from the student's own earlier mistake."));
    m_overview->setObjectName("classOverview");
    m_overview->setWordWrap(true);

    auto* against = new QLabel(Tr::tr("Mark &against"));
    against->setBuddy(m_target);
    auto* top = new QHBoxLayout;
    top->addWidget(against);
    top->addWidget(m_target, 1);
    top->addWidget(m_carry);
    auto* summary = new QHBoxLayout;
    summary->addWidget(m_overview, 1);
    m_classOnly = {m_overview, makeButton(Tr::tr("Commonest mistakes"), "link", [this] {
                       m_class->setCurrentCell(-1, -1);
                       showChosen(false);
                   })};
    summary->addWidget(m_classOnly.back());
    auto* halves = new QSplitter(Qt::Vertical);
    halves->setChildrenCollapsible(false);
    halves->setHandleWidth(8);
    halves->setStyleSheet("QSplitter::handle { background: transparent; }");
    halves->addWidget(inCard(m_pages));
    halves->addWidget(inCard(m_result));
    halves->setSizes({1000, 2000});
    QBoxLayout* column = makeLayout(this, QBoxLayout::TopToBottom, {16, 14, 16, 14}, 8);
    column->addLayout(top);
    column->addLayout(summary);
    column->addWidget(halves, 1);
    column->addLayout(makeButtons());
    for (QPushButton* button : findChildren<QPushButton*>())
        button->setAutoDefault(false);
    resize(QSize(1120, 860).boundedTo(screen()->availableSize() - QSize(24, 56)));
    new QShortcut(QKeySequence::Cancel, this, this, &QDialog::reject); // The table would keep the key for itself.

    listen(m_target, &MarkingTargetBox::failed, this, &MarkingDialog::showFault);
    listen(m_target, &MarkingTargetBox::targetChanged, this,
           [this] { showsClass() ? markFiles(m_paths) : markPasted(); });
    listen(m_carry, &QCheckBox::toggled, this, &MarkingDialog::refresh);
    listen(m_pasted, &QPlainTextEdit::textChanged, this, &MarkingDialog::markPasted);
    listen(m_class, &QTableWidget::currentItemChanged, this, [this] { showChosen(false); });
    listen(m_result, &AnswerView::settled, this, &MarkingDialog::settle);
    markPasted();
}

QLayout* MarkingDialog::makeButtons() {
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(makeButton(Tr::tr("Choose files…"), nullptr, [this] { chooseFiles(); }));
    buttons->addWidget(makeButton(Tr::tr("Choose a folder…"), nullptr, [this] { chooseFolder(); }));
    for (QPushButton* button : {makeButton(Tr::tr("Paste a table"), nullptr, [this] { markPasted(); }),
                                makeButton(Tr::tr("Save the marks…"), nullptr, [this] { saveMarks(); }),
                                makeButton(Tr::tr("Save feedback…"), nullptr, [this] { saveFeedback(); })}) {
        buttons->addWidget(button);
        m_classOnly.push_back(button);
    }
    buttons->addWidget(new ProgressStrip(m_task, [this] { m_task.cancel(); }));
    buttons->addStretch();
    buttons->addWidget(makeButton(Tr::tr("Close"), nullptr, [this] { accept(); }));
    return buttons;
}

bool MarkingDialog::showsClass() const {
    return m_pages->currentWidget() == m_class;
}

void MarkingDialog::showPage(bool isClass) {
    m_pages->setCurrentIndex(isClass);
    for (QWidget* widget : m_classOnly)
        widget->setVisible(isClass);
    m_pages->currentWidget()->setFocus();
}

GradedAnswer* MarkingDialog::chosen() {
    if (!showsClass())
        return m_pastedAnswer ? &*m_pastedAnswer : nullptr;
    return m_class->chosenAnswer() < 0 ? nullptr : &m_book.answers.at(m_class->chosenAnswer());
}

void MarkingDialog::showChosen(bool keepsPlace) {
    if (const GradedAnswer* answer = chosen())
        m_result->showAnswer(*answer, m_book.creditsCarried, keepsPlace);
    else if (showsClass())
        m_result->setHtml(summaryHtml(m_book, currentTheme()));
    else
        m_result->setPlainText(
            Tr::tr("Paste a step table, a set of vectors or a forwarding table above, with its "
                   "header row. It is marked at once.\n\nTo mark a whole class, choose or drop the "
                   "answer files, their folder, or the ZIP from the course site."));
}

void MarkingDialog::showFault(const QString& why) {
    m_result->showAnswer({.marking = {.fault = why}}, true);
}

void MarkingDialog::settle(int entry, Grade grade) {
    if (GradedAnswer* answer = chosen();
        answer && attemptExport(this, [&] { settledEntries().settle(*answer, entry, grade); }))
        refresh();
}

void MarkingDialog::refresh() {
    m_book.creditsCarried = m_carry->isChecked();
    m_class->refresh(m_book);
    m_overview->setText(m_book.overview().join(' '));
    showChosen(true);
}

void MarkingDialog::offerClipboard() {
    const QString text = QApplication::clipboard()->text();
    m_task.start(
        Tr::tr("Marking…"),
        [target = m_target->target(), text](Job* job) {
            return target.grader(job).gradeText(text).marking.fault.isEmpty();
        },
        [this, text](bool isTable) {
            if (isTable)
                m_pasted->setPlainText(text);
        },
        [this](const QString& why) { showFault(why); });
}

void MarkingDialog::markPasted() {
    showPage(false);
    m_pasted->setExtraSelections({});
    m_pastedAnswer.reset();
    const QString text = m_pasted->toPlainText();
    if (text.trimmed().isEmpty()) {
        m_task.cancel();
        showChosen(false);
        return;
    }
    m_task.start(
        Tr::tr("Marking…"),
        [target = m_target->target(), text](Job* job) { return target.grader(job).gradeText(text); },
        [this](GradedAnswer answer) {
            settledEntries().restore(m_pastedAnswer.emplace(std::move(answer)));
            showChosen(false);
            const MarkedEntry* mistake = m_pastedAnswer->marking.firstMistake();
            if (!mistake || mistake->line == 0)
                return;
            QTextEdit::ExtraSelection first{QTextCursor(m_pasted->document()->findBlockByNumber(mistake->line - 1)),
                                            {}};
            first.format.setBackground(currentTheme().alarmSoft);
            first.format.setProperty(QTextFormat::FullWidthSelection, true);
            m_pasted->setExtraSelections({first});
        },
        [this](const QString& why) { showFault(why); });
}

bool MarkingDialog::chooseFiles() {
    const QStringList paths = QFileDialog::getOpenFileNames(
        isVisible() ? this : parentWidget(), Tr::tr("Choose the answers"), {},
        Tr::tr("Answers") + " (*.zip *.xlsx *.ods *.csv *.tsv *.txt *.md *.tex);;" + Tr::tr("All files") + " (*)");
    if (!paths.isEmpty())
        markFiles(paths);
    return !paths.isEmpty();
}

void MarkingDialog::chooseFolder() {
    if (const QString folder = QFileDialog::getExistingDirectory(this, Tr::tr("Choose the answers"));
        !folder.isEmpty())
        markFiles({folder});
}

void MarkingDialog::markFiles(const QStringList& paths) {
    m_paths = paths;
    m_task.start(
        Tr::tr("Marking…"),
        [target = m_target->target(), paths, settled = settledEntries()](Job* job) {
            GradeBook book{target.grader(job).gradeAll(submissionsAt(paths)), !target.variants.paths.empty()};
            const QDir home = QFileInfo(paths.front()).absoluteDir();
            for (GradedAnswer& answer : book.answers) {
                settled.restore(answer);
                answer.file = home.relativeFilePath(answer.file);
            }
            return book;
        },
        [this](GradeBook book) {
            const QSignalBlocker quiet(m_class);
            m_book = std::move(book);
            m_class->showBook(m_book);
            showPage(true);
            refresh();
        },
        [this](const QString& why) { showFault(why); });
}

void MarkingDialog::saveMarks() {
    if (const auto path =
            chooseSavePath(this, Tr::tr("Marks"), {FileKind::workbook(), FileKind::of(ExportFormat::Csv)}))
        attemptExport(this, [&] { writeFileAtomically(*path, m_book.fileFor(*path)); });
}

void MarkingDialog::saveFeedback() {
    const QString folder =
        QFileDialog::getExistingDirectory(this, Tr::tr("Choose a folder for the feedback pages"));
    if (folder.isEmpty())
        return;
    attemptExport(this, [&] {
        const auto work = [book = m_book](const Progress& progress) { return feedbackPages(book, progress); };
        if (const std::optional<FeedbackPages> pages = awaited(this, Tr::tr("Exporting…"), work)) {
            writeFeedback(*pages, folder);
            m_overview->setText(fill(Tr::tr("Saved a page for each answer, and summary.html, in %1."),
                                     QDir::toNativeSeparators(folder)));
        }
    });
}

void MarkingDialog::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void MarkingDialog::dropEvent(QDropEvent* event) {
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    if (!paths.isEmpty())
        markFiles(paths);
}

} // namespace hopstep
