#include "app/gui/main_window.h"

#include "app/gui/banners.h"
#include "app/gui/drop_zone.h"
#include "app/gui/icons.h"
#include "app/gui/menus.h"
#include "app/gui/recent_pairs.h"
#include "app/gui/toolbar.h"

#include <QBoxLayout>
#include <QScreen>
#include <QSettings>

namespace cutscope {

MainWindow::MainWindow(Appearance& appearance) : m_workspace(new Workspace(m_selection)) {
    setWindowIcon(themedIcon("cutscope"));
    setContextMenuPolicy(Qt::NoContextMenu);
    auto* banners = new Banners(m_documents, m_runs);
    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(banners);
    layout->addWidget(m_workspace, 1);

    const Actions actions(this, m_documents, m_runs, m_selection);
    fillMenuBar(*menuBar(), {actions, m_documents, m_runs, *m_workspace, m_exporter, appearance});
    auto* toolbar = new Toolbar(actions, m_documents, m_runs);
    addToolBar(toolbar);

    connect(&m_documents, &DocumentController::opened, this,
            [this](bool isReload) { startOn(m_documents.document(), isReload); });
    connect(&m_runs, &RunController::snapshotChanged, m_workspace, &Workspace::setSnapshot);
    connect(&m_runs, &RunController::steppedTo, m_workspace, &Workspace::selectCut);
    connect(&m_exporter, &Exporter::notice, m_workspace, &Workspace::showNotice);
    connect(&m_exporter, &Exporter::failed, banners, &Banners::showError);
    connect(toolbar, &Toolbar::verdictClicked, m_workspace->tabs(), &SideTabs::showOutputs);
    connect(new DropZone(m_documents, this), &DropZone::notice, m_workspace, &Workspace::showNotice);
    restoreLayout();
    m_workspace->drawing()->canvas()->setFocus();
}

// The widgets refer to the members, so they must go first.
MainWindow::~MainWindow() {
    while (auto* child = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly)) {
        delete child;
    }
}

void MainWindow::startOn(const Document& document, bool isReload) {
    setWindowTitle(document.title());
    m_workspace->expectPair(isReload);
    m_runs.setPair(document.pair);
    if (isReload) {
        m_workspace->showNotice("Reloaded from disk");
    } else {
        rememberPair(document);
    }
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    if (!restoreGeometry(settings.value("geometry").toByteArray())) {
        resize(QSize(1440, 860).boundedTo(screen()->availableSize()));
    }
    m_workspace->restoreLayout(settings.value("panes").toByteArray());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    m_documents.cancel();
    m_runs.stop();
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    settings.setValue("panes", m_workspace->saveLayout());
    QMainWindow::closeEvent(event);
}

} // namespace cutscope
