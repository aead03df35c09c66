#pragma once

#include "app/gui/document_controller.h"
#include "app/gui/run_controller.h"
#include "views/models/selection.h"

#include <QAction>

namespace cutscope {

// The commands that both the menus and the toolbar offer. Each is enabled only while it can act.
struct Actions {
    Actions(QWidget* window, DocumentController& documents, RunController& runs, Selection& selection);

    QAction* open;
    QAction* reload;
    QAction* swapSides;
    QAction* run;
    QAction* pause;
    QAction* nextCut;
    QAction* stop;
    QAction* back;
    QAction* forward;
    QAction* earlierCut;
    QAction* laterCut;

private:
    void enableWhatCanAct(const DocumentController& documents, const RunController& runs,
                          const Selection& selection) const;
};

} // namespace cutscope
