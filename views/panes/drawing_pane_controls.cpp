// The drawing pane's actions, and the buttons and menus that offer them.
#include "views/drawing/emphasis.h"
#include "views/panes/drawing_canvas.h"
#include "views/panes/drawing_finder.h"
#include "views/panes/drawing_pane.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QMenu>
#include <QToolButton>

namespace cutscope {

QAction* DrawingPane::addViewAction(const QString& name, const QString& text, const QList<QKeySequence>& keys) {
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    action->setShortcuts(keys);
    action->setSeparator(text.isEmpty());
    action->setToolTip(QStringLiteral("%1 (%2)").arg(action->toolTip(), action->shortcut().toString()));
    addAction(action);
    m_viewActions << action;
    return action;
}

void DrawingPane::createViewActions() {
    // An overview is a long way from its gates, so its steps are larger.
    const auto step = [this] { return m_canvas->view().zoom() < symbolZoom ? 2.0 : 1.4; };
    m_zoomIn = addViewAction("zoomIn", tr("Zoom &In"), {Qt::Key_Plus, Qt::Key_Equal, Qt::CTRL | Qt::Key_Plus});
    m_zoomIn->setIconText(QStringLiteral("+"));
    connect(m_zoomIn, &QAction::triggered, this, [this, step] { m_canvas->zoomBy(step()); });
    m_zoomOut = addViewAction("zoomOut", tr("Zoom &Out"), {Qt::Key_Minus, Qt::CTRL | Qt::Key_Minus});
    m_zoomOut->setIconText(QStringLiteral("−"));
    connect(m_zoomOut, &QAction::triggered, this, [this, step] { m_canvas->zoomBy(1 / step()); });
    m_fit = addViewAction("fit", tr("&Fit"), {Qt::Key_F, Qt::CTRL | Qt::Key_0});
    connect(m_fit, &QAction::triggered, m_canvas, &DrawingCanvas::fit);
    connect(addViewAction("find", tr("Find a &Signal"), {Qt::CTRL | Qt::Key_F}), &QAction::triggered, this, [this] {
        m_finder->setFocus(Qt::ShortcutFocusReason);
        m_finder->selectAll();
    });
    addViewAction({}, {}, {});
    QAction* hideBuffers = addViewAction("hideBuffers", tr("&Hide Buffers"), {Qt::Key_B});
    hideBuffers->setCheckable(true);
    connect(hideBuffers, &QAction::toggled, this, [this](bool hide) { m_canvas->setShowBuffers(!hide); });
    QAction* minimap = addViewAction("minimap", tr("&Minimap"), {Qt::Key_M});
    minimap->setCheckable(true);
    minimap->setChecked(true);
    connect(minimap, &QAction::toggled, m_canvas, &DrawingCanvas::setShowMinimap);
}

void DrawingPane::createFocusActions() {
    addViewAction({}, {}, {});
    m_focusCone = addViewAction("focusCone", tr("Focus on &Cone"), {Qt::Key_C});
    m_focusCone->setToolTip(tr("Show only the gates behind the selected signal or relation (C)"));
    connect(m_focusCone, &QAction::triggered, this,
            [this] { focusOnCones(relatedSignals(*m_snapshot.result, m_selection.state())); });
    m_focusCut = addViewAction("focusCut", tr("Focus A&round Cut"), {Qt::Key_A});
    m_focusCut->setToolTip(tr("Show only a few levels around the selected cut (A)"));
    connect(m_focusCut, &QAction::triggered, this, [this] {
        showFocus({Focus::Kind::AroundCut, {}, m_selection.state().cut});
    });
    m_showEverything = addViewAction("showEverything", tr("Show E&verything"), {Qt::Key_E});
    connect(m_showEverything, &QAction::triggered, this, [this] { showFocus({}); });
}

QWidget* DrawingPane::createControls() {
    auto* controls = new QWidget(this);
    auto* row = new QHBoxLayout(controls);
    row->setContentsMargins(4, 2, 4, 2);
    row->setSpacing(2);
    const auto addButton = [&](QAction* action) {
        auto* button = new QToolButton(controls);
        button->setDefaultAction(action);
        button->setAccessibleName(action->text().remove(u'&'));
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::TabFocus);
        row->addWidget(button);
    };
    row->addWidget(m_finder, 1);
    row->addSpacing(6);
    addButton(m_focusCone);
    addButton(m_focusCut);
    row->addStretch();
    addButton(m_zoomOut);
    addButton(m_zoomIn);
    addButton(m_fit);
    return controls;
}

void DrawingPane::updateActions() {
    const bool shown = m_canvas->drawing() != nullptr;
    const SelectionState& state = m_selection.state();
    m_zoomIn->setEnabled(shown && m_canvas->view().canZoomIn());
    m_zoomOut->setEnabled(shown && !m_canvas->view().isFitted());
    m_fit->setEnabled(shown);
    m_finder->setEnabled(shown);
    m_focusCone->setEnabled(shown && (state.signal != 0 || !state.relation.empty()));
    m_focusCut->setEnabled(shown && !m_canvas->drawing()->pair->isAlone());
    m_showEverything->setEnabled(m_focus.kind != Focus::Kind::Everything);
}

void DrawingPane::showContextMenu(QPoint position) {
    if (!m_canvas->drawing()) {
        return;
    }
    if (const Hit hit = m_canvas->hitAt(position); hit.cut) {
        m_canvas->click(hit);
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (const SignalId signal = m_selection.state().signal; signal != 0 && signal < m_snapshot.pair->netlist.endId()) {
        const QString name = QString::fromStdString(std::string(m_snapshot.pair->netlist.name(signal)));
        menu->addAction(tr("Copy &Name"), this, [name] { QGuiApplication::clipboard()->setText(name); });
        menu->addSeparator();
    }
    menu->addActions(m_viewActions);
    menu->popup(m_canvas->mapToGlobal(position));
}

// Esc undoes one thing at a time: the search, the selection, the focus.
void DrawingPane::keyPressEvent(QKeyEvent* event) {
    const SelectionState bare{m_selection.state().cut, 0, {}, {}};
    if (event->key() != Qt::Key_Escape) {
        QWidget::keyPressEvent(event);
    } else if (m_finder->hasFocus()) {
        m_canvas->setFocus();
    } else if (m_selection.state() != bare) {
        m_selection.select(bare);
    } else {
        showFocus({});
    }
}

} // namespace cutscope
