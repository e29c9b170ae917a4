#pragma once

#include "ui/document/recovery.h"
#include "ui/window/main_window.h"

namespace hopstep {

/// The running program: a workspace, its window, and the recovery of lost work.
class Desktop : public QObject {
public:
    /// Opens the source, or else the book's example.
    explicit Desktop(const QString& source, const QString& recoveryFolder = Recovery::defaultFolder());
    ~Desktop() override;

    Workspace& workspace() { return m_workspace; }
    MainWindow& window() { return *m_window; }

private:
    void offerRecovery();

    Workspace m_workspace;
    Recovery m_recovery;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace hopstep
