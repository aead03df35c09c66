#pragma once

#include "app/session/document_controller.h"
#include "views/widgets/form_dialog.h"

#include <QWidget>

namespace cutscope {

// How the registers of the open circuits are compared, and after which reset.
class RegistersDialog : public FormDialog {
public:
    RegistersDialog(DocumentController& documents, const Pairing& start, QWidget* parent);
};

// It asks first where an input looks like a reset that is needed.
void compareOverTime(DocumentController& documents, QWidget* parent);

} // namespace cutscope
