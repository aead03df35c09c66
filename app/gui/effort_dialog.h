#pragma once

#include "app/gui/form_dialog.h"
#include "app/gui/run_controller.h"

namespace cutscope {

// How much work the PQE strategies may put into one cut.
class EffortDialog : public FormDialog {
public:
    EffortDialog(RunController& runs, QWidget* parent);
};

} // namespace cutscope
