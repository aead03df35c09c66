#include "app/gui/pages/pair/workspace.h"

#include "app/gui/pages/pair/drawing_follower.h"
#include "app/gui/pages/pair/explainer.h"
#include "views/models/selection_moves.h"

#include <QAction>
#include <QBoxLayout>
#include <QSplitter>

namespace cutscope {

Workspace::Workspace(Selection& selection, QWidget* parent)
    : QWidget(parent), m_selection(selection), m_drawing(new DrawingPane(selection, this)),
      m_tabs(new SideTabs(selection, m_derivations.cursor())), m_source(new SourcePane(selection)),
      m_strip(new CutStrip(selection)), m_splitter(new QSplitter), m_besideEditor(new QSplitter),
      m_explainer(new Explainer(selection, m_derivations, *m_tabs->derivation(), this)),
      m_follower(new DrawingFollower(m_derivations.cursor(), *m_drawing, m_snapshot, this)) {
    m_splitter->setHandleWidth(1);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->addWidget(m_drawing);
    m_splitter->addWidget(createSideColumn());
    m_splitter->setStretchFactor(0, 1);
    m_splitter->setSizes({1, fontMetrics().height() * 33});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    m_besideEditor->setHandleWidth(1);
    m_besideEditor->setChildrenCollapsible(false);
    m_besideEditor->addWidget(m_splitter);
    layout->addWidget(m_besideEditor, 1);
    layout->addWidget(m_strip);
    connect(m_drawing, &DrawingPane::notice, this, &Workspace::notice);
    connect(m_tabs, &SideTabs::notice, this, &Workspace::notice);
    // The history may hold a cut that is gone, once the cuts have been placed in another way.
    connect(&selection, &Selection::changed, this, &Workspace::clampCut, Qt::QueuedConnection);
    connect(&selection, &Selection::changed, this, &Workspace::outlineAdders);
    connectDerivations();
}

// They refer to the members, so they must go first.
Workspace::~Workspace() {
    m_tabs->disconnect(this);
    delete m_follower;
    delete m_explainer;
    delete m_tabs;
}

QWidget* Workspace::createSideColumn() {
    auto* column = new QSplitter(Qt::Vertical);
    column->setHandleWidth(1);
    column->setChildrenCollapsible(false);
    column->addWidget(m_tabs);
    column->addWidget(m_source);
    m_source->hide();
    m_showSource = new QAction("So&urce", this);
    m_showSource->setObjectName("showSource");
    m_showSource->setShortcut(QKeySequence("Ctrl+U"));
    m_showSource->setToolTip("Show the selected gate’s line in its file (Ctrl+U)");
    m_showSource->setCheckable(true);
    m_drawing->addControl(m_showSource);
    connect(m_showSource, &QAction::toggled, this, [this, column](bool isShown) {
        m_source->setVisible(isShown);
        column->setSizes({6 * column->height(), 4 * column->height()});
    });
    connect(m_showSource, &QAction::triggered, this, [this](bool isShown) { m_wantsSource = isShown; });
    connect(m_source, &SourcePane::closeRequested, m_showSource, &QAction::trigger);
    connect(m_source, &SourcePane::signalsPicked, m_drawing, &DrawingPane::bringIntoSight);
    return column;
}

void Workspace::offerSource() {
    const bool isUseful =
        m_besideEditor->widget(0)->isHidden() && std::ranges::any_of(m_source->files(), &SourceDocument::hasText);
    m_showSource->setChecked(!isConcealed() && m_wantsSource.value_or(isUseful));
}

void Workspace::addEditor(QWidget* editor) {
    m_besideEditor->insertWidget(0, editor);
    m_besideEditor->setStretchFactor(1, 1);
    editor->hide();
}

void Workspace::setEditorShown(bool isShown) {
    const int wide = fontMetrics().height() * 21;
    m_besideEditor->widget(0)->setVisible(isShown);
    m_besideEditor->setSizes({wide, width() - wide});
    m_showSource->setChecked(m_showSource->isChecked() && !isShown);
}

void Workspace::setFaultOverlay(std::optional<DrawingOverlay> overlay) {
    m_faultOverlay = std::move(overlay);
    coverDrawing();
}

void Workspace::setAnswerOverlay(std::optional<DrawingOverlay> overlay) {
    m_answerOverlay = std::move(overlay);
    coverDrawing();
}

void Workspace::coverDrawing() {
    m_drawing->setCover(m_faultOverlay                      ? m_faultOverlay
                        : m_answerOverlay || !isConcealed() ? m_answerOverlay
                                                            : DrawingOverlay());
}

void Workspace::conceal(Concealed concealed) {
    if (std::exchange(m_concealed, concealed) != concealed) {
        m_splitter->widget(1)->setHidden(concealed == Concealed::All);
        m_tabs->tabBar()->setHidden(isConcealed());
        m_showSource->setChecked(false);
        m_showSource->setDisabled(isConcealed());
        followTab();
        showInDrawing();
        coverDrawing();
    }
}

void Workspace::showInDrawing() {
    Snapshot shown = m_snapshot;
    if (shown && m_concealed == Concealed::All) {
        CheckResult bare = *shown.result;
        bare.relations.clear();
        shown.result = std::make_shared<const CheckResult>(std::move(bare));
    }
    m_drawing->setSnapshot(shown);
}

void Workspace::connectDerivations() {
    const auto ask = [this](std::optional<Clause> clause) {
        explain({m_selection.state().cut, std::move(clause), m_explainer->solver()});
    };
    connect(m_tabs->formula()->view(), &FormulaView::explainRequested, this, ask);
    connect(m_tabs->formula(), &FormulaPane::cutRequested, this, [ask] { ask(std::nullopt); });
    connect(m_tabs->derivation(), &DerivationTab::cutRequested, this, [ask] { ask(std::nullopt); });
    connect(m_explainer, &Explainer::settled, this, &Workspace::explained);
    connect(&m_derivations, &DerivationController::ended, this, &Workspace::explained);
    connect(m_tabs, &QTabWidget::currentChanged, this, &Workspace::followTab);
    connect(&m_derivations.cursor(), &DerivationCursor::signalHovered, &m_selection, &Selection::hover);
}

void Workspace::followTab() {
    if (m_concealed == Concealed::AllButTheFormula) {
        m_tabs->setCurrentWidget(m_tabs->formula());
    }
    const bool isDerivation = m_tabs->currentWidget() == m_tabs->derivation();
    m_follower->setFollowing(isDerivation);
    if (!isDerivation) {
        m_drawing->setOverlay(m_overlays[m_tabs->currentName()]);
    }
}

void Workspace::setOverlayOf(const QString& tabName, DrawingOverlay overlay) {
    if (tabName == m_tabs->currentName()) {
        m_drawing->setOverlay(overlay);
    }
    m_overlays[tabName] = std::move(overlay);
}

void Workspace::explain(const DerivationRequest& request) {
    m_explainer->explain(request);
    m_tabs->setCurrentWidget(m_tabs->derivation());
    derivationPane()->setFocus();
}

std::optional<DerivationRequest> Workspace::request() const {
    return m_explainer->request();
}

bool Workspace::isExplaining() const {
    return m_explainer->isBusy();
}

void Workspace::setRunOptions(const CheckOptions& options) {
    m_explainer->setRunOptions(options);
}

void Workspace::expectPair(bool keepSelection) {
    const bool isShown = m_snapshot && !m_isPairExpected;
    m_keepsSelection = keepSelection && (isShown || m_keepsSelection);
    m_isPairExpected = true;
}

void Workspace::setSnapshot(const Snapshot& snapshot) {
    if (snapshot.pair == m_snapshot.pair) {
        showInPanes(snapshot);
        clampCut();
        return;
    }
    if (m_snapshot) {
        m_lastPair = m_snapshot.pair;
        m_lastSelection = m_selection.state();
    }
    // Signal ids mean nothing in another pair, so no pane may see the old ones with the new snapshot.
    const SelectionState first = snapshot ? firstSelection(snapshot) : SelectionState();
    m_overlays.clear();
    m_faultOverlay.reset();
    m_answerOverlay.reset();
    m_showSource->setChecked(!isConcealed() && m_wantsSource.value_or(false));
    m_selection.reset();
    showInPanes(snapshot);
    m_selection.reset(first);
    if (snapshot) {
        m_lastPair.reset();
        m_isPairExpected = false;
    }
}

SelectionState Workspace::firstSelection(const Snapshot& snapshot) const {
    if (m_keepsSelection && m_lastPair) {
        return movedToCut(carriedOver(m_lastSelection, *m_lastPair, *snapshot.pair), m_lastSelection.cut,
                          *snapshot.result);
    }
    return {snapshot.pair->machine ? 0 : middleCut(*snapshot.result), 0, {}, {}};
}

void Workspace::showInPanes(const Snapshot& snapshot) {
    m_explainer->setSnapshot(snapshot);
    m_snapshot = snapshot;
    showInDrawing();
    coverDrawing();
    m_tabs->setSnapshot(snapshot);
    m_source->setSnapshot(snapshot);
    m_strip->setSnapshot(snapshot);
    outlineAdders();
    Q_EMIT snapshotShown(snapshot);
}

void Workspace::outlineAdders() {
    DrawingOverlay overlay;
    for (AdderOutline& adder : m_snapshot ? adderOutlines(*m_snapshot.pair, *m_snapshot.result, selectedCut())
                                          : std::vector<AdderOutline>()) {
        overlay.hulls.push_back({std::move(adder.gates), {}, adder.endsOnCut});
    }
    if (!overlay.hulls.empty() || !m_overlays["formula"].hulls.empty()) {
        setOverlayOf("formula", std::move(overlay));
    }
}

void Workspace::clampCut() {
    if (m_snapshot) {
        m_selection.select(movedToCut(m_selection.state(), m_selection.state().cut, *m_snapshot.result), true);
    }
}

void Workspace::selectCut(CutIndex cut) {
    m_selection.select(movedToCut(m_selection.state(), cut, *m_snapshot.result));
}

void Workspace::setPresenting(bool presenting) {
    derivationPane()->setPresenting(presenting);
    if (presenting) {
        m_layoutBeforePresenting = saveLayout();
        m_splitter->setSizes({1, fontMetrics().height() * 24});
    } else {
        restoreLayout(m_layoutBeforePresenting);
    }
}

QByteArray Workspace::saveLayout() const {
    return m_splitter->saveState();
}

void Workspace::restoreLayout(const QByteArray& state) {
    m_splitter->restoreState(state);
}

} // namespace cutscope
