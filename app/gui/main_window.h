#pragma once

#include "app/gui/appearance.h"
#include "app/gui/document_controller.h"
#include "app/gui/exporter.h"
#include "app/gui/run_controller.h"
#include "app/gui/workspace.h"

#include <QMainWindow>

namespace cutscope {

// Joins the parts. Data flows one way: files, document, run, snapshot, panes.
class MainWindow : public QMainWindow {
public:
    explicit MainWindow(Appearance& appearance);
    ~MainWindow() override;

    DocumentController& documents() { return m_documents; }
    RunController& runs() { return m_runs; }
    Selection& selection() { return m_selection; }
    Workspace& workspace() { return *m_workspace; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void startOn(const Document& document, bool isReload);
    void restoreLayout();

    Selection m_selection;
    DocumentController m_documents;
    RunController m_runs;
    Exporter m_exporter;
    Workspace* m_workspace;
};

} // namespace cutscope
