#include "ui/practice/practice_menu.h"

#include "ui/practice/marking_dialog.h"
#include "ui/practice/practice_activity.h"
#include "ui/practice/worksheet_dialog.h"
#include "ui/window/main_window.h"

#include <QFileInfo>

namespace hopstep {
namespace {

void makeExercise(MainWindow& window) {
    Workspace& workspace = window.workspace();
    auto* dialog = new WorksheetDialog(workspace.scenario().options.algorithm == Algorithm::DistanceVector
                                           ? Topic::DistanceVector
                                           : Topic::Dijkstra,
                                       &window);
    QObject::connect(dialog, &QDialog::finished, &window, [dialog, &window, &workspace] {
        dialog->deleteLater();
        if (const std::optional<Scenario> exercise = dialog->toOpen()) {
            window.files().startWith(*exercise);
            if (workspace.scenario() == *exercise)
                PracticeActivity::begin(workspace, exercise->options.algorithm);
        } else if (!dialog->written().isEmpty()) {
            MarkingTargetBox::remember(dialog->written().last());
            QStringList names;
            for (const QString& path : dialog->written())
                names << QFileInfo(path).fileName();
            workspace.notify({fill(Tr::tr("Saved %1."), listOf(names, 4))});
        }
    });
    dialog->open();
}

void markAnswers(MainWindow& window, bool fromFiles) {
    auto* dialog = new MarkingDialog(window.workspace().document(), &window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    if (!fromFiles)
        dialog->offerClipboard();
    if (!fromFiles || dialog->chooseFiles())
        dialog->open();
    else
        delete dialog;
}

} // namespace

void buildPracticeMenu(const MenuBuilder& menu, MainWindow& window) {
    Workspace& workspace = window.workspace();
    const auto practising = [&workspace] { return dynamic_cast<PracticeActivity*>(workspace.activity()); };
    // Marking would tell the answers, so it too waits until practice is over.
    const auto isReady = [&workspace] { return !workspace.activity() && workspace.network().linkCount() > 0; };
    menu.add(
        "practiseDijkstra", Tr::tr("Practise &Dijkstra"), {},
        [&workspace] { PracticeActivity::begin(workspace, Algorithm::Dijkstra); }, isReady);
    menu.add(
        "practiseVectors", Tr::tr("Practise distance &vector"), {},
        [&workspace] { PracticeActivity::begin(workspace, Algorithm::DistanceVector); }, isReady);
    menu.add(
        "stopPractice", Tr::tr("&Stop practising"), {}, [practising] { practising()->end(); },
        [practising] { return practising() != nullptr; });
    menu.separator();
    menu.add("exercise", Tr::tr("Make an &exercise or worksheets…"), {}, [&window] { makeExercise(window); });
    menu.separator();
    menu.add(
        "markPasted", Tr::tr("&Mark a pasted table…"), {Qt::CTRL | Qt::Key_K},
        [&window] { markAnswers(window, false); }, isReady);
    menu.add(
        "markFiles", Tr::tr("Mark answer &files…"), {}, [&window] { markAnswers(window, true); }, isReady);
}

} // namespace hopstep
