#pragma once

#include "ui/canvas/canvas.h"
#include "ui/window/actions.h"
#include "ui/window/files.h"
#include "ui/workspace/workspace.h"

#include <QMainWindow>
#include <QPointer>

class QSplitter;
class QStackedWidget;

namespace hopstep {

class Banner;
class LinksPanel;
class PresenterBar;
class RunPanels;
class RunPane;
class SceneBanner;
class SceneStrip;

/// Puts the parts of the window together. The state is all in the workspace, which must outlive the window.
///
/// A feature plugs in with a function that fills a menu through a MenuBuilder, called from buildMenus(). It opens
/// scenarios through files(), edits through workspace(), and takes over the window with an Activity.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    explicit MainWindow(Workspace& workspace);
    ~MainWindow() override;

    Workspace& workspace() const { return m_workspace; }
    Files& files() const { return *m_files; }
    Canvas& canvas() const;
    /// Where a list of routers that belongs to no button drops down.
    QWidget* pickerAnchor() const { return m_pickerAnchor; }
    /// A second banner, for a matter that other notices must not push away.
    Banner& standingBanner() const { return *m_standing; }

    bool showsLinks() const { return m_showsLinks; }
    void showLinks(bool shown);
    SceneBanner& sceneBanner() const { return *m_sceneBanner; }
    SceneStrip& sceneStrip() const { return *m_sceneStrip; }
    bool isPresenting() const { return m_presenting; }
    void setPresenting(bool presenting);

signals:
    /// One of languageCodes(), or empty for the system's. Only a new window can show it.
    void languageChosen(const QString& code);
    /// The user has closed it, with the work saved or given up.
    void closed();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildMenus();
    QWidget* buildCentre();
    RunPane* addPane(int side);
    void showCanvasMenu(Canvas& canvas, const Hit& hit, QPointF position);
    void escape();
    void refreshTitle();
    void refreshSides();
    void refreshPanels();

    Workspace& m_workspace;
    Files* m_files;
    Actions m_actions;
    QWidget* m_toolBar = nullptr;
    QWidget* m_stepBar = nullptr;
    PresenterBar* m_presenterBar = nullptr;
    Banner* m_banner;
    Banner* m_standing;
    Banner* m_scratchBanner;
    SceneBanner* m_sceneBanner;
    SceneStrip* m_sceneStrip;
    QSplitter* m_splitter;
    std::array<RunPane*, 2> m_panes{};
    QWidget* m_wideSentence = nullptr;
    QWidget* m_pickerAnchor = nullptr;
    QStackedWidget* m_side;
    RunPanels* m_runPanels;
    LinksPanel* m_linksPanel = nullptr;
    QPointer<QWidget> m_activityPanel;
    bool m_showsLinks = false;
    bool m_presenting = false;
    std::optional<std::pair<bool, bool>> m_arrangedFor; ///< Side by side, and presenting.
};

} // namespace hopstep
