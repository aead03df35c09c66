#pragma once

#include "app/session/bookmarks.h"
#include "views/widgets/form_dialog.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QPlainTextEdit;
class QSpinBox;

namespace cutscope {

// Writes the task of the current bookmark, or takes it away. It offers the kinds that fit the bookmark's view.
class TaskDialog : public FormDialog {
public:
    TaskDialog(Bookmarks& bookmarks, QWidget* parent);

private:
    std::optional<Task> task() const;
    void showFields();

    Task m_earlier;
    QComboBox* m_kind;
    QPlainTextEdit* m_choices;
    QLineEdit* m_given;
    QSpinBox* m_mostGates;
    QLineEdit* m_hint;
    QCheckBox* m_closesPanes;
};

} // namespace cutscope
