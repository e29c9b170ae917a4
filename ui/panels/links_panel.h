#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

class QLineEdit;
class QTableView;

namespace hopstep {

class LinksModel;

/// The network as an editable table, with a row for adding links. All drawing can be done here by keyboard.
class LinksPanel : public QWidget {
    Q_OBJECT
public:
    explicit LinksPanel(Workspace& workspace);
    void showLink(LinkEnds link);

signals:
    void closeWanted();

private:
    void add();
    Selection selectedRows() const;

    Workspace& m_workspace;
    LinksModel* m_model;
    QTableView* m_table;
    std::array<QLineEdit*, 3> m_fields{}; ///< From, to and cost.
};

} // namespace hopstep
