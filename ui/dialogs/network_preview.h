#pragma once

#include "core/network/network.h"

#include <QFrame>

namespace hopstep {

/// A still drawing of a network, fitted to the widget.
class NetworkPreview : public QFrame {
public:
    NetworkPreview();
    void setNetwork(Network network);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Network m_network;
};

} // namespace hopstep
