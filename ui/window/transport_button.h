#pragma once

#include <QAbstractButton>

namespace hopstep {

/// A round button that plays or steps.
class TransportButton : public QAbstractButton {
public:
    enum class Glyph { First, Back, Play, Forward, Last };
    TransportButton(QAction* action, Glyph glyph);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QAction* m_action;
    Glyph m_glyph;
};

} // namespace hopstep
