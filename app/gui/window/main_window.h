#pragma once

#include "app/gui/appearance/appearance.h"
#include "app/gui/dialogs/question_dialogs.h"
#include "app/gui/lessons/presentation.h"
#include "app/gui/pages/exporter.h"
#include "app/session/recovery.h"
#include "app/session/task_controller.h"

#include <QMainWindow>

namespace cutscope {

class Banners;

// Joins the parts. Data flows one way: files, document, run, snapshot, panes.
class MainWindow : public QMainWindow {
public:
    explicit MainWindow(Appearance& appearance);
    ~MainWindow() override;

    // Keeps a copy of unsaved work there from now on, and offers one that an earlier run has left.
    void recoverWorkIn(const QString& folder);
    // For a program that has been told to end, with nobody to ask.
    void keepWorkForNextStart();

    DocumentController& documents() { return m_documents; }
    RunController& runs() { return m_runs; }
    Selection& selection() { return m_selection; }
    Stage& stage() { return *m_stage; }
    Workspace& workspace() { return m_stage->workspace(); }
    Bookmarks& bookmarks() { return m_bookmarks; }
    TaskController& tasks() { return m_tasks; }
    WorkFiles& files() { return m_files; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void connectStuckProblem();
    void restoreLayout();

    Selection m_selection;
    DocumentController m_documents;
    RunController m_runs;
    Exporter m_exporter;
    Stage* m_stage;
    QuestionDialogs m_questions{*this};
    Bookmarks m_bookmarks;
    WorkFiles m_files;
    std::optional<Recovery> m_recovery;
    TaskController m_tasks;
    LessonBar* m_lessonBar;
    Presentation m_presentation;
    Banners* m_banners;
    bool m_mayLoseWork = false; // the user has said so
};

} // namespace cutscope
