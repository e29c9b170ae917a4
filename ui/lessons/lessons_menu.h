#pragma once

#include "ui/window/menus.h"

namespace hopstep {

void buildLessonsMenu(const MenuBuilder& menu, MainWindow& window);

} // namespace hopstep
