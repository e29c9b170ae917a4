#pragma once

#include <atomic>

namespace hopstep {

/// Thrown out of work whose Job was cancelled.
struct Cancelled {};

/// The line between long work and whoever waits for it. Safe to use from both threads.
class Job {
public:
    void cancel() { m_cancelled = true; }
    bool isCancelled() const { return m_cancelled; }
    /// From 0 to 1, or negative while the work cannot tell.
    double progress() const { return m_progress; }

    /// Called by the work every so often. Throws Cancelled. A null job is never cancelled.
    static void report(Job* job, double progress = -1) {
        if (!job)
            return;
        if (job->m_cancelled)
            throw Cancelled{};
        if (progress >= 0)
            job->m_progress = progress;
    }

private:
    std::atomic<bool> m_cancelled = false;
    std::atomic<double> m_progress = -1;
};

} // namespace hopstep
