// The graph's pointer and keys. ← and → are left to the pane around it, which steps with them.
#include "views/drawing/graphs/graph_text.h"
#include "views/models/wording.h"
#include "views/panes/graph_view.h"

#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

namespace cutscope {
namespace {

constexpr double graphZoomStep = 1.2;

} // namespace

std::optional<std::size_t> GraphView::nodeAt(QPointF point) const {
    for (std::size_t node = 0; isReady() && m_view.area().contains(point) && node < m_layout.boxes.size(); ++node) {
        if (screenBox(node).contains(point)) {
            return node;
        }
    }
    return std::nullopt;
}

void GraphView::activate(std::size_t node) {
    // Copied, since a receiver may replace the graph.
    const GraphNode chosen = m_shown->nodes[node];
    Q_EMIT nodeClicked(chosen.step, chosen.clause);
}

void GraphView::moveFocus(bool forward) {
    const std::size_t count = m_shown->nodes.size();
    const std::size_t from = m_focused.value_or(currentNode(*m_shown, m_shownStep).value_or(count - 1));
    m_focused = (from + (forward ? 1 : count - 1)) % count;
    reveal(*m_focused);
    setAccessibleDescription(wholeText(m_shown->nodes[*m_focused]));
    showView();
}

bool GraphView::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        if (const auto node = nodeAt(help->pos())) {
            const GraphNode& shown = m_shown->nodes[*node];
            const QString tip = shown.step > m_shownStep
                                    ? QString("This comes at step %L1. Click to go there.").arg(shown.step)
                                    : wholeText(shown);
            QToolTip::showText(help->globalPos(), literalTip(tip), this, screenBox(*node).toRect());
        }
        return true;
    }
    const bool handled = QWidget::event(event);
    if (event->type() == QEvent::FontChange) {
        m_chosenZoom.reset();
        arrange();
    } else if (event->type() == QEvent::Leave) {
        m_hovered.reset();
        update();
    }
    return handled;
}

void GraphView::wheelEvent(QWheelEvent* event) {
    const QPointF turn = event->angleDelta();
    if (std::abs(turn.x()) > std::abs(turn.y())) {
        m_view.panBy({turn.x() / 2, 0});
        update();
    } else {
        zoomTo(m_view.zoom() * std::pow(graphZoomStep, turn.y() / 120), event->position());
    }
}

void GraphView::mousePressEvent(QMouseEvent* event) {
    m_dragPoint = event->position();
    m_drag = event->button() == Qt::LeftButton ? Drag::Pressed : Drag::Panning;
}

void GraphView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF moved = event->position() - m_dragPoint;
    if (m_drag == Drag::None) {
        const auto node = nodeAt(event->position());
        setCursor(node ? Qt::PointingHandCursor : m_view.isFitted() ? Qt::ArrowCursor : Qt::OpenHandCursor);
        if (std::exchange(m_hovered, node) != node) {
            update();
        }
    } else if (m_drag == Drag::Panning || moved.manhattanLength() >= QApplication::startDragDistance()) {
        m_drag = Drag::Panning;
        m_dragPoint += moved;
        m_view.panBy(moved);
        update();
    }
}

void GraphView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    const auto node = nodeAt(m_dragPoint);
    if (std::exchange(m_drag, Drag::None) == Drag::Pressed && node) {
        activate(*node);
    }
}

void GraphView::keyPressEvent(QKeyEvent* event) {
    const int key = isReady() && !m_shown->nodes.empty() ? event->key() : 0;
    if (key == Qt::Key_Up || key == Qt::Key_Down) {
        moveFocus(key == Qt::Key_Down);
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && m_focused) {
        activate(*m_focused);
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoomTo(m_view.zoom() * std::pow(graphZoomStep, key == Qt::Key_Minus ? -1 : 1), m_view.area().center());
        revealStep();
    } else if (key == Qt::Key_F) {
        toggleFit();
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace cutscope
