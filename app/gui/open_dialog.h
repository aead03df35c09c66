#pragma once

#include "app/gui/document_controller.h"
#include "app/gui/form_dialog.h"

class QLineEdit;

namespace cutscope {

// Asks for both files at once, and for how their ports pair.
class OpenDialog : public FormDialog {
public:
    OpenDialog(DocumentController& documents, QWidget* parent);

private:
    void addFileRow(const QString& label, QLineEdit* edit);
    void browse(QLineEdit* edit);

    QLineEdit* m_left;
    QLineEdit* m_right;
};

} // namespace cutscope
