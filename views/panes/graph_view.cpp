#include "views/panes/graph_view.h"

#include "views/drawing/ink.h"
#include "views/panes/labels.h"

#include <QToolButton>

namespace cutscope {
namespace {

// Against the size of the widget's own type.
constexpr double leastReadableZoom = 0.8;
constexpr double comfortableZoom = 0.95;
constexpr double greatestUnaskedZoom = 1.35;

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

} // namespace cutscope
