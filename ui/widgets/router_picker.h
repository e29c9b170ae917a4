#pragma once

#include "core/network/network.h"

#include <QWidget>

#include <functional>

namespace hopstep {

/// Drops a list of the routers below `anchor`; typing narrows it. `header`, if any, stands on top.
void pickRouter(QWidget* anchor, const Network& network, std::optional<RouterId> current,
                const std::function<void(RouterId)>& picked, QWidget* header = nullptr);

} // namespace hopstep
