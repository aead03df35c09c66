#pragma once

#include "app/gui/form_dialog.h"
#include "app/gui/saved/work_files.h"

class QLineEdit;

namespace cutscope {

// Asks for both files at once, and for how their ports pair. A problem or saved work in the first field opens alone.
class OpenDialog : public FormDialog {
public:
    OpenDialog(DocumentController& documents, WorkFiles& files, QWidget* parent);

private:
    void addFileRow(const QString& label, QLineEdit* edit);
    void browse(QLineEdit* edit);

    QLineEdit* m_left;
    QLineEdit* m_right;
};

} // namespace cutscope
