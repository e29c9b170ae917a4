#pragma once

#include <QDialog>

namespace hopstep {

/// The built-in lessons as cards, in teaching order. A click or Enter chooses one.
class Gallery : public QDialog {
public:
    /// `current` is the name of the lesson to start at, if any.
    Gallery(const QString& current, QWidget* parent);

    /// The lesson's name, once the dialog is accepted.
    const QString& chosen() const { return m_chosen; }

private:
    QString m_chosen;
};

} // namespace hopstep
