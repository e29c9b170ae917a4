#pragma once

#include "ui/window/menus.h"

namespace hopstep {

void buildPracticeMenu(const MenuBuilder& menu, MainWindow& window);

} // namespace hopstep
