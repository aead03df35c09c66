#pragma once

#include "app/gui/pages/pair/workspace.h"
#include "app/session/saved/saved_view.h"

namespace cutscope {

// The drawing's zoom and focus, in terms that outlast the pair's numbers.
SavedLook savedLook(const Workspace& workspace);
// False if the pair lacks a signal of the focus, which is then left out.
bool restoreLook(Workspace& workspace, const SavedLook& look);

} // namespace cutscope
