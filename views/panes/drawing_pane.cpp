#include "views/panes/drawing_pane.h"

#include "views/drawing/describe.h"
#include "views/drawing/ink.h"
#include "views/panes/drawing_banner.h"
#include "views/panes/drawing_canvas.h"
#include "views/panes/drawing_finder.h"
#include "views/panes/drawing_layouter.h"

#include <QVBoxLayout>

namespace cutscope {

DrawingPane::DrawingPane(Selection& selection, QWidget* parent)
    : QWidget(parent), m_selection(selection), m_canvas(new DrawingCanvas(selection, this)),
      m_banner(new DrawingBanner(this)), m_finder(new DrawingFinder(this)), m_layouter(new DrawingLayouter(this)) {
    setAccessibleName(tr("Drawing"));
    setFocusProxy(m_canvas);
    createViewActions();
    createFocusActions();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_banner);
    column->addWidget(m_canvas, 1);
    column->addWidget(createControls());

    m_canvas->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_canvas, &QWidget::customContextMenuRequested, this, &DrawingPane::showContextMenu);
    connect(m_canvas, &DrawingCanvas::viewChanged, this, &DrawingPane::updateActions);
    connect(m_canvas, &DrawingCanvas::signalClicked, this, &DrawingPane::signalClicked);
    connect(m_layouter, &DrawingLayouter::finished, this, &DrawingPane::showLayout);
    connect(&selection, &Selection::changed, this, &DrawingPane::followSelection);
    connect(m_banner, &DrawingBanner::depthChanged, this, [this] { showFocus(m_focus); });
    connect(m_banner, &DrawingBanner::dismissed, this, [this] { showFocus({}); });
    connect(m_finder, &DrawingFinder::found, this, &DrawingPane::showSignal);
    connect(m_finder, &DrawingFinder::missed, this,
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
        m_banner->setFocusText({});
        m_finder->setPair(m_snapshot.pair);
        m_canvas->setOverlay({});
        m_canvas->clear(m_snapshot ? tr("Laying out the circuits…")
                                   : tr("The circuits appear here once their cuts are placed."));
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
    m_canvas->setOverlay(std::move(overlay));
}

void DrawingPane::focusOnCones(std::vector<SignalId> roots) {
    std::erase_if(roots,
                  [&](SignalId root) { return root == 0 || !m_snapshot || root >= m_snapshot.pair->netlist.endId(); });
    const Focus::Kind kind = roots.empty() ? Focus::Kind::Everything : Focus::Kind::Cones;
    showFocus({kind, std::move(roots)});
}

bool DrawingPane::isReady() const {
    return m_canvas->drawing() && !m_layouter->isBusy();
}

QWidget* DrawingPane::canvas() const {
    return m_canvas;
}

std::optional<QPoint> DrawingPane::positionOf(SignalId signal) const {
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
    m_banner->setFocusText(describeFocus(*layout));
    this->layout()->activate();
    m_canvas->setDrawing(layout, m_snapshot.result);
    m_canvas->zoomTo(std::exchange(m_signalToShow, 0));
    if (std::exchange(m_lastNotice, layout->notice) != layout->notice && !layout->notice.isEmpty()) {
        Q_EMIT notice(layout->notice);
    }
    Q_EMIT ready();
}

void DrawingPane::showSignal(SignalId signal) {
    if (!m_canvas->drawing()) {
        return;
    }
    m_canvas->setFocus();
    m_canvas->selectSignal(signal, 0);
    if (m_focus.kind == Focus::Kind::Cones && m_canvas->drawing()->diagram.netOf(signal) == noNet) {
        showFocus({});
    }
    m_canvas->zoomTo(signal);
    m_signalToShow = isReady() ? 0 : signal;
}

// A focus around the cut moves on when the cut reaches its edge.
void DrawingPane::followSelection() {
    const CutIndex cut = m_selection.state().cut;
    if (m_focus.kind == Focus::Kind::AroundCut && std::abs(cut - m_focus.cut) >= m_focus.depth) {
        showFocus({Focus::Kind::AroundCut, {}, cut});
    }
}

} // namespace cutscope
