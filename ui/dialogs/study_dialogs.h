#pragma once

#include "core/network/scenario.h"

#include <memory>

class QWidget;

// Windows that count work in the background and plot it.
namespace hopstep {

void showComparison(std::shared_ptr<const Scenario> scenario, QWidget* parent);
void showGrowth(QWidget* parent);

} // namespace hopstep
