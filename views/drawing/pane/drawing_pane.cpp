#include "views/drawing/pane/drawing_pane.h"

#include "views/drawing/describe.h"
#include "views/drawing/emphasis.h"
#include "views/drawing/ink.h"
#include "views/drawing/pane/drawing_banner.h"
#include "views/drawing/pane/drawing_canvas.h"
#include "views/drawing/pane/drawing_finder.h"
#include "views/drawing/pane/drawing_layouter.h"
#include "views/drawing/pane/slice_canvas.h"
#include "views/drawing/slice/slice_overlay.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QMenu>
#include <QStackedWidget>
#include <QToolButton>
#include <QVBoxLayout>

namespace cutscope {

DrawingPane::DrawingPane(Selection& selection, QWidget* parent)
    : QWidget(parent), m_selection(selection), m_canvas(new DrawingCanvas(selection, this)),
      m_slice(new SliceCanvas(selection, this)), m_stack(new QStackedWidget(this)), m_banner(new DrawingBanner(this)),
      m_controls(new DrawingControls(*this)), m_layouter(new DrawingLayouter(this)) {
    setAccessibleName(tr("Drawing"));
    setFocusProxy(m_canvas);
    connectControls();
    m_stack->addWidget(m_canvas);
    m_stack->addWidget(m_slice);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_banner);
    column->addWidget(m_stack, 1);
    column->addWidget(m_controls);

    for (QWidget* each : std::initializer_list<QWidget*>{m_canvas, m_slice}) {
        each->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(each, &QWidget::customContextMenuRequested, this, &DrawingPane::showContextMenu);
    }
    connect(m_slice, &SliceCanvas::signalClicked, this, &DrawingPane::signalClicked);
    connect(m_slice, &SliceCanvas::sliceChanged, this, &DrawingPane::updateBanner);
    connect(m_banner, &DrawingBanner::backRequested, this, [this] { showSlice(m_canvas->overlay().offer); });
    connect(m_canvas, &DrawingCanvas::viewChanged, this, &DrawingPane::updateActions);
    connect(m_canvas, &DrawingCanvas::signalClicked, this, &DrawingPane::signalClicked);
    connect(m_layouter, &DrawingLayouter::finished, this, &DrawingPane::showLayout);
    connect(&selection, &Selection::changed, this, &DrawingPane::followSelection);
    connect(m_banner, &DrawingBanner::depthChanged, this, [this] { showFocus(m_focus); });
    connect(m_banner, &DrawingBanner::dismissed, m_controls->showEverything, &QAction::trigger);
    connect(m_controls->finder, &DrawingFinder::found, this, &DrawingPane::showSignal);
    connect(m_controls->finder, &DrawingFinder::missed, this,
            [this](const QString& text) { Q_EMIT notice(tr("No signal has “%1” in its name.").arg(text)); });
    setSnapshot({});
}

void DrawingPane::setSnapshot(Snapshot snapshot) {
    const Snapshot old = std::exchange(m_snapshot, std::move(snapshot));
    const auto cutsOf = [](const Snapshot& of) { return of ? of.result->cuts : nullptr; };
    const std::shared_ptr<const Cuts> cuts = cutsOf(m_snapshot);
    const std::shared_ptr<const Cuts> oldCuts = cutsOf(old);
    if (m_snapshot.pair != old.pair || !cuts) {
        m_layouter->cancel();
        m_focus = {};
        m_signalToShow = 0;
        m_wantsOffers.reset();
        m_wantedView.reset();
        m_covered = m_covered ? std::optional(DrawingOverlay()) : std::nullopt;
        m_controls->finder->setPair(m_snapshot.pair);
        m_canvas->setOverlay({});
        m_canvas->clear(m_snapshot ? tr("Laying out the circuits…")
                                   : tr("The circuits appear here once their cuts are placed."));
        showSlice({});
    }
    if (!cuts) {
        return;
    }
    if (m_snapshot.pair != old.pair || !oldCuts || (cuts != oldCuts && *cuts != *oldCuts)) {
        m_layouter->request({m_snapshot.pair, cuts, m_focus});
    } else if (isReady()) {
        m_canvas->setResult(m_snapshot.result);
    }
}

void DrawingPane::setOverlay(DrawingOverlay overlay) {
    m_covered ? void(m_covered = std::move(overlay)) : showOverlay(std::move(overlay));
}

