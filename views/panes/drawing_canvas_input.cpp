// The canvas's pointer and keys.
#include "views/panes/drawing_canvas.h"

#include <QApplication>
#include <QMouseEvent>
#include <QScopedValueRollback>

namespace cutscope {

void DrawingCanvas::selectSignal(SignalId signal, CutIndex preferredCut) {
    const CutSpan span = m_layout->cuts->spans[signal];
    m_selection.select({std::clamp(preferredCut, span.first, span.last), signal, {}, {}});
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
