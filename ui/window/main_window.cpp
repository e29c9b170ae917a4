#include "ui/window/main_window.h"

#include "ui/canvas/canvas_menu.h"
#include "ui/document/clipboard_edits.h"
#include "ui/lessons/lessons_menu.h"
#include "ui/panels/links_panel.h"
#include "ui/panels/run_panels.h"
#include "ui/panels/sentence_box.h"
#include "ui/practice/practice_menu.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/window/focus_keys.h"
#include "ui/window/menus.h"
#include "ui/window/options_menu.h"
#include "ui/window/presenter_bar.h"
#include "ui/window/stage.h"
#include "ui/window/step_bar.h"
#include "ui/window/tool_bar.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QSplitter>
#include <QStackedWidget>

namespace hopstep {

MainWindow::MainWindow(Workspace& workspace)
    : m_workspace(workspace), m_files(new Files(workspace, this)), m_banner(new Banner), m_standing(new Banner),
      m_visiting(new Banner(false)), m_splitter(new QSplitter), m_side(new QStackedWidget),
      m_runPanels(new RunPanels(workspace)) {
    setAcceptDrops(true);
    setMinimumSize(820, 480);
    new FocusKeys(this);
    m_stages[0] = addStage(0);
    buildMenus();
    setCentralWidget(buildCentre());

    auto* escapeAction = new QAction(Tr::tr("Put away, or leave Present"), this);
    escapeAction->setShortcut(Qt::Key_Escape);
    connect(escapeAction, &QAction::triggered, this, &MainWindow::escape);
    addAction(escapeAction);

    Document& document = workspace.document();
    connect(&workspace, &Workspace::noticed, m_banner, &Banner::present);
    connect(&workspace, &Workspace::changed, this, &MainWindow::refreshSides);
    connect(&workspace, &Workspace::activityChanged, this, &MainWindow::refreshPanels);
    connect(&document, &Document::changed, this, &MainWindow::refreshTitle);
    connect(&document, &Document::saved, this, &MainWindow::refreshTitle);
    refreshTitle();
    refreshPanels();
    refreshSides();
    canvas().setFocus();
}

MainWindow::~MainWindow() {
    // Children are deleted after this object's members are gone, and some send signals as they go.
    m_workspace.disconnect(this);
    m_workspace.document().disconnect(this);
    m_workspace.fileTask().cancel();
    delete takeCentralWidget();
}

void MainWindow::buildMenus() {
    const auto menu = [this](const QString& title) {
        return MenuBuilder(menuBar()->addMenu(title), this, m_workspace);
    };
    buildFileMenu(menu(Tr::tr("&File")), *this, m_actions);
    buildEditMenu(menu(Tr::tr("&Edit")), *this, m_actions);
    buildViewMenu(menu(Tr::tr("&View")), *this, m_actions);
    buildRunMenu(menu(Tr::tr("&Run")), *this, m_actions);
    buildLessonsMenu(menu(Tr::tr("&Lessons")), *this);
    buildPracticeMenu(menu(Tr::tr("&Practice")), *this);
    buildHelpMenu(menu(Tr::tr("&Help")), *this);
    QLabel* title = makeLabel({}, "muted");
    title->setContentsMargins(0, 3, 10, 0);
    title->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    title->setFixedWidth(380);
    title->setFont(typeface(13));
    menuBar()->setCornerWidget(title);
}

QWidget* MainWindow::buildCentre() {
    m_toolBar = new ToolBar(m_workspace, m_actions);
    m_stepBar = new StepBar(m_workspace, m_actions);
    m_presenterBar = new PresenterBar(m_workspace, m_actions.play, this, [this] { setPresenting(false); });
    m_wideSentence = makeFrame("paper");
    makeLayout(m_wideSentence, QBoxLayout::TopToBottom, {16, 10, 16, 10})
        ->addWidget(new SentenceBox(m_workspace, 0));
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
    progress->addWidget(new ProgressStrip(m_workspace.fileTask(), [this] { m_workspace.fileTask().cancel(); }), 0,
                        Qt::AlignHCenter);
    progress->addWidget(new ProgressStrip(m_workspace.runTask(), [this] { m_workspace.cancelRun(); }), 0,
                        Qt::AlignHCenter);
    progress->addStretch();

    auto* centre = new QWidget;
    QBoxLayout* column = makeLayout(centre, QBoxLayout::TopToBottom);
    for (QWidget* part : std::initializer_list<QWidget*>{m_toolBar, m_standing, m_visiting, m_banner, m_splitter,
                                                         m_wideSentence, m_stepBar, m_presenterBar})
        column->addWidget(part, part == m_splitter ? 1 : 0);
    return centre;
}

Stage* MainWindow::addStage(int side) {
    auto* stage = new Stage(m_workspace, side);
    stage->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_splitter->insertWidget(side, stage);
    connect(&stage->canvas(), &Canvas::menuWanted, this,
            [this, stage](const Hit& hit, QPointF position) { showCanvasMenu(stage->canvas(), hit, position); });
    return stage;
}

Canvas& MainWindow::canvas() const {
    return m_stages[0]->canvas();
}

void MainWindow::showCanvasMenu(Canvas& clicked, const Hit& hit, QPointF position) {
    m_workspace.playback().setPlaying(false);
    QMenu* menu = makePopupMenu(&clicked);
    const auto showProperties = [this](LinkEnds link) {
        setPresenting(false);
        showLinks(true);
        m_linksPanel->showLink(link);
    };
    if (!fillCanvasMenu(menu, clicked, hit, position, showProperties)) {
        menu->addActions(m_actions.exports.mid(0, 2));
        menu->addAction(Tr::tr("Paste"), this, [this] { paste(m_workspace); });
        menu->addSeparator();
        menu->addMenu(Tr::tr("Algorithm"))->addActions(m_actions.algorithms);
        fillOptionsMenu(menu->addMenu(Tr::tr("Options")), m_workspace, this);
    }
    menu->popup(clicked.mapToGlobal(position.toPoint()));
}

void MainWindow::escape() {
    if (m_presenting)
        setPresenting(false);
    m_workspace.setTool(Tool::Select);
    m_workspace.dismiss();
    canvas().setFocus();
}

void MainWindow::refreshTitle() {
    Document& document = m_workspace.document();
    setWindowTitle(document.title().replace("[*]", "[*][*]") + "[*] – Hopstep");
    setWindowModified(document.hasUnsavedWork());
    auto* label = static_cast<QLabel*>(menuBar()->cornerWidget());
    label->setText(label->fontMetrics().elidedText(
        isWindowModified() ? fill(Tr::tr("%1 (edited)"), document.title()) : document.title(), Qt::ElideMiddle,
        label->width() - 14));
    if (document.isVisiting() == m_visiting->isHidden())
        m_visiting->present(
            !document.isVisiting()
                ? Notice()
                : Notice{fill(Tr::tr("This is Dijkstra on %1. Changes made here are not kept."), document.title()),
                         false,
                         {{Tr::tr("Back to link state"), [&document] { document.goHome(); }}}});
}

void MainWindow::refreshSides() {
    const bool twin = m_workspace.twin() != Twin::None;
    if (std::exchange(m_arrangedFor, std::pair(twin, m_presenting)) == std::pair(twin, m_presenting))
        return;
    if (twin && !m_stages[1])
        m_stages[1] = addStage(1);
    if (m_stages[1])
        m_stages[1]->setVisible(twin);
    for (Stage* stage : m_stages)
        if (stage)
            stage->setPresenting(m_presenting, !m_presenting || twin);
    m_wideSentence->setVisible(m_presenting && !twin);
    // The splitter takes these as proportions.
    QList<int> shares = twin ? QList{3600, 3600, 2800} : m_presenting ? QList{5400, 0, 4600} : QList{5800, 0, 4200};
    if (!m_stages[1])
        shares.removeAt(1);
    m_splitter->setSizes(shares);
    emit m_workspace.fitWanted();
}

void MainWindow::refreshPanels() {
    if (m_activityPanel) {
        m_side->removeWidget(m_activityPanel);
        m_activityPanel->deleteLater();
        m_activityPanel = nullptr;
    }
    if (Activity* activity = m_workspace.activity()) {
        setPresenting(false);
        m_activityPanel = activity->createPanel();
        m_side->addWidget(m_activityPanel);
    }
    m_side->setCurrentWidget(m_activityPanel                 ? m_activityPanel.get()
                             : m_showsLinks && !m_presenting ? static_cast<QWidget*>(m_linksPanel)
                                                             : m_runPanels);
    m_stepBar->setVisible(!m_activityPanel && !m_presenting);
}

void MainWindow::showLinks(bool shown) {
    if (shown && !m_linksPanel) {
        m_linksPanel = new LinksPanel(m_workspace);
        m_side->addWidget(m_linksPanel);
        connect(m_linksPanel, &LinksPanel::closeWanted, this, [this] { showLinks(false); });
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
    m_workspace.setTool(Tool::Select);
    m_workspace.select({});
    m_workspace.notify({});
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
    if (!m_workspace.activity())
        refreshPanels();
    m_runPanels->setPresenting(presenting);
    m_presenterBar->setActive(presenting);
    canvas().setFocus();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_files->mayDiscard());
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
        QTimer::singleShot(0, this, [this, path = data->urls().value(0).toLocalFile()] { m_files->open(path); });
    else
        paste(m_workspace, data);
    event->acceptProposedAction();
}

} // namespace hopstep
