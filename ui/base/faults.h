#pragma once

#include <QApplication>
#include <QMenu>
#include <functional>
#include <optional>

namespace hopstep {

// No exception may leave a slot, a paint or a task: Qt would end the program, and the user's work with it.

/// Where faults go that nobody nearer could tell. The window shows them in its banner.
class Faults : public QObject {
    Q_OBJECT

public:
    static Faults& channel();

signals:
    void happened(const QString& why);
};

/// Runs the work, and returns whether it threw nothing. What it throws goes to the Faults.
bool attempt(const std::function<void()>& work);

/// The slot as an attempt(). It takes the same arguments, so that Qt can tell how many of a signal's to pass.
template <typename Slot>
auto guarded(Slot slot) {
    return [slot]<typename... Values>(
               Values&&... values) mutable -> std::enable_if_t<std::is_invocable_v<Slot&, Values...>> {
        attempt([&] { std::invoke(slot, std::forward<Values>(values)...); });
    };
}

/// The one way to connect: QObject::connect(), with the slot guarded.
template <typename Receiver, typename Slot>
void listen(const auto* sender, auto signal, Receiver* receiver, Slot slot,
            Qt::ConnectionType type = Qt::AutoConnection) {
    if constexpr (std::is_member_function_pointer_v<Slot>)
        QObject::connect(sender, signal, receiver, guarded(std::bind_front(slot, receiver)), type);
    else
        QObject::connect(sender, signal, receiver, guarded(std::move(slot)), type);
}

/// A menu's entry that runs the slot. With `checked` it shows a tick, and passes on the new state.
QAction* addItem(QMenu* menu, const QString& text, auto slot, std::optional<bool> checked = {}) {
    QAction* action = menu->addAction(text);
    action->setCheckable(checked.has_value());
    action->setChecked(checked.value_or(false));
    listen(action, &QAction::triggered, action, std::move(slot));
    return action;
}

/// Guards the handlers of all other events: paints, clicks, keys and timers.
class Application : public QApplication {
public:
    Application(int& count, char** words);
    bool notify(QObject* receiver, QEvent* event) override;
};

} // namespace hopstep
