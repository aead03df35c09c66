#include "app/gui/window/main_window.h"

#include "app/gui/dialogs/registers_dialog.h"
#include "app/gui/lessons/bookmark_editor.h"
#include "app/gui/lessons/task_bar.h"
#include "app/gui/window/banners.h"
#include "app/gui/window/drop_zone.h"
#include "app/gui/window/menus.h"
#include "app/gui/window/toolbar.h"
#include "views/models/mishap.h"
#include "views/widgets/icons.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QScreen>
#include <QSettings>

namespace cutscope {

MainWindow::MainWindow(Appearance& appearance)
    : m_stage(new Stage(m_documents, m_runs, m_selection)), m_bookmarks(*m_stage, m_questions),
      m_files(m_documents, *m_stage, m_bookmarks, m_questions), m_tasks(m_bookmarks, m_stage->editing().editor()),
      m_lessonBar(new LessonBar(m_bookmarks, m_files, *m_stage)),
      m_presentation(*this, *m_stage, m_bookmarks, *m_lessonBar),
      m_banners(new Banners(m_documents, m_runs, m_files, *m_stage)) {
    setWindowIcon(themedIcon("cutscope"));
    setContextMenuPolicy(Qt::NoContextMenu);
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(m_banners);
    layout->addWidget(m_lessonBar);
    layout->addWidget(new TaskBar(m_tasks, *m_stage));
    layout->addWidget(new BookmarkEditor(m_bookmarks, m_tasks));
    layout->addWidget(m_stage, 1);

    const Actions actions(*m_stage, m_files, m_documents, m_runs, m_selection);
    fillMenuBar(*menuBar(), {actions, m_documents, m_runs, *m_stage, m_files, m_bookmarks, *m_lessonBar, m_presentation,
                             m_exporter, appearance});
    auto* toolbar = new Toolbar(actions, m_documents, m_runs, *m_stage);
    addToolBar(toolbar);

    connect(m_stage, &Stage::restored, &m_bookmarks, &Bookmarks::noteRestored);
    connect(m_stage, &Stage::switched, &m_bookmarks, &Bookmarks::changed);
    connect(m_stage, &Stage::edited, &m_files, &WorkFiles::changed);
    connect(&m_files, &WorkFiles::changed, m_stage, [this] { setWindowTitle(m_files.title()); });
    connect(&m_exporter, &Exporter::notice, m_stage, &Stage::showNotice);
    connect(&m_exporter, &Exporter::failed, m_banners, &Banners::showError);
    connect(&m_stage->difference().exporter(), &Exporter::failed, m_banners, &Banners::showError);
    connect(toolbar, &Toolbar::verdictClicked, workspace().tabs(), &SideTabs::showOutputs);
    new DropZone(m_documents, m_files, *m_stage);
    connect(&Mishaps::instance(), &Mishaps::happened, m_banners, &Banners::showError, Qt::QueuedConnection);
    connect(&m_presentation, &Presentation::switched, menuBar(), &QWidget::setHidden);
    connect(&m_presentation, &Presentation::switched, toolbar, &QWidget::setHidden);
    connect(&m_presentation, &Presentation::cutTurned, m_stage,
            [actions](int by) { (by > 0 ? actions.laterCut : actions.earlierCut)->trigger(); });
    const auto overTime = [this] { compareOverTime(m_documents, this); };
    connect(m_stage->difference().pane(), &DifferencePane::runRequested, m_stage, overTime);
    connect(m_stage->run().pane(), &RunPane::resetRequested, m_stage, overTime);
    connectStuckProblem();
    restoreLayout();
    workspace().drawing()->canvas()->setFocus();
}

// The widgets refer to the members, so they must go first.
MainWindow::~MainWindow() {
    while (auto* child = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly)) {
        delete child;
    }
}

void MainWindow::recoverWorkIn(const QString& folder) {
    m_recovery.emplace(folder, m_files, m_bookmarks, m_questions).offerLeftOver();
}

void MainWindow::keepWorkForNextStart() {
    if (m_recovery) {
        m_recovery->keepForNextStart();
    }
}

void MainWindow::connectStuckProblem() {
    using Text = std::function<std::string()>;
    const auto fileName = [this](CutIndex cut) {
        return m_files.saver().baseName() + "_cut" + QString::number(cut) + ".pqe";
    };
    connect(
        &m_stage->cuts(), &CutController::exportRequested, m_stage, [this, fileName](CutIndex cut, const Text& text) {
            m_exporter.ask(fileName(cut), this, [this, text](const QString& path) { m_exporter.write(path, text); });
        });
    connect(&m_stage->cuts(), &CutController::playgroundRequested, m_stage,
            [this, fileName](CutIndex cut, const Text& text) { m_files.openProblem(fileName(cut), text); });
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    if (!restoreGeometry(settings.value("geometry").toByteArray())) {
        // The frame is not known until the window shows, and must fit on the screen too.
        constexpr QSize roomForFrame(8, 40);
        resize(QSize(1440, 860).boundedTo(screen()->availableSize() - roomForFrame));
    }
    workspace().restoreLayout(settings.value("panes").toByteArray());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (m_files.isModified() && !m_mayLoseWork) {
        event->ignore();
        m_files.afterAsking([this] {
            m_mayLoseWork = true;
            close();
        });
        return;
    }
    m_presentation.setOn(false);
    m_documents.cancel();
    m_runs.stop();
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    settings.setValue("panes", workspace().saveLayout());
    QMainWindow::closeEvent(event);
}

} // namespace cutscope
