#pragma once

#include "ui/figures/figure.h"

class QWidget;

namespace hopstep {

/// Only what paints with Qt Charts has to stay in the GUI thread.
enum class WorkPlace { Background, GuiThread };

/// Does work that the user waits for, while the window stays alive. After a moment a dialog shows its progress and
/// a button to cancel it. Returns false after Cancel, and throws what the work throws.
/// Cancelled work may wind down alone, so it must own all that it uses, and should touch no file.
bool waitFor(QWidget* parent, const QString& title, const std::function<void(const Progress&)>& work,
             WorkPlace place = WorkPlace::Background);

/// As waitFor(), for work that has a result. Empty after Cancel.
template <typename Work>
auto awaited(QWidget* parent, const QString& title, Work work, WorkPlace place = WorkPlace::Background) {
    const auto result = std::make_shared<std::optional<std::invoke_result_t<Work, Progress>>>();
    const bool done = waitFor(
        parent, title, [result, work](const Progress& progress) { *result = work(progress); }, place);
    return done ? std::move(*result) : std::nullopt;
}

} // namespace hopstep