void DrawingPane::setCover(std::optional<DrawingOverlay> cover) {
    if (cover) {
        m_covered = m_covered.value_or(m_canvas->overlay());
        showOverlay(std::move(*cover));
    } else if (m_covered) {
        showOverlay(*std::exchange(m_covered, std::nullopt));
    }
}

DrawingLook DrawingPane::look() const {
    return {m_focus, m_wantedView.value_or(m_canvas->zoomedView()), m_wantsOffers};
}

void DrawingPane::setLook(const DrawingLook& look) {
    m_wantsOffers = look.showsSlice;
    showSlice(m_wantsOffers.value_or(isLarge()) ? m_canvas->overlay().offer : SliceOffer());
    m_banner->setDepth(look.focus.depth);
    showFocus(look.focus);
    m_wantedView = look.view;
    if (isReady()) {
        m_canvas->showZoomed(*std::exchange(m_wantedView, std::nullopt));
    }
}

void DrawingPane::showOverlay(DrawingOverlay overlay) {
    const SliceOffer& before = m_canvas->overlay().offer;
    const bool standsIn = slice() != nullptr && m_slice->offer().slice != before.slice;
    const bool isSame = overlay.offer.slice == before.slice && (overlay.offer.slice || overlay.lit.empty());
    m_canvas->setOverlay(std::move(overlay));
    SliceOffer offer = m_wantsOffers.value_or(isLarge()) ? m_canvas->overlay().offer : SliceOffer();
    if (standsIn && isSame) {
        offer = m_slice->offer();
        offer.values = m_canvas->overlay().offer.values;
    }
    showSlice(std::move(offer));
}

bool DrawingPane::isLarge() const {
    return m_snapshot && m_snapshot.pair->netlist.endId() > mostSignalsReadWhole;
}

// With no slice it shows the whole picture.
void DrawingPane::showSlice(SliceOffer offer) {
    const bool hadFocus = canvas()->hasFocus();
    m_followsRelation = m_followsRelation && offer.slice == m_slice->offer().slice;
    m_stack->setCurrentWidget(offer.slice ? static_cast<QWidget*>(m_slice) : m_canvas);
    setFocusProxy(canvas());
    if (hadFocus) {
        canvas()->setFocus();
    }
    m_slice->setOffer(m_snapshot, std::move(offer), m_canvas->overlay().badges);
    updateBanner();
    updateActions();
}

void DrawingPane::showSliceOfSelection() {
    const SelectionState& state = m_selection.state();
    const std::vector<SignalId> roots = relatedSignals(*m_snapshot.result, state);
    showSlice(
        offerOfSignals(*m_snapshot.pair, *m_snapshot.result, roots,
                       roots.size() > 1 ? "the selected relation" : signalLabel(*m_snapshot.pair, roots.front())));
    m_followsRelation = true;
}

void DrawingPane::leaveSlice() {
    if (slice() != nullptr) {
        m_wantsOffers = m_canvas->overlay().offer.slice ? false : m_wantsOffers;
        showSlice({});
    }
}

void DrawingPane::showInSlice(Bundle gate) {
    m_wantsOffers = true;
    showSlice(m_canvas->overlay().offer);
    if (slice() != nullptr && !gate.empty()) {
        m_slice->add(std::move(gate));
    }
}

void DrawingPane::bringIntoSight(const std::vector<SignalId>& shown, const QString& what) {
    const SignalId first = shown.front();
    if (slice() == nullptr) {
        m_canvas->zoomTo(first);
        if (!std::ranges::all_of(shown, [this](SignalId signal) { return positionOf(signal).has_value(); })) {
            focusOnCones(shown);
        }
    } else if (const SliceItem* item = m_slice->drawing().itemOf(first); item != nullptr && !item->node.isFold()) {
        m_slice->reveal(first);
    } else {
        SliceOffer offer = offerOfSignals(*m_snapshot.pair, *m_snapshot.result, shown, what);
        offer.values = m_canvas->overlay().offer.values;
        showSlice(std::move(offer));
    }
}

void DrawingPane::updateBanner() {
    if (slice() == nullptr) {
        m_banner->setFocusText(m_canvas->drawing() ? describeFocus(*m_canvas->drawing()) : QString());
        return;
    }
    const std::shared_ptr<const Slice>& own = m_canvas->overlay().offer.slice;
    m_banner->setSliceText(m_slice->offer().title +
                               tr(" ≡ is proved equal in both circuits. Click ≡ or ⋯ to open it; Fit tidies up."),
                           own && own != m_slice->offer().slice);
}

