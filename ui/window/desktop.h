#pragma once

#include "ui/document/recovery.h"
#include "ui/window/main_window.h"
#include "ui/window/typing_guard.h"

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

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void buildWindow();
    void openWhenFree(const QString& path);
    void changeLanguage(const QString& code);
    void showRecoveryOffer();

    Workspace m_workspace;
    TypingGuard m_typingGuard{m_workspace.editor};
    Recovery m_recovery;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace hopstep
