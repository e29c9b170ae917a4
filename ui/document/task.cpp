#include "ui/document/task.h"

#include "core/report/words.h"

#include <QFutureWatcher>
#include <QSemaphore>
#include <QtConcurrentRun>

namespace hopstep {

Task::~Task() {
    if (m_job)
        m_job->cancel();
}

void Task::cancel() {
    if (!m_job)
        return;
    std::exchange(m_job, nullptr)->cancel();
    emit runningChanged();
}

void Task::launch(const QString& title, std::function<Delivery(Job*)> work, Failure failed) {
    constexpr int momentInMs = 60;
    cancel();
    const auto job = std::make_shared<Job>();
    const auto finished = std::make_shared<QSemaphore>();
    const QFuture<Delivery> future = QtConcurrent::run([=]() -> Delivery {
        const QSemaphoreReleaser releaser(*finished);
        try {
            return work(job.get());
        } catch (const Error& error) {
            return [failed, error] { failed(describe(error)); };
        } catch (const std::bad_alloc&) {
            return [failed] {
                failed(Tr::tr("There is not enough memory. Use a smaller network or a lower step limit."));
            };
        } catch (const Cancelled&) {
            return {};
        }
    });
    if (finished->tryAcquire(1, momentInMs)) {
        future.result()();
        return;
    }

    m_title = title;
    m_job = job;
    auto* watcher = new QFutureWatcher<Delivery>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, job] {
        watcher->deleteLater();
        if (job != m_job)
            return;
        m_job.reset();
        emit runningChanged();
        watcher->result()();
    });
    watcher->setFuture(future);
    emit runningChanged();
}

} // namespace hopstep