void DrawingPane::focusOnCones(std::vector<SignalId> roots) {
    std::erase_if(roots,
                  [&](SignalId root) { return root == 0 || !m_snapshot || root >= m_snapshot.pair->netlist.endId(); });
    const Focus::Kind kind = roots.empty() ? Focus::Kind::Everything : Focus::Kind::Cones;
    if (!roots.empty()) {
        leaveSlice();
    }
    showFocus({kind, std::move(roots)});
}

bool DrawingPane::isReady() const {
    return m_canvas->drawing() && !m_layouter->isBusy();
}

QWidget* DrawingPane::canvas() const {
    return m_stack->currentWidget();
}

QWidget* DrawingPane::ground() const {
    return m_stack;
}

SliceCanvas* DrawingPane::slice() const {
    return canvas() == m_slice ? m_slice : nullptr;
}

std::optional<QPoint> DrawingPane::positionOf(SignalId signal) const {
    if (slice() != nullptr) {
        const SliceItem* item = m_slice->drawing().itemOf(signal);
        const QPoint centre = item != nullptr ? m_slice->boxOnScreen(*item).center().toPoint() : QPoint(-1, -1);
        return m_slice->rect().contains(centre) ? std::optional(centre) : std::nullopt;
    }
    const std::shared_ptr<const Layout>& layout = m_canvas->drawing();
    if (!layout || layout->diagram.netOf(signal) == noNet) {
        return std::nullopt;
    }
    const QRectF gate = layout->gateBox(layout->diagram.nets[layout->diagram.netOf(signal)]);
    const QPointF position = m_canvas->view().toScreen(gate.center());
    return m_canvas->view().area().contains(position) ? std::optional(position.toPoint()) : std::nullopt;
}

ExportJob DrawingPane::exportJob() const {
    ExportJob job;
    job.snapshot = m_snapshot;
    job.selection = m_selection.state();
    job.theme = Theme::of(palette());
    job.focus = m_focus;
    job.showBuffers = m_canvas->showsBuffers();
    job.overlay = m_canvas->overlay();
    job.showsCut = slice() == nullptr;
    if (slice() != nullptr) {
        job.slice = m_slice->drawing();
        job.overlay.offer = m_slice->offer();
    }
    return job;
}

void DrawingPane::showFocus(Focus focus) {
    focus.depth = focus.kind == Focus::Kind::Everything ? Focus().depth : m_banner->depth();
    if (m_snapshot && m_snapshot.result->cuts && focus != m_focus) {
        m_focus = std::move(focus);
        m_layouter->request({m_snapshot.pair, m_snapshot.result->cuts, m_focus});
        updateActions();
    }
}

void DrawingPane::showLayout(const std::shared_ptr<const Layout>& layout) {
    // The banner takes its room first, so that the drawing is fitted once.
    if (slice() == nullptr) {
        m_banner->setFocusText(describeFocus(*layout));
    }
    this->layout()->activate();
    m_canvas->setDrawing(layout, m_snapshot.result);
    m_canvas->zoomTo(std::exchange(m_signalToShow, 0));
    if (const std::optional<ZoomedView> view = std::exchange(m_wantedView, std::nullopt); view && view->zoom > 0) {
        m_canvas->showZoomed(*view);
    }
    if (std::exchange(m_lastNotice, layout->notice) != layout->notice && !layout->notice.isEmpty()) {
        Q_EMIT notice(layout->notice);
    }
    Q_EMIT ready();
}

void DrawingPane::showSignal(SignalId signal) {
    if (!m_canvas->drawing()) {
        return;
    }
    canvas()->setFocus();
    m_canvas->selectSignal(signal, 0);
    if (slice() != nullptr) {
        bringIntoSight({signal}, signalLabel(*m_snapshot.pair, signal));
        return;
    }
    if (m_focus.kind == Focus::Kind::Cones && m_canvas->drawing()->diagram.netOf(signal) == noNet) {
        showFocus({});
    }
    m_canvas->zoomTo(signal);
    m_signalToShow = isReady() ? 0 : signal;
}

