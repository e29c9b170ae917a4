#include "ui/practice/worksheet_dialog.h"

#include "core/report/sentences.h"
#include "ui/base/faults.h"
#include "ui/export/file_chooser.h"
#include "ui/export/waiting.h"
#include "ui/widgets/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QMessageBox>
#include <QSpinBox>

namespace hopstep {

WorksheetDialog::WorksheetDialog(const Topic& topic, QWidget* parent)
    : PreviewDialog(Tr::tr("Make an exercise"), Tr::tr("Save worksheet and key…"), parent), m_topic(new QComboBox),
      m_table(new QComboBox), m_routers(new QSpinBox), m_difficulty(new QComboBox),
      m_ties(new QCheckBox(Tr::tr("With a &tie"))), m_seed(new QSpinBox), m_count(new QSpinBox),
      m_separate(new QCheckBox(Tr::tr("A &file for each variant"))) {
    for (const Topic* each : topics())
        m_topic->addItem(translated(each->name));
    m_topic->setCurrentText(translated(topic.name));
    m_difficulty->addItems({Tr::tr("Easy"), Tr::tr("Medium"), Tr::tr("Hard")});
    m_difficulty->setCurrentIndex(static_cast<int>(ExerciseSpec().difficulty));
    m_seed->setRange(0, INT32_MAX);
    m_seed->setValue(static_cast<int>(freshSeed()));
    m_seed->setObjectName("seed");
    m_table->setObjectName("table");
    m_count->setRange(1, ExerciseSpec::mostVariants);
    m_count->setObjectName("variants");
    m_open = makeButton(Tr::tr("Practise it in the window"), nullptr, [this] {
        m_toOpen = m_variants.front();
        QDialog::accept();
    });
    m_open->setObjectName("practiseExercise");
    m_open->setAutoDefault(false);
    m_form->addRow(Tr::tr("T&opic"), m_topic);
    m_form->addRow(Tr::tr("T&able"), m_table);
    m_form->addRow(Tr::tr("&Routers"), m_routers);
    m_form->addRow(Tr::tr("&Difficulty"), m_difficulty);
    m_form->addRow(QString(), m_ties);
    m_form->addRow(Tr::tr("S&eed"), m_seed);
    m_form->addRow(Tr::tr("&Variants"), m_count);
    m_form->addRow(QString(), m_separate);
    m_form->addRow(QString(), m_open);
    resize(width(), 600); // The notes need their room below this long form.

    followTopic();
    listen(m_topic, &QComboBox::currentIndexChanged, this, &WorksheetDialog::followTopic);
    listen(m_table, &QComboBox::currentIndexChanged, this, &WorksheetDialog::followTable);
    listen(m_difficulty, &QComboBox::currentIndexChanged, this, &WorksheetDialog::regenerate);
    listen(m_ties, &QCheckBox::toggled, this, &WorksheetDialog::regenerate);
    for (QSpinBox* number : {m_routers, m_seed, m_count})
        listen(number, &QSpinBox::valueChanged, this, &WorksheetDialog::regenerate);
}

ExerciseSpec WorksheetDialog::spec() const {
    return {topics()[m_topic->currentIndex()],
            m_routers->value(),
            static_cast<std::uint32_t>(m_seed->value()),
            static_cast<Difficulty>(m_difficulty->currentIndex()),
            m_ties->isChecked(),
            m_count->value(),
            m_table->currentData().toString().toStdString()};
}

void WorksheetDialog::followTopic() {
    const Topic& topic = *spec().topic;
    const QSignalBlocker quietTable(m_table), quietRouters(m_routers);
    m_table->clear();
    for (const TopicTable& table : topic.tables)
        m_table->addItem(translated(table.name), toText(table.key));
    m_table->setEnabled(topic.tables.size() > 1);
    m_routers->setRange(topic.leastRouters, topic.mostRouters);
    m_routers->setValue(topic.usualRouters);
    followTable();
}

void WorksheetDialog::followTable() {
    const QSignalBlocker quiet(m_routers);
    m_routers->setRange(spec().topic->leastRouters, spec().mostRouters());
    regenerate();
}

void WorksheetDialog::regenerate() {
    showPending();
    m_open->setEnabled(false);
    m_separate->setEnabled(m_count->value() > 1);
    m_task.start(
        Tr::tr("Generating…"), [wanted = spec()](Job* job) { return makeExercises(wanted, job); },
        [this](std::vector<Scenario> variants) {
            m_variants = std::move(variants);
            const Scenario& first = m_variants.front();
            QStringList notes;
            if (!first.events.empty())
                notes << fill(Tr::tr("The change: %1."), eventLabel(first.events.front(), first.network));
            notes << (m_variants.size() > 1 ? Tr::tr("This is variant 1. Each student gets a different one.")
                                            : Tr::tr("Another seed gives another network."));
            notes << Tr::tr("The answer key and a scenario file for each variant are saved beside the worksheet.");
            showNetwork(first.network, notes.join("\n\n"), first.policies);
            m_open->setEnabled(true);
        },
        [this](const QString& why) { showFault(why); });
}

void WorksheetDialog::accept() {
    const std::optional<QString> path =
        chooseSavePath(this, Tr::tr("Worksheet"),
                       {FileKind::of(ExportFormat::Pdf), FileKind::workbook(), FileKind::of(ExportFormat::Latex),
                        FileKind::of(ExportFormat::Csv)});
    if (path && saveAs(*path))
        QDialog::accept();
}

bool WorksheetDialog::saveAs(const QString& sheet) {
    const QString ending = QFileInfo(sheet).suffix();
    const ExerciseFiles files{sheet, sheet.chopped(ending.size() + 1) + "-key." + ending, m_separate->isChecked()};
    attemptExport(this, [&] {
        QStringList replaced;
        for (const QString& path : files.paths(static_cast<int>(m_variants.size())))
            if (path != sheet && QFileInfo::exists(path))
                replaced << QFileInfo(path).fileName();
        QMessageBox question(QMessageBox::Question, windowTitle(), fill(Tr::tr("Replace %1?"), listOf(replaced, 4)),
                             QMessageBox::Yes | QMessageBox::No, this);
        question.setTextFormat(Qt::PlainText);
        if (!replaced.isEmpty() && question.exec() != QMessageBox::Yes)
            return;
        const auto work = [files, variants = m_variants, topic = spec().topic](const Progress& progress) {
            return files.contents(variants, *topic, progress);
        };
        if (const std::optional<ExerciseFiles::Contents> contents = awaited(this, Tr::tr("Exporting…"), work))
            m_written = ExerciseFiles::write(*contents);
    });
    return !m_written.paths.isEmpty();
}

} // namespace hopstep
