#include "views/drawing/pane/drawing_canvas.h"

#include "views/drawing/describe.h"
#include "views/drawing/ink.h"
#include "views/drawing/pane/drawing_minimap.h"
#include "views/models/selection_moves.h"

#include <QApplication>
#include <QHelpEvent>
#include <QMouseEvent>
#include <QScopedValueRollback>
#include <QToolTip>

namespace cutscope {

DrawingCanvas::DrawingCanvas(Selection& selection, QWidget* parent)
    : QWidget(parent), m_selection(selection), m_minimap(new DrawingMinimap(this)) {
    setObjectName(QStringLiteral("drawingCanvas"));
    setAccessibleName(tr("Drawing of both circuits"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(240, 160);
    m_minimap->hide();
    connect(&selection, &Selection::hoverChanged, this, qOverload<>(&QWidget::update));
    connect(&selection, &Selection::changed, this, &DrawingCanvas::revealSelection);
    connect(m_minimap, &DrawingMinimap::pointed, this, [this](QPointF point) {
        m_view.look(point, m_view.zoom());
        showView();
    });
}

void DrawingCanvas::clear(const QString& placeholder) {
    m_layout = nullptr;
    m_result = nullptr;
    m_placeholder = placeholder;
    m_minimap->setDrawing(nullptr);
    showView();
}

void DrawingCanvas::setDrawing(std::shared_ptr<const Layout> layout, std::shared_ptr<const CheckResult> result) {
    const ZoomedView oldView = zoomedView();
    const std::shared_ptr<const Layout> old = std::exchange(m_layout, std::move(layout));
    m_view = Viewport(drawingArea(), m_layout->size);
    m_result = std::move(result);
    m_minimap->setDrawing(m_layout);
    if (old && old->pair == m_layout->pair && old->focus == m_layout->focus && oldView.zoom > 0) {
        showZoomed(oldView);
    } else if (m_layout->focus.kind != Focus::Kind::Everything && m_view.zoom() < nameZoom) {
        // A focus is asked for in order to read it.
        const double zoom = std::clamp(m_view.area().width() / m_layout->size.width(), 0.8, 1.0);
        const bool picked = m_layout->crossing(m_selection.state().signal, m_selection.state().cut).has_value();
        m_view.look(picked ? selectionPoint() : nearestGate(*m_layout, m_view, m_view.toScreen(selectionPoint())),
                    zoom);
    }
    showView();
}

void DrawingCanvas::setResult(std::shared_ptr<const CheckResult> result) {
    m_result = std::move(result);
    update();
}

void DrawingCanvas::setOverlay(DrawingOverlay overlay) {
    if (std::exchange(m_overlay, std::move(overlay)).showsProblem != m_overlay.showsProblem) {
        m_view.setArea(drawingArea());
    }
    update();
}

void DrawingCanvas::setShowBuffers(bool show) {
    m_showBuffers = show;
    update();
}

void DrawingCanvas::setShowMinimap(bool show) {
    m_showMinimap = show;
    showView();
}

Hit DrawingCanvas::hitAt(QPointF position) const {
    return m_layout ? hitTest(*m_layout, m_view, position) : Hit{};
}

ZoomedView DrawingCanvas::zoomedView() const {
    return !m_layout || m_view.isFitted() ? ZoomedView()
                                          : ZoomedView{m_view.zoom(),
                                                       {m_view.centre().x() / m_layout->size.width(),
                                                        m_view.centre().y() / m_layout->size.height()}};
}

void DrawingCanvas::showZoomed(ZoomedView view) {
    m_view.look({view.centre.x() * m_layout->size.width(), view.centre.y() * m_layout->size.height()}, view.zoom);
    showView();
}

void DrawingCanvas::fit() {
    m_view.fit();
    showView();
}

void DrawingCanvas::zoomBy(double factor) {
    if (!m_layout) {
        return;
    }
    QPointF anchor = m_view.toScreen(selectionPoint());
    if (!m_view.area().contains(anchor)) {
        anchor = m_view.area().center();
    }
    const SelectionState& state = m_selection.state();
    if (factor > 1 && m_view.zoom() < symbolZoom && state.signal == 0 && state.relation.empty()) {
        anchor = m_view.toScreen(nearestGate(*m_layout, m_view, anchor));
    }
    m_view.zoomAt(anchor, factor);
    showView();
}

void DrawingCanvas::zoomTo(SignalId signal) {
    if (m_layout && m_layout->diagram.netOf(signal) != noNet) {
        const QRect gate = m_layout->gateBox(m_layout->diagram.nets[m_layout->diagram.netOf(signal)]);
        m_view.look(gate.center(), m_view.zoom() < nameZoom ? 1 : m_view.zoom());
        showView();
    }
}

// Where the selected relation's first signal, or else the selected signal, crosses the selected cut.
QPointF DrawingCanvas::selectionPoint() const {
    const SelectionState& state = m_selection.state();
    const SignalId signal = state.relation.empty() ? state.signal : state.relation.front();
    if (const std::optional<QPoint> crossing = m_layout->crossing(signal, state.cut)) {
        return *crossing;
    }
    const CutSpan columns = m_layout->diagram.columns;
    return {1.0 * m_layout->column(std::clamp(state.cut, columns.first, columns.last)).cut, m_view.centre().y()};
}

void DrawingCanvas::revealSelection() {
    if (m_layout && !m_pointing) {
        m_view.reveal(selectionPoint());
    }
    showView();
}

void DrawingCanvas::showView() {
    m_minimap->setVisible(m_layout && m_showMinimap && !m_view.isFitted());
    if (m_layout) {
        const SelectionState& state = m_selection.state();
        m_minimap->setMarks(m_view.visible(), state.cut);
        m_minimap->move(width() - m_minimap->width() - 8, height() - m_minimap->height() - 8);
        setAccessibleDescription(describeHit(*m_layout, *m_result, {state.signal, state.cut}));
    }
    update();
    Q_EMIT viewChanged();
}

bool DrawingCanvas::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip && m_layout) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const QString text = describeHit(*m_layout, *m_result, hitAt(help->pos()));
        QToolTip::showText(help->globalPos(),
                           text.isEmpty() ? text : "<p style='white-space:pre'>" + text.toHtmlEscaped() + "</p>", this,
                           QRect(help->pos() - QPoint(4, 4), QSize(9, 9)));
        return true;
    }
    if (event->type() == QEvent::NativeGesture) {
        if (const auto* pinch = static_cast<QNativeGestureEvent*>(event);
            pinch->gestureType() == Qt::ZoomNativeGesture) {
            m_view.zoomAt(pinch->position(), 1 + pinch->value());
            showView();
            return true;
        }
    }
    return QWidget::event(event);
}

void DrawingCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Theme theme = Theme::of(palette());
    if (!m_layout) {
        painter.fillRect(rect(), theme.paper);
        painter.setPen(theme.mutedInk);
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, m_placeholder);
        return;
    }
    paintScene(painter, {*m_layout, *m_result, m_selection.state(), m_overlay, m_view, theme, m_selection.hovered(),
                         m_showBuffers});
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(palette().color(QPalette::Highlight));
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
}

void DrawingCanvas::resizeEvent(QResizeEvent* /*event*/) {
    m_view.setArea(drawingArea());
    showView();
}

void DrawingCanvas::selectSignal(SignalId signal, CutIndex preferredCut) {
    m_selection.select(signalNear(signal, preferredCut, *m_layout->cuts));
}

// What is selected stays so while it lies on the cut.
void DrawingCanvas::selectCut(CutIndex cut, bool amend) {
    const Cuts& cuts = *m_layout->cuts;
    SelectionState state = m_selection.state();
    state.cut = std::clamp(cut, 0, cuts.count - 1);
    const auto liesOnCut = [&](SignalId signal) {
        return signal < cuts.spans.size() && cuts.spans[signal].contains(state.cut);
    };
    if (!liesOnCut(state.signal)) {
        state.signal = 0;
    }
    if (!std::ranges::all_of(state.relation, liesOnCut)) {
        state.relation.clear();
        state.clause.clear();
    }
    m_selection.select(std::move(state), amend);
}

void DrawingCanvas::stepThroughCut(int direction) {
    const SelectionState& state = m_selection.state();
    std::vector<std::pair<int, SignalId>> onCut;
    for (const Net& net : m_layout->diagram.nets) {
        if (net.columns.contains(state.cut)) {
            onCut.emplace_back(direction * m_layout->y(net, state.cut), net.signal);
        }
    }
    std::ranges::sort(onCut);
    const auto current = std::ranges::find(onCut, state.signal, &std::pair<int, SignalId>::second);
    if (const auto next = current == onCut.end() ? onCut.begin() : current + 1; next != onCut.end()) {
        selectSignal(next->second, state.cut);
    }
}

