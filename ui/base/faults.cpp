#include "ui/base/faults.h"

#include "core/network/job.h"
#include "core/report/words.h"

#include <QThreadPool>

namespace hopstep {

Faults& Faults::channel() {
    static Faults faults;
    return faults;
}

bool attempt(const std::function<void()>& work) {
    try {
        const QString failure = failureOf(work);
        if (!failure.isEmpty())
            emit Faults::channel().happened(failure);
        return failure.isEmpty();
    } catch (const Cancelled&) {
        return false;
    }
}

Application::Application(int& count, char** words) : QApplication(count, words) {
    // No guard can catch a full stack. A Mac gives a thread a sixteenth of this, which is what Linux gives.
    QThreadPool::globalInstance()->setStackSize(8 << 20);
}

bool Application::notify(QObject* receiver, QEvent* event) {
    bool handled = true;
    attempt([&] { handled = QApplication::notify(receiver, event); });
    return handled;
}

} // namespace hopstep
