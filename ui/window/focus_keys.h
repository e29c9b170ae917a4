#pragma once

#include <QObject>

namespace hopstep {

/// The window's plain keys (Space, the arrows, letters) are shortcuts. This leaves them to a control that has the
/// keyboard focus and needs them: Space to a button, and all of them to a table that is being edited.
class FocusKeys : public QObject {
public:
    explicit FocusKeys(QWidget* window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace hopstep
