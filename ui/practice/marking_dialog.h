#pragma once

#include "core/practice/marking.h"
#include "ui/document/task.h"

#include <QDialog>

class QPlainTextEdit;
class QPushButton;
class QStackedWidget;
class QTextBrowser;

namespace hopstep {

class TableView;

/// Marks a table as it is pasted or typed, or many answer files at once.
class MarkingDialog : public QDialog {
public:
    MarkingDialog(std::shared_ptr<const Scenario> scenario, QWidget* parent);

    /// Asks for answer files. False if the user chooses none.
    bool chooseFiles();
    void markFiles(const QStringList& paths);
    /// Takes the clipboard's text if it is a table for this network.
    void offerClipboard();

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void markPasted();
    void showMarking(const Marking& marks);
    void showFault(const QString& why);
    void showPage(bool files);
    void saveMarks();

    std::shared_ptr<const Scenario> m_scenario;
    std::vector<Marking> m_files;
    Task m_task;
    QStackedWidget* m_pages;
    QPlainTextEdit* m_pasted;
    TableView* m_marks;
    QTextBrowser* m_result;
    QPushButton* m_paste;
    QPushButton* m_save;
};

} // namespace hopstep
