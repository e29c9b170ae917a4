#include "ui/export/export_task.h"

#include "ui/export/file_chooser.h"
#include "ui/figures/exporter.h"

#include <QEventLoop>
#include <QFutureWatcher>
#include <QProgressDialog>
#include <QTimer>
#include <QtConcurrentRun>

namespace hopstep {
namespace {

ExportOutcome attemptExport(const ExportRequest& request, const Progress& progress) {
    ExportOutcome outcome;
    try {
        outcome.failure = failureOf([&] { outcome.bytes = exportedFile(request, progress); });
    } catch (const Cancelled&) {
        return {};
    }
    return outcome;
}

} // namespace

ExportOutcome exportWithProgress(const ExportRequest& request, QWidget* parent) {
    constexpr int ticks = 1000;
    const auto job = std::make_shared<Job>();
    QProgressDialog dialog(Tr::tr("Exporting…"), Tr::tr("Cancel"), 0, 0, parent);
    dialog.setWindowTitle(Tr::tr("Export"));
    dialog.setWindowModality(Qt::WindowModal);
    dialog.setAutoReset(false);
    QEventLoop loop;
    QObject::connect(&dialog, &QProgressDialog::canceled, &loop, [&] {
        job->cancel();
        loop.quit();
    });
    QTimer clock;
    QObject::connect(&clock, &QTimer::timeout, &dialog, [&] {
        if (job->isCancelled())
            return;
        dialog.show();
        dialog.setMaximum(job->progress() < 0 ? 0 : ticks);
        dialog.setValue(qRound(std::max(0.0, job->progress()) * ticks));
    });
    clock.start(200);

    ExportOutcome outcome;
    if (needsGuiThread(request)) {
        outcome = attemptExport(request, [&](double share) {
            loop.processEvents(dialog.isVisible() ? QEventLoop::AllEvents : QEventLoop::ExcludeUserInputEvents);
            Job::report(job.get(), share);
        });
    } else {
        // The work owns all that it uses, so after Cancel it may wind down alone.
        QFutureWatcher<ExportOutcome> watcher;
        QObject::connect(&watcher, &QFutureWatcherBase::finished, &loop, &QEventLoop::quit);
        watcher.setFuture(QtConcurrent::run([request, job] {
            return attemptExport(request, [job](double share) { Job::report(job.get(), share); });
        }));
        // Until the dialog blocks the window, a click could start a second export.
        while (!watcher.isFinished() && !dialog.isVisible() && !job->isCancelled())
            loop.processEvents(QEventLoop::ExcludeUserInputEvents | QEventLoop::WaitForMoreEvents);
        if (!watcher.isFinished() && !job->isCancelled())
            loop.exec();
        if (watcher.isFinished())
            outcome = watcher.result();
        else
            job->cancel();
    }
    return job->isCancelled() ? ExportOutcome() : outcome;
}

} // namespace hopstep
