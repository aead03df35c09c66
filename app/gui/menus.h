#pragma once

#include "app/gui/actions.h"
#include "app/gui/appearance.h"
#include "app/gui/exporter.h"
#include "app/gui/workspace.h"

#include <QMenuBar>

namespace cutscope {

struct MenuTargets {
    const Actions& actions;
    DocumentController& documents;
    RunController& runs;
    Workspace& workspace;
    Exporter& exporter;
    Appearance& appearance;
};

void fillMenuBar(QMenuBar& bar, const MenuTargets& targets);

} // namespace cutscope
