#include "ui/window/desktop.h"

#include "ui/widgets/banner.h"
#include "ui/window/preferences.h"

#include <QLocale>
#include <QScreen>
#include <QSettings>

namespace hopstep {

Desktop::Desktop(const QString& source, const QString& recoveryFolder)
    : m_recovery(m_workspace.document(), recoveryFolder) {
    applyAppearance(preferences::appearance());
    m_workspace.setAnimated(preferences::isAnimated());
    m_window = std::make_unique<MainWindow>(m_workspace);
    if (!m_window->restoreGeometry(QSettings().value("geometry").toByteArray()))
        m_window->resize(QSize(1440, 900).boundedTo(m_window->screen()->availableSize()));
    m_window->setWindowState(m_window->windowState() & ~Qt::WindowFullScreen);
    connect(&m_recovery, &Recovery::failed, this, [this](const QString& why) { m_workspace.notify({why, true}); });

    if (!source.isEmpty()) {
        m_window->files().open(source);
    } else {
        // The first screen is the plain example; its notes are for those who open it as a lesson.
        Scenario example = openScenario("lesson:dijkstra").scenario;
        example.notes = {};
        m_workspace.document().reset(std::move(example), {});
        if (preferences::takeFirstStart())
            m_workspace.notify({Tr::tr("Press → to step, and click any number to see why. Double-click to add a "
                                       "router, and drag from its rim to link it.")});
    }
    m_window->show();
    offerRecovery();
}

Desktop::~Desktop() {
    QSettings().setValue("geometry", m_window->saveGeometry());
}

void Desktop::offerRecovery() {
    const std::optional<QDateTime> written = m_recovery.claimLeftover();
    if (!written) {
        m_window->standingBanner().present({});
        return;
    }
    const auto restore = [this] {
        try {
            if (!m_window->files().mayDiscard())
                return;
            m_recovery.restoreLeftover();
            offerRecovery();
        } catch (const Error& error) {
            m_workspace.notify({describe(error), true});
        }
    };
    const auto discard = [this] {
        m_recovery.discardLeftover();
        offerRecovery();
    };
    m_window->standingBanner().present(
        {fill(Tr::tr("Hopstep did not close properly, and unsaved work from %1 was kept."),
              QLocale().toString(*written, QLocale::ShortFormat)),
         false,
         {{Tr::tr("Restore it"), restore}, {Tr::tr("Discard it"), discard}}});
}

} // namespace hopstep
