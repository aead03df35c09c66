#pragma once

#include "app/gui/pages/stage.h"
#include "app/session/task_controller.h"

#include <QPaintEvent>

class QButtonGroup;
class QLabel;
class QLineEdit;
class QPushButton;

namespace cutscope {

// Below the caption that asks: the answer, its mark, and the hints. It also closes the stage's panes for the task.
class TaskBar : public QWidget {
public:
    TaskBar(TaskController& tasks, Stage& stage);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void pose();
    void showOptions(const std::vector<std::string>& options);
    void prepareStage();
    void refresh();
    QString remark() const;

    TaskController& m_tasks;
    Stage& m_stage;
    QLineEdit* m_answer;
    QWidget* m_options;
    QButtonGroup* m_group;
    QLabel* m_mend;
    QPushButton* m_check;
    QPushButton* m_hints;
    QLabel* m_mark;
    QLabel* m_hint;
};

} // namespace cutscope