// A focus around the cut moves on when the cut reaches its edge.
void DrawingPane::followSelection() {
    const CutIndex cut = m_selection.state().cut;
    if (m_followsRelation && !m_selection.state().relation.empty()) {
        showSliceOfSelection();
    }
    if (m_focus.kind == Focus::Kind::AroundCut && std::abs(cut - m_focus.cut) >= m_focus.depth) {
        showFocus({Focus::Kind::AroundCut, {}, cut});
    }
}

void DrawingPane::connectControls() {
    // An overview is a long way from its gates, so its steps are larger.
    const auto zoom = [this](int steps) {
        slice() != nullptr ? m_slice->zoomBy(std::pow(1.25, steps))
                           : m_canvas->zoomBy(std::pow(m_canvas->view().zoom() < symbolZoom ? 2.0 : 1.4, steps));
    };
    const auto refocus = [this](Focus focus) {
        leaveSlice();
        showFocus(std::move(focus));
    };
    connect(m_controls->zoomIn, &QAction::triggered, this, [zoom] { zoom(1); });
    connect(m_controls->zoomOut, &QAction::triggered, this, [zoom] { zoom(-1); });
    connect(m_controls->fit, &QAction::triggered, this,
            [this] { slice() != nullptr ? m_slice->fit() : m_canvas->fit(); });
    connect(m_controls->hideBuffers, &QAction::toggled, this, [this](bool hide) { m_canvas->setShowBuffers(!hide); });
    connect(m_controls->minimap, &QAction::toggled, m_canvas, &DrawingCanvas::setShowMinimap);
    connect(m_controls->focusCone, &QAction::triggered, this,
            [this] { focusOnCones(relatedSignals(*m_snapshot.result, m_selection.state())); });
    connect(m_controls->focusCut, &QAction::triggered, this, [this, refocus] {
        refocus({Focus::Kind::AroundCut, {}, m_selection.state().cut});
    });
    connect(m_controls->showEverything, &QAction::triggered, this, [refocus] { refocus({}); });
    connect(m_controls->showSlice, &QAction::triggered, this, [this] {
        if (slice() != nullptr) {
            leaveSlice();
        } else if (m_canvas->overlay().offer.slice) {
            showInSlice({});
        } else {
            showSliceOfSelection();
        }
    });
}

void DrawingPane::updateActions() {
    const bool shown = m_canvas->drawing() != nullptr;
    const SelectionState& state = m_selection.state();
    const bool isSliced = slice() != nullptr;
    m_controls->zoomIn->setEnabled(isSliced || (shown && m_canvas->view().canZoomIn()));
    m_controls->zoomOut->setEnabled(isSliced || (shown && !m_canvas->view().isFitted()));
    m_controls->fit->setEnabled(isSliced || shown);
    m_controls->finder->setEnabled(shown);
    m_controls->focusCone->setEnabled(shown && (state.signal != 0 || !state.relation.empty()));
    m_controls->focusCut->setEnabled(shown && !m_canvas->drawing()->pair->isAlone());
    m_controls->showEverything->setEnabled(isSliced || m_focus.kind != Focus::Kind::Everything);
    m_controls->showSlice->setEnabled(isSliced || m_canvas->overlay().offer.slice ||
                                      m_controls->focusCone->isEnabled());
    m_controls->showSlice->setChecked(isSliced);
}

void DrawingPane::showContextMenu(QPoint position) {
    if (!m_canvas->drawing()) {
        return;
    }
    if (const Hit hit = m_canvas->hitAt(position); hit.cut && slice() == nullptr) {
        m_canvas->click(hit);
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (const SignalId signal = m_selection.state().signal; signal != 0 && signal < m_snapshot.pair->netlist.endId()) {
        const QString name = QString::fromStdString(std::string(m_snapshot.pair->netlist.name(signal)));
        menu->addAction(tr("Copy &Name"), this, [name] { QGuiApplication::clipboard()->setText(name); });
        menu->addSeparator();
    }
    menu->addActions(viewActions());
    menu->popup(canvas()->mapToGlobal(position));
}

// Esc undoes one thing at a time: the search, the selection, the focus.
void DrawingPane::keyPressEvent(QKeyEvent* event) {
    const SelectionState bare{m_selection.state().cut, 0, {}, {}};
    if (event->key() != Qt::Key_Escape) {
        QWidget::keyPressEvent(event);
    } else if (m_controls->finder->hasFocus()) {
        canvas()->setFocus();
    } else if (m_selection.state() != bare) {
        m_selection.select(bare);
    } else {
        showFocus({});
    }
}

} // namespace cutscope
