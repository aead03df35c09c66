#pragma once

#include "app/gui/document_controller.h"
#include "app/gui/form_dialog.h"

namespace cutscope {

// Asks for a family and a width, and opens that pair.
class GeneratorDialog : public FormDialog {
public:
    GeneratorDialog(DocumentController& documents, QWidget* parent);
};

} // namespace cutscope
