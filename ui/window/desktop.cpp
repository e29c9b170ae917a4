#include "ui/window/desktop.h"

#include "core/practice/lessons.h"
#include "core/report/language.h"
#include "ui/base/faults.h"
#include "ui/widgets/banner.h"
#include "ui/window/preferences.h"

#include <QFileInfo>
#include <QFileOpenEvent>
#include <QLocale>
#include <QScreen>
#include <QSettings>
#include <QTimer>

namespace hopstep {

Desktop::Desktop(const QString& source, const QString& recoveryFolder)
    : m_recovery(m_workspace.document, recoveryFolder) {
    useLanguage(preferences::language());
    applyAppearance(preferences::appearance());
    m_workspace.attention.setAnimated(preferences::isAnimated());
    buildWindow();
    // The frame's size is not known yet. Without room for it the step bar would lie below the screen.
    constexpr QSize roomForFrame(8, 40);
    if (!m_window->restoreGeometry(QSettings().value("geometry").toByteArray()))
        m_window->resize(QSize(1440, 900).boundedTo(m_window->screen()->availableSize() - roomForFrame));
    m_window->setWindowState(m_window->windowState() & ~Qt::WindowFullScreen);
    listen(&m_recovery, &Recovery::failed, this, m_workspace.editor.failure());

    if (!source.isEmpty()) {
        m_workspace.document.reset({}, {}); // It is what the window shows if the file is refused.
        m_window->files().open(source);
    } else {
        // The first screen is the plain example; its scenes are for those who open it as a lesson.
        Scenario example = openScenario("lesson:dijkstra").scenario;
        example.notes = {};
        example.scenes.clear();
        m_workspace.document.reset(std::move(example), {});
        if (preferences::takeFirstStart())
            m_workspace.editor.notify(
                {Tr::tr("Press → to step, and click any number to see why. Double-click to add a "
                        "router, and drag from its rim to link it.")});
    }
    m_window->show();
    listen(&m_recovery, &Recovery::leftoverChanged, this, &Desktop::showRecoveryOffer);
    m_recovery.patrol();
    QCoreApplication::instance()->installEventFilter(this);
}

Desktop::~Desktop() {
    QSettings().setValue("geometry", m_window->saveGeometry());
}

bool Desktop::eventFilter(QObject* /*watched*/, QEvent* event) {
    // A double-click in the Finder, or a drop on the Dock's icon, comes as this and not as an argument.
    if (event->type() != QEvent::FileOpen)
        return false;
    openWhenFree(static_cast<QFileOpenEvent*>(event)->file());
    return true;
}

void Desktop::openWhenFree(const QString& path) {
    constexpr int pause = 200;
    // A dialog that is up works on the open scenario, which must not be replaced under it.
    if (QApplication::activeModalWidget())
        QTimer::singleShot(pause, this, guarded([this, path] { openWhenFree(path); }));
    else if (m_workspace.editor.finishTyping(nullptr))
        m_window->files().open(path);
}

void Desktop::buildWindow() {
    m_window = std::make_unique<MainWindow>(m_workspace);
    listen(m_window.get(), &MainWindow::closed, &m_recovery, &Recovery::discard);
    // Queued, because the menu that sends it goes with the window.
    listen(m_window.get(), &MainWindow::languageChosen, this, &Desktop::changeLanguage, Qt::QueuedConnection);
}

void Desktop::changeLanguage(const QString& code) {
    preferences::setLanguage(code);
    // What the user has saved is the user's text, even if it began as a lesson.
    const Document& document = m_workspace.document;
    const QString lesson = document.origin().path.isEmpty() ? lessonTitled(document.kept()->title) : QString();
    const Scenario before = lesson.isEmpty() ? Scenario() : openLesson(lesson);
    useLanguage(code);
    if (!lesson.isEmpty())
        m_workspace.document.reword(
            [&before, after = openLesson(lesson)](Scenario& scenario) { rewordLesson(scenario, before, after); });

    // The old window stays until the new one is up, or the program would end with its last window.
    const std::unique_ptr<MainWindow> old = std::move(m_window);
    buildWindow();
    m_window->restoreGeometry(old->saveGeometry());
    if (!old->isMaximized())
        m_window->setGeometry(old->geometry());
    if (old->showsLinks())
        m_window->showLinks(true);
    m_window->show();
    m_window->activateWindow();
    showRecoveryOffer();
    emit m_workspace.display.changed();
}

void Desktop::showRecoveryOffer() {
    const RecoveryFile* leftover = m_recovery.leftover();
    if (!leftover) {
        m_window->standingBanner().present({});
        return;
    }
    const auto restore = [this] {
        if (m_window->files().mayDiscard())
            m_recovery.restoreLeftover();
    };
    const QString name = leftover->origin().name;
    const QString time = QLocale().toString(QFileInfo(leftover->path()).lastModified(), QLocale::ShortFormat);
    m_window->standingBanner().present(
        {name.isEmpty() ? fill(Tr::tr("Hopstep did not close properly, and unsaved work from %1 was kept."), time)
                        : fill(Tr::tr("Hopstep did not close properly, and unsaved work on “%1” from %2 was kept."),
                               name, time),
         false,
         {{Tr::tr("Restore it"), restore}, {Tr::tr("Discard it"), [this] { m_recovery.discardLeftover(); }}}});
}

} // namespace hopstep
