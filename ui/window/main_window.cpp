#include "ui/window/main_window.h"

#include "core/network/domains.h"
#include "core/report/sentences.h"
#include "ui/base/faults.h"
#include "ui/canvas/canvas_menu.h"
#include "ui/lessons/scene_banner.h"
#include "ui/lessons/scene_strip.h"
#include "ui/panels/links_panel.h"
#include "ui/panels/run_panels.h"
#include "ui/panels/sentence_box.h"
#include "ui/panels/standing_warning.h"
#include "ui/theme/font_gaps.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/window/focus_keys.h"
#include "ui/window/menus.h"
#include "ui/window/options_menu.h"
#include "ui/window/presenter_bar.h"
#include "ui/window/run_pane.h"
#include "ui/window/step_bar.h"
#include "ui/window/tool_bar.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QSplitter>
#include <QStackedWidget>

namespace hopstep {

MainWindow::MainWindow(Workspace& workspace)
    : m_workspace(workspace), m_files(new Files(workspace.editor, workspace.lecture, this)), m_banner(new Banner),
      m_standing(new Banner), m_scratchBanner(new Banner(false)),
      m_sceneBanner(new SceneBanner(workspace.display, workspace.lecture, workspace.editor)),
      m_sceneStrip(new SceneStrip(workspace.display, workspace.lecture, workspace.editor)),
      m_splitter(new QSplitter), m_side(new QStackedWidget),
      m_runPanels(new RunPanels(workspace.display, workspace.attention, workspace.playback, workspace.editor)) {
    setAcceptDrops(true);
    setMinimumSize(820, 480);
    new FocusKeys(this);
    m_panes[0] = addPane(0);
    buildMenus();
    setCentralWidget(buildCentre());

    auto* escapeAction = new QAction(Tr::tr("Put away, or leave Present"), this);
    escapeAction->setShortcut(Qt::Key_Escape);
    listen(escapeAction, &QAction::triggered, this, &MainWindow::escape);
    addAction(escapeAction);

    Document& document = workspace.document;
    listen(&workspace.notices, &Notices::told, m_banner, &Banner::present);
    listen(&workspace.display, &Display::changed, this, &MainWindow::refreshSides);
    listen(&workspace.activities, &Activities::swapped, this, &MainWindow::refreshPanels);
    listen(&document, &Document::changed, this, &MainWindow::refreshTitle);
    listen(&document, &Document::fileChanged, this, &MainWindow::refreshTitle);
    listen(m_files, &Files::imported, &workspace.display, &Display::changed);
    refreshTitle();
    refreshPanels();
    refreshSides();
    canvas().setFocus();
}

MainWindow::~MainWindow() {
    // Children are deleted after this object's members are gone, and some send signals as they go.
    for (QObject* part :
         std::initializer_list<QObject*>{&m_workspace.document, &m_workspace.display, &m_workspace.activities})
        part->disconnect(this);
    m_workspace.editor.task().cancel();
    delete takeCentralWidget();
}

void MainWindow::buildMenus() {
    const auto menu = [this](const QString& title) {
        return MenuBuilder(menuBar()->addMenu(title), this, m_workspace.display);
    };
    buildFileMenu(menu(Tr::tr("&File")), *this, m_actions);
    buildEditMenu(menu(Tr::tr("&Edit")), *this, m_actions);
    buildViewMenu(menu(Tr::tr("&View")), *this, m_actions);
    buildRunMenu(menu(Tr::tr("&Run")), *this, m_actions);
    buildLessonsMenu(menu(Tr::tr("&Lessons")), *this);
    buildPracticeMenu(menu(Tr::tr("&Practice")), *this);
    buildHelpMenu(menu(Tr::tr("&Help")), *this);
    keepEntriesInPlace(*menuBar());
    QLabel* title = makeLabel({}, "muted");
    title->setContentsMargins(0, 3, 10, 0);
    title->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    title->setFixedWidth(380);
    title->setFont(typeface(13));
    menuBar()->setCornerWidget(title);
}

QWidget* MainWindow::buildCentre() {
    Display& display = m_workspace.display;
    m_toolBar = new ToolBar(display, m_workspace.attention, m_workspace.editor, m_actions,
                            [this](QMenu* menu) { fillOptionsMenu(menu, m_workspace, canvas()); });
    m_stepBar = new StepBar(display, m_workspace.playback, m_workspace.editor, m_actions);
    m_presenterBar = new PresenterBar(display, m_workspace.playback, m_workspace.attention, m_actions.play, this,
                                      [this] { setPresenting(false); });
    m_wideSentence = makeFrame("paper");
    makeLayout(m_wideSentence, QBoxLayout::TopToBottom, {16, 6, 16, 8})
        ->addWidget(new SentenceBox(display, m_workspace.attention, std::nullopt));
    listen(m_sceneStrip, &SceneStrip::added, m_sceneBanner, &SceneBanner::edit);
    m_pickerAnchor = new QWidget(&canvas());
    m_pickerAnchor->setGeometry(20, 48, 1, 1);
    m_banner->setObjectName("banner");
    m_standing->setObjectName("standingBanner");

    m_side->addWidget(m_runPanels);
    m_side->setMinimumWidth(300);
    m_side->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_splitter->addWidget(m_side);
    m_splitter->setHandleWidth(1);
    m_splitter->setChildrenCollapsible(false);

    auto* progress = new QVBoxLayout(&canvas());
    progress->setContentsMargins(0, 56, 0, 0);
    progress->addWidget(
        new ProgressStrip(m_workspace.editor.task(), [this] { m_workspace.editor.task().cancel(); }), 0,
        Qt::AlignHCenter);
    progress->addWidget(new ProgressStrip(m_workspace.run.task(), [this] { m_workspace.run.cancel(); }), 0,
                        Qt::AlignHCenter);
    progress->addStretch();

    auto* cycleWarning = new StandingWarning("cycleWarning", m_workspace.document, [](const Scenario& scenario) {
        return customerCycleNote(scenario.policies);
    });
    auto* fontWarning = new StandingWarning("fontWarning", m_workspace.document, fontGapNote);

    auto* centre = new QWidget;
    QBoxLayout* column = makeLayout(centre, QBoxLayout::TopToBottom);
    for (QWidget* part : std::initializer_list<QWidget*>{m_toolBar, m_standing, m_scratchBanner, cycleWarning,
                                                         fontWarning, m_banner, m_splitter, m_wideSentence,
                                                         m_sceneStrip, m_stepBar, m_presenterBar})
        column->addWidget(part, part == m_splitter ? 1 : 0);
    return centre;
}

RunPane* MainWindow::addPane(int side) {
    auto* pane = new RunPane(m_workspace.display, m_workspace.attention, m_workspace.editor, side);
    pane->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_splitter->insertWidget(side, pane);
    listen(&pane->canvas(), &Canvas::menuWanted, this,
           [this, pane](const Hit& hit, QPointF position) { showCanvasMenu(pane->canvas(), hit, position); });
    return pane;
}

Canvas& MainWindow::canvas() const {
    return m_panes[0]->canvas();
}

void MainWindow::showCanvasMenu(Canvas& clicked, const Hit& hit, QPointF position) {
    m_workspace.playback.setPlaying(false);
    QMenu* menu = makePopupMenu(&clicked);
    const auto showProperties = [this](LinkEnds link) {
        setPresenting(false);
        showLinks(true);
        m_linksPanel->showLink(link);
    };
    if (!fillCanvasMenu(menu, clicked, hit, position, showProperties)) {
        menu->addActions(m_actions.exports.mid(0, 2));
        addItem(menu, Tr::tr("Paste"), [this] { m_workspace.editor.paste(); });
        menu->addSeparator();
        menu->addMenu(Tr::tr("Algorithm"))->addActions(m_actions.algorithms);
        fillOptionsMenu(menu->addMenu(Tr::tr("Options")), m_workspace, canvas());
    }
    menu->popup(clicked.mapToGlobal(position.toPoint()));
}

void MainWindow::escape() {
    if (m_presenting)
        return setPresenting(false);
    m_workspace.attention.setTool(Tool::Select);
    m_workspace.attention.dismiss();
    canvas().setFocus();
}

void MainWindow::refreshTitle() {
    Document& document = m_workspace.document;
    setWindowTitle(document.title().replace("[*]", "[*][*]") + "[*] – Hopstep");
    setWindowModified(document.hasUnsavedWork());
    auto* label = static_cast<QLabel*>(menuBar()->cornerWidget());
    label->setText(label->fontMetrics().elidedText(
        isWindowModified() ? fill(Tr::tr("%1 (edited)"), document.title()) : document.title(), Qt::ElideMiddle,
        label->width() - 14));
    if (document.isScratchOpen() == m_scratchBanner->isHidden())
        m_scratchBanner->present(
            !document.isScratchOpen()
                ? Notice()
                : Notice{fill(Tr::tr("This is %1 on %2. Changes made here are not kept."),
                              translated(m_workspace.display.protocol().name), document.title()),
                         false,
                         {{Tr::tr("Back to the whole network"), [&document] { document.closeScratch(); }}}});
}

void MainWindow::resizeEvent(QResizeEvent* event) {
    QMainWindow::resizeEvent(event);
    refreshSides();
}

void MainWindow::refreshSides() {
    constexpr int roomForThreeColumns = 1200;
    const bool two = m_workspace.display.isSideBySide();
    // Two maps with clouds need all of a narrow window.
    const Network& network = m_workspace.display.network();
    m_side->setHidden(two && width() < roomForThreeColumns && m_side->currentWidget() == m_runPanels &&
                      (hasSystems(network) || hasAreas(network)));
    if (std::exchange(m_arrangedFor, std::pair(two, m_presenting)) == std::pair(two, m_presenting))
        return;
    if (two && !m_panes[1])
        m_panes[1] = addPane(1);
    if (m_panes[1])
        m_panes[1]->setVisible(two);
    for (RunPane* pane : m_panes)
        if (pane)
            pane->setPresenting(m_presenting);
    m_wideSentence->setVisible(m_presenting || two);
    // The scene's words stand over the canvas or, where that is narrow, over all.
    auto* column = static_cast<QBoxLayout*>(centralWidget()->layout());
    column->removeWidget(m_sceneBanner);
    if (m_presenting || two)
        column->insertWidget(column->indexOf(m_splitter), m_sceneBanner);
    else
        m_panes[0]->addAbove(m_sceneBanner);
    m_sceneBanner->refresh();
    // The splitter takes these as proportions.
    QList<int> shares = two ? QList{3600, 3600, 2800} : m_presenting ? QList{5400, 0, 4600} : QList{5800, 0, 4200};
    if (!m_panes[1])
        shares.removeAt(1);
    m_splitter->setSizes(shares);
    emit m_workspace.attention.areaWanted();
}

void MainWindow::refreshPanels() {
    if (m_activityPanel) {
        m_side->removeWidget(m_activityPanel);
        m_activityPanel->deleteLater();
        m_activityPanel = nullptr;
    }
    if (Activity* activity = m_workspace.display.activity()) {
        setPresenting(false);
        m_activityPanel = activity->createPanel();
        m_side->addWidget(m_activityPanel);
    }
    m_side->setCurrentWidget(m_activityPanel                 ? m_activityPanel.get()
                             : m_showsLinks && !m_presenting ? static_cast<QWidget*>(m_linksPanel)
                                                             : m_runPanels);
    m_stepBar->setVisible(!m_activityPanel && !m_presenting);
    refreshSides();
}

void MainWindow::showLinks(bool shown) {
    if (shown && !m_linksPanel) {
        m_linksPanel = new LinksPanel(m_workspace.attention, m_workspace.editor);
        m_side->addWidget(m_linksPanel);
        listen(m_linksPanel, &LinksPanel::closeWanted, this, [this] { showLinks(false); });
    }
    m_showsLinks = shown;
    refreshPanels();
    (shown ? static_cast<QWidget*>(m_linksPanel) : &canvas())->setFocus();
}

void MainWindow::setPresenting(bool presenting) {
    if (std::exchange(m_presenting, presenting) == presenting)
        return;
    menuBar()->setVisible(!presenting);
    m_toolBar->setVisible(!presenting);
    m_sceneStrip->hide();
    m_workspace.attention.setTool(Tool::Select);
    m_workspace.attention.select({});
    m_workspace.editor.notify({});
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
    if (!m_workspace.display.activity())
        refreshPanels();
    m_runPanels->setPresenting(presenting);
    m_presenterBar->setActive(presenting);
    canvas().setFocus();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_files->mayDiscard());
    if (event->isAccepted())
        emit closed();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    const QMimeData* data = event->mimeData();
    if (data->hasUrls() ? data->urls().value(0).isLocalFile() : looksLikeNetwork(data->text()))
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    const QMimeData* data = event->mimeData();
    // Later, so that a question about unsaved work does not hold up the program that the file was dragged from.
    if (data->hasUrls())
        QTimer::singleShot(0, this,
                           guarded([this, path = data->urls().value(0).toLocalFile()] { m_files->open(path); }));
    else
        m_workspace.editor.paste(data);
    event->acceptProposedAction();
}

} // namespace hopstep
