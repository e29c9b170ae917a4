#pragma once

#include "ui/document/recovery.h"
#include "ui/window/composition_guard.h"
#include "ui/window/main_window.h"

namespace hopstep {

/// The running program: a workspace, its window, and the recovery of lost work.
class Desktop : public QObject {
public:
    /// Opens the source, or else the book's example.
    explicit Desktop(const QString& source, const QString& recoveryFolder = Recovery::defaultFolder());
    ~Desktop() override;

    Workspace& workspace() { return m_workspace; }
    /// A change of language puts another window in this one's place.
    MainWindow& window() { return *m_window; }

private:
    void buildWindow();
    void changeLanguage(const QString& code);
    void offerRecovery();
    void showRecoveryOffer();

    CompositionGuard m_compositionGuard;
    Workspace m_workspace;
    Recovery m_recovery;
    std::optional<QDateTime> m_leftoverWritten;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace hopstep
