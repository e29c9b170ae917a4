#pragma once

#include "ui/document/workspace.h"

#include <QFrame>

class QLabel;
class QTextBrowser;

namespace hopstep {

/// The step in words, and under it the lesson's note. Its height does not change from step to step, so that the
/// canvas above stands still.
class SentenceBox : public QWidget {
public:
    SentenceBox(Workspace& workspace, int side);

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }
    void resizeEvent(QResizeEvent* /*event*/) override { refresh(); }

private:
    void refresh();
    void refreshNote();

    Workspace& m_workspace;
    int m_side;
    QFrame* m_frame;
    QTextBrowser* m_text;
    QLabel* m_note;
};

} // namespace hopstep
