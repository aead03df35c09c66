#pragma once

#include "app/gui/actions.h"
#include "app/gui/appearance.h"
#include "app/gui/exporter.h"
#include "app/gui/lessons/presentation.h"

#include <QMenuBar>

namespace cutscope {

struct MenuTargets {
    Actions actions;
    DocumentController& documents;
    RunController& runs;
    Stage& stage;
    WorkFiles& files;
    Bookmarks& bookmarks;
    LessonBar& lessonBar;
    Presentation& presentation;
    Exporter& exporter;
    Appearance& appearance;
};

void fillMenuBar(QMenuBar& bar, const MenuTargets& targets);

} // namespace cutscope
