#pragma once

#include "app/gui/menus.h"

namespace cutscope {

void fillMethodsMenu(QMenu& menu, const MenuTargets& targets);

} // namespace cutscope
