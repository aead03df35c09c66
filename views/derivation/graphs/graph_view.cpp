#include "views/derivation/graphs/graph_view.h"

#include "views/derivation/graphs/graph_text.h"
#include "views/drawing/ink.h"
#include "views/models/wording.h"
#include "views/widgets/labels.h"

#include <QApplication>
#include <QMouseEvent>
#include <QToolButton>
#include <QToolTip>

namespace cutscope {
namespace {

// Against the size of the widget's own type.
constexpr double leastReadableZoom = 0.8;
constexpr double comfortableZoom = 0.95;
constexpr double greatestUnaskedZoom = 1.35;

constexpr double graphZoomStep = 1.2;

} // namespace

GraphView::GraphView(QWidget* parent)
    : QWidget(parent), m_caption(plainLabel({}, QPalette::PlaceholderText)), m_fit(new QToolButton(this)) {
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAccessibleName("Graph");
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_caption->setParent(this);
    m_caption->setObjectName("graph_caption");
    m_fit->setObjectName("graph_fit");
    m_fit->setFocusPolicy(Qt::NoFocus);
    m_fit->setAutoFillBackground(true);
    m_fit->setToolTip("See the whole graph, or follow the step in readable type (F).\n"
                      "The wheel zooms and a drag pans. ↑ and ↓ choose a node, and Enter goes to its step.");
    m_fit->hide();
    connect(m_fit, &QToolButton::clicked, this, &GraphView::toggleFit);
}

void GraphView::setGraph(StepGraph graph) {
    if (isSameGraph(graph, *m_wanted)) {
        return;
    }
    m_slot.abandon();
    m_wanted = std::make_shared<StepGraph>(std::move(graph));
    if (m_wanted->nodes.empty()) {
        adopt({});
        return;
    }
    m_slot.start([this, wanted = m_wanted](const Job& job) {
        job.post([this, layout = layOutGraph(*wanted, "dot", job.stop)] { adopt(layout); });
    });
}

void GraphView::setStep(Step step) {
    m_step = step;
    if (isReady() && m_shownStep != step) {
        m_shownStep = step;
        m_focused.reset();
        revealStep();
    }
}

void GraphView::adopt(GraphLayout layout) {
    m_shown = m_wanted;
    m_shownStep = m_step;
    m_layout = std::move(layout);
    m_hovered.reset();
    m_focused.reset();
    m_caption->setText(printable(QString::fromStdString(m_shown->caption)));
    setAccessibleDescription(m_caption->text());
    arrange();
}

double GraphView::naturalZoom() const {
    return static_cast<double>(fontInfo().pixelSize()) / graphTextSize;
}

void GraphView::arrange() {
    const bool isEmpty = m_shown->nodes.empty();
    const QRect inner = rect().adjusted(12, 6, -12, -6);
    const int captionHeight =
        m_caption->text().isEmpty() ? 0 : std::min(m_caption->heightForWidth(inner.width()), height() / 3);
    m_caption->setAlignment(isEmpty ? Qt::AlignCenter : Qt::AlignLeft | Qt::AlignTop);
    m_caption->setGeometry(isEmpty ? inner : QRect(inner.topLeft(), QSize(inner.width(), captionHeight)));

    // A small graph lies in the middle of a larger world, so that fitting does not blow it up.
    const QRectF area = rect().adjusted(0, inner.top() + captionHeight + 2, 0, 0);
    const QSizeF world =
        m_layout.size.expandedTo(area.size() / (greatestUnaskedZoom * naturalZoom())).expandedTo({1, 1});
    m_origin = QPointF(world.width() - m_layout.size.width(), world.height() - m_layout.size.height()) / 2;
    m_view = Viewport(area, world);
    const bool isReadable = m_view.zoom() >= leastReadableZoom * naturalZoom();
    const double zoom = m_chosenZoom.value_or(isReadable ? 0 : comfortableZoom * naturalZoom());
    m_view.look({world.width() / 2, 0}, std::max(zoom, symbolZoom));
    revealStep();
}

void GraphView::revealStep() {
    // Until a node has come into being, the place where the graph will begin to grow is in sight.
    Step first = std::numeric_limits<Step>::max();
    for (const GraphNode& node : m_shown->nodes) {
        first = node.step == 0 ? first : std::min(first, node.step);
    }
    if (!m_shown->nodes.empty()) {
        reveal(currentNode(*m_shown, std::max(m_shownStep, first)).value_or(0));
    }
    showView();
}

void GraphView::reveal(std::size_t node) {
    const QRectF& area = m_view.area();
    const QRectF box = screenBox(node);
    const QRectF wanted = box.adjusted(-20, -30, 20, 30);
    const QPointF toMiddle = area.center() - box.center();
    m_view.panBy({wanted.left() < area.left() || wanted.right() > area.right() ? toMiddle.x() : 0,
                  wanted.top() < area.top() || wanted.bottom() > area.bottom() ? toMiddle.y() : 0});
}

// Below `symbolZoom` a viewport would stretch one axis.
void GraphView::zoomTo(double zoom, QPointF anchor) {
    m_view.zoomAt(anchor, std::max(zoom, symbolZoom * 1.001) / m_view.zoom());
    m_chosenZoom = m_view.isFitted() ? 0 : m_view.zoom();
    showView();
}

bool GraphView::isZoomedOut() const {
    return m_view.isFitted() || m_view.zoom() < symbolZoom * 1.01;
}

void GraphView::toggleFit() {
    m_chosenZoom = isZoomedOut() ? std::nullopt : std::optional(0.0);
    arrange();
}

void GraphView::showView() {
    m_fit->setText(isZoomedOut() ? "Enlarge" : "Fit");
    m_fit->setVisible(!m_shown->nodes.empty() && (!isZoomedOut() || m_view.zoom() < leastReadableZoom * naturalZoom()));
    m_fit->adjustSize();
    m_fit->move(width() - m_fit->width() - 6, height() - m_fit->height() - 6);
    update();
}

QRectF GraphView::screenBox(std::size_t node) const {
    return m_view.toScreen(m_layout.boxes[node].translated(m_origin));
}

std::optional<QPoint> GraphView::positionOf(std::size_t node) const {
    if (!isReady() || node >= m_layout.boxes.size() || !m_view.area().contains(screenBox(node).center())) {
        return std::nullopt;
    }
    return screenBox(node).center().toPoint();
}

void GraphView::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void GraphView::paintEvent(QPaintEvent* /*event*/) {
    const Theme theme = Theme::of(palette());
    QPainter painter(this);
    painter.fillRect(rect(), theme.paper);
    painter.setClipRect(m_view.area());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(m_view.toScreen(m_origin));
    painter.scale(m_view.scaleX(), m_view.scaleY());
    paintLaidOutGraph(painter, *m_shown, m_layout, m_shownStep, theme, m_view.visible().translated(-m_origin));
    if (m_hovered) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(translucent(theme.ink, 0.07));
        painter.drawRoundedRect(m_layout.boxes[*m_hovered].adjusted(-4, -4, 4, 4), 8, 8);
    }
    if (m_focused && hasFocus()) {
        painter.setPen(QPen(theme.ink, 1.5, Qt::DotLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(m_layout.boxes[*m_focused].adjusted(-6, -6, 6, 6), 8, 8);
    }
}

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