void DrawingCanvas::click(const Hit& hit) {
    const QScopedValueRollback pointing(m_pointing, true);
    const CutIndex cut = m_selection.state().cut;
    if (hit.signal != 0) {
        selectSignal(hit.signal, m_layout->crossing(hit.signal, cut) ? cut : hit.cut.value_or(cut));
    } else if (hit.cut) {
        selectCut(*hit.cut);
    } else {
        m_selection.select({cut, 0, {}, {}});
    }
}

void DrawingCanvas::wheelEvent(QWheelEvent* event) {
    const QPointF turn = event->angleDelta();
    if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        m_view.panBy({(turn.x() + turn.y()) / 2, 0});
    } else if (std::abs(turn.x()) > std::abs(turn.y())) {
        m_view.panBy({turn.x() / 2, 0});
    } else {
        m_view.zoomAt(event->position(), std::pow(m_view.zoom() < symbolZoom ? 1.6 : 1.2, turn.y() / 120));
    }
    showView();
}

void DrawingCanvas::mousePressEvent(QMouseEvent* event) {
    if (!m_layout || (event->button() != Qt::LeftButton && event->button() != Qt::MiddleButton)) {
        event->ignore();
        return;
    }
    m_dragPoint = event->position();
    m_drag = event->button() == Qt::LeftButton ? Drag::Pressed : Drag::Panning;
    if (m_drag == Drag::Pressed && m_dragPoint.y() < std::max(m_view.area().top(), m_view.y(0))) {
        m_drag = Drag::MovingCut;
        click(hitAt(m_dragPoint));
    }
}

void DrawingCanvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF distance = event->position() - m_dragPoint;
    if (m_drag == Drag::Pressed && distance.manhattanLength() >= QApplication::startDragDistance()) {
        m_drag = Drag::Panning;
    }
    if (m_drag == Drag::Panning) {
        setCursor(Qt::ClosedHandCursor);
        m_dragPoint = event->position();
        m_view.panBy(distance);
        showView();
    } else if (m_drag == Drag::MovingCut && m_layout) {
        const QScopedValueRollback pointing(m_pointing, true);
        selectCut(m_layout->cutNear(m_view.toWorld(event->position()).x()), true);
    } else if (m_drag == Drag::None) {
        const Hit hit = hitAt(event->position());
        setCursor(hit.cut ? Qt::PointingHandCursor : m_view.isFitted() ? Qt::ArrowCursor : Qt::OpenHandCursor);
        m_selection.hover(hit.signal);
    }
}

void DrawingCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (std::exchange(m_drag, Drag::None) == Drag::Pressed && m_layout) {
        const Hit hit = hitAt(m_dragPoint);
        click(hit);
        if (hit.signal != 0) {
            Q_EMIT signalClicked(hit.signal);
        }
    }
    mouseMoveEvent(event);
}

// Leads from an overview straight to gates that can be read.
void DrawingCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (m_layout && event->button() == Qt::LeftButton && m_view.zoom() < nameZoom) {
        m_view.look(nearestGate(*m_layout, m_view, event->position()), 1);
        showView();
    } else {
        mousePressEvent(event);
    }
}

void DrawingCanvas::leaveEvent(QEvent* /*event*/) {
    m_selection.hover(0);
}

void DrawingCanvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QPoint step((key == Qt::Key_Right) - (key == Qt::Key_Left), (key == Qt::Key_Down) - (key == Qt::Key_Up));
    const bool isEnd = key == Qt::Key_Home || key == Qt::Key_End;
    if (!m_layout || (step.isNull() && !isEnd) || event->modifiers().testFlag(Qt::AltModifier)) {
        QWidget::keyPressEvent(event);
    } else if (isEnd) {
        selectCut(key == Qt::Key_Home ? 0 : m_layout->cuts->count - 1);
    } else if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        m_view.panBy(-80 * step);
        showView();
    } else if (step.x() != 0) {
        selectCut(m_selection.state().cut + step.x(), event->isAutoRepeat());
    } else {
        stepThroughCut(step.y());
    }
}

} // namespace cutscope
