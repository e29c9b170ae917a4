#include "ui/export/waiting.h"

#include <QEventLoop>
#include <QFutureWatcher>
#include <QProgressDialog>
#include <QTimer>
#include <QtConcurrentRun>

namespace hopstep {
namespace {

std::exception_ptr thrownBy(const std::function<void(const Progress&)>& work, const Progress& progress) {
    try {
        work(progress);
    } catch (...) {
        return std::current_exception();
    }
    return nullptr;
}

} // namespace

bool waitFor(QWidget* parent, const QString& title, const std::function<void(const Progress&)>& work,
             WorkPlace place) {
    constexpr int ticks = 1000;
    const auto job = std::make_shared<Job>();
    QProgressDialog dialog(title, Tr::tr("Cancel"), 0, 0, parent);
    dialog.setWindowTitle("Hopstep");
    dialog.setWindowModality(Qt::WindowModal);
    dialog.setAutoReset(false);
    QObject::connect(&dialog, &QProgressDialog::canceled, [job] { job->cancel(); });
    QTimer clock;
    QObject::connect(&clock, &QTimer::timeout, &dialog, [&] {
        if (job->isCancelled())
            return;
        dialog.show();
        dialog.setMaximum(job->progress() < 0 ? 0 : ticks);
        dialog.setValue(qRound(std::max(0.0, job->progress()) * ticks));
    });
    clock.start(200);
    // Until the dialog blocks the window, a click could start the same work again.
    const auto keepAlive = [&dialog](QEventLoop::ProcessEventsFlags flags) {
        QEventLoop().processEvents(flags.setFlag(QEventLoop::ExcludeUserInputEvents, !dialog.isVisible()));
    };

    std::exception_ptr thrown;
    if (place == WorkPlace::GuiThread) {
        thrown = thrownBy(work, [&](double share) {
            keepAlive({});
            Job::report(job.get(), share);
        });
    } else {
        // Its end is an event, and so ends the wait for one.
        QFutureWatcher<std::exception_ptr> watcher;
        watcher.setFuture(QtConcurrent::run(
            [work, job] { return thrownBy(work, [job](double share) { Job::report(job.get(), share); }); }));
        while (!watcher.isFinished() && !job->isCancelled())
            keepAlive(QEventLoop::WaitForMoreEvents);
        if (!job->isCancelled())
            thrown = watcher.result();
    }
    if (thrown && !job->isCancelled())
        std::rethrow_exception(thrown);
    return !job->isCancelled();
}

} // namespace hopstep
