#include "views/drawing/pane/slice_canvas.h"

#include "engine/difference/slice/first_slice.h"
#include "views/drawing/describe.h"
#include "views/drawing/slice/slice_painter.h"
#include "views/models/selection_moves.h"
#include "views/models/wording.h"

#include <QApplication>
#include <QKeyEvent>
#include <QToolTip>

namespace cutscope {

namespace {
constexpr double leastSliceZoom = 0.3;
constexpr double greatestSliceZoom = 4;
constexpr double greatestFittedSliceZoom = 1.3;
} // namespace

SliceCanvas::SliceCanvas(Selection& selection, QWidget* parent) : QWidget(parent), m_selection(selection) {
    setObjectName(QStringLiteral("sliceCanvas"));
    setAccessibleName(tr("Slice of both circuits"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&selection, &Selection::hoverChanged, this, qOverload<>(&QWidget::update));
    connect(&selection, &Selection::changed, this, qOverload<>(&QWidget::update));
}

void SliceCanvas::setOffer(Snapshot snapshot, SliceOffer offer, std::vector<SignalBadge> badges) {
    const bool isNew = offer.slice != m_offer.slice;
    const bool hasOtherNotes =
        !std::ranges::equal(offer.notes, m_offer.notes, {}, &SignalBadge::signal, &SignalBadge::signal);
    m_snapshot = std::move(snapshot);
    m_offer = std::move(offer);
    m_badges = std::move(badges);
    if (isNew) {
        m_slice = m_offer.slice ? *m_offer.slice : Slice();
        m_showsCurrent = false;
    }
    if (!m_offer.slice) {
        m_layout = {};
    } else if (isNew || hasOtherNotes) {
        for (const SignalBadge& note : m_offer.notes) {
            const auto holdsIt = [&](const Bundle& gate) { return std::ranges::count(gate, note.signal) != 0; };
            if (std::ranges::none_of(m_slice.gates, holdsIt)) {
                addToSlice(m_slice, *m_snapshot.pair, m_offer.input, {note.signal});
            }
        }
        const bool wasFitted = m_isFitted;
        isNew ? fit() : layOutAgain();
        if (wasFitted) {
            fitView();
        }
    }
    update();
}

void SliceCanvas::add(Bundle gate) {
    const SignalId lead = gate.front();
    if (const SliceItem* item = m_layout.itemOf(lead); item == nullptr || item->node.kind != SliceNode::Kind::Gate) {
        addToSlice(m_slice, *m_snapshot.pair, m_offer.input, std::move(gate));
        layOutAgain();
    }
    reveal(lead);
}

void SliceCanvas::layOutAgain() {
    m_layout = layOutSlice(m_snapshot.pair, m_slice, m_offer.notes, &m_layout);
    m_isFitted = false;
    update();
    Q_EMIT sliceChanged();
}

void SliceCanvas::fit() {
    m_layout = layOutSlice(m_snapshot.pair, m_slice, m_offer.notes);
    fitView();
    Q_EMIT sliceChanged();
}

void SliceCanvas::fitView() {
    const QRectF world = m_layout.bounds.isEmpty() ? QRectF(0, 0, 1, 1) : QRectF(m_layout.bounds);
    const double zoom = std::clamp(std::min((width() - 8) / world.width(), (height() - 8) / world.height()),
                                   leastSliceZoom, greatestFittedSliceZoom);
    const QPointF offset = QRectF(rect()).center() - zoom * world.center();
    m_view = QTransform(zoom, 0, 0, zoom, std::round(offset.x()), std::round(offset.y()));
    m_isFitted = true;
    update();
}

void SliceCanvas::zoomAt(QPointF position, double factor) {
    factor = std::clamp(factor * m_view.m11(), leastSliceZoom, greatestSliceZoom) / m_view.m11();
    m_view *= QTransform::fromScale(factor, factor);
    pan(position * (1 - factor));
}

// Some of the slice always stays in sight.
void SliceCanvas::pan(QPointF distance) {
    constexpr double inSight = 60;
    const QRectF shown = m_view.mapRect(QRectF(m_layout.bounds));
    m_view *= QTransform::fromTranslate(
        std::max(inSight - shown.right(), std::min(distance.x(), width() - inSight - shown.left())),
        std::max(inSight - shown.bottom(), std::min(distance.y(), height() - inSight - shown.top())));
    m_isFitted = false;
    update();
}

void SliceCanvas::reveal(SignalId signal) {
    const SliceItem* item = m_layout.itemOf(signal);
    if (item == nullptr) {
        return;
    }
    QRectF box = boxOnScreen(*item);
    for (const SliceNode::Pin& pin : item->node.pins) {
        const SliceItem& source = m_layout.items[pin.node];
        box |= source.node.kind == SliceNode::Kind::Gate ? QRectF() : boxOnScreen(source);
    }
    const QPointF distance(std::min(0.0, width() - box.right()), std::min(0.0, height() - box.bottom()));
    if (!QRectF(rect()).contains(box)) {
        pan({std::max(distance.x(), 4 - box.left()) * (box.left() < 0 || distance.x() < 0 ? 1 : 0),
             std::max(distance.y(), 4 - box.top()) * (box.top() < 0 || distance.y() < 0 ? 1 : 0)});
    }
}

const SliceItem* SliceCanvas::itemAt(QPointF position) const {
    const auto found = std::ranges::find_if(
        m_layout.items, [&](const SliceItem& item) { return boxOnScreen(item).contains(position); });
    return found != m_layout.items.end() ? &*found : nullptr;
}

const SliceItem* SliceCanvas::currentItem() const {
    return itemAt(m_view.map(QPointF(m_current)));
}

QString SliceCanvas::describe(const SliceItem& item) const {
    const SliceNode& node = item.node;
    const QString about = node.kind == SliceNode::Kind::Output ? tr("The output %1").arg(fromUtf8(node.name))
                                                               : describeSignal(*m_snapshot.pair, node.bits.front());
    const QString others =
        node.bits.size() > 1 ? '\n' + tr("Drawn as one with %1").arg(counted(node.bits.size() - 1, "more signal")) : "";
    const QString meaning = node.kind == SliceNode::Kind::Agreed ? tr("Proved equal to a signal of the other circuit. ")
                            : node.kind == SliceNode::Kind::Passage ? tr("These gates only pass the value on. ")
                                                                    : QString();
    return about + others + (node.isFold() ? '\n' + meaning + tr("Click to open it.") : "");
}

void SliceCanvas::select(const SliceItem& item) {
    m_current = item.box.center();
    setAccessibleDescription(describe(item));
    m_selection.select(signalNear(item.node.bits.front(), m_selection.state().cut, *m_snapshot.result->cuts));
    update();
}

void SliceCanvas::toggle(SliceNode node) {
    if (node.isFold()) {
        m_slice.open(m_snapshot.pair->netlist, node.bits);
    } else if (node.kind == SliceNode::Kind::Gate) {
        m_slice.close(node.bits.front());
    }
    layOutAgain();
    if (const SliceItem* item = m_layout.itemOf(node.bits.front())) {
        m_current = item->box.center();
        reveal(node.bits.front());
    }
}

// To the nearest item that way, with a step aside counting double.
void SliceCanvas::moveCurrent(QPoint direction) {
    const SliceItem* from = m_showsCurrent ? currentItem() : nullptr;
    const SliceItem* best = from == nullptr ? m_layout.itemOf(m_selection.state().signal) : nullptr;
    best = from == nullptr && best == nullptr ? &m_layout.items.back() : best;
    int least = std::numeric_limits<int>::max();
    for (const SliceItem& item : from != nullptr ? std::span(m_layout.items) : std::span<SliceItem>()) {
        const QPoint way = item.outlet() - from->outlet();
        const int ahead = QPoint::dotProduct(way, direction);
        if (const int cost = 2 * way.manhattanLength() - ahead; ahead > 0 && cost < least) {
            best = &item;
            least = cost;
        }
    }
    m_showsCurrent = true;
    if (best != nullptr) {
        select(*best);
        reveal(best->node.bits.front());
    }
}

bool SliceCanvas::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const SliceItem* item = itemAt(help->pos());
    QToolTip::showText(help->globalPos(), item != nullptr ? literalTip(describe(*item)) : QString(), this,
                       item != nullptr ? boxOnScreen(*item).toRect() : QRect());
    return true;
}

void SliceCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Theme theme = Theme::of(palette());
    painter.fillRect(rect(), theme.paper);
    painter.setTransform(m_view);
    paintSlice(painter, {m_layout, m_offer.values, m_badges, theme, m_selection.state().signal, m_selection.hovered(),
                         hasFocus() && m_showsCurrent ? currentItem() : nullptr, true});
}

void SliceCanvas::resizeEvent(QResizeEvent* /*event*/) {
    if (m_isFitted) {
        fitView();
    }
}

void SliceCanvas::wheelEvent(QWheelEvent* event) {
    const QPointF turn = event->angleDelta();
    if (event->modifiers().testFlag(Qt::ShiftModifier) || std::abs(turn.x()) > std::abs(turn.y())) {
        pan({(turn.x() + turn.y()) / 2, 0});
    } else {
        zoomAt(event->position(), std::pow(1.2, turn.y() / 120));
    }
}

void SliceCanvas::mousePressEvent(QMouseEvent* event) {
    m_pressed = event->button() == Qt::RightButton ? std::nullopt : std::optional(event->position());
    m_isPanning = event->button() == Qt::MiddleButton;
}

void SliceCanvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF distance = event->position() - m_pressed.value_or(event->position());
    m_isPanning = m_pressed && (m_isPanning || distance.manhattanLength() >= QApplication::startDragDistance());
    const SliceItem* item = itemAt(event->position());
    setCursor(m_isPanning ? Qt::ClosedHandCursor : item != nullptr ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (m_isPanning) {
        m_pressed = event->position();
        pan(distance);
    } else {
        m_selection.hover(item != nullptr ? item->node.bits.front() : 0);
    }
}

void SliceCanvas::mouseReleaseEvent(QMouseEvent* event) {
    const SliceItem* item =
        std::exchange(m_pressed, std::nullopt) && !m_isPanning ? itemAt(event->position()) : nullptr;
    if (item == nullptr) {
        return;
    }
    const SliceNode node = item->node;
    const bool closes = node.kind == SliceNode::Kind::Gate &&
                        m_view.mapRect(QRectF(closingHandle(*item)).adjusted(-2, -2, 2, 2)).contains(event->position());
    m_showsCurrent = false;
    select(*item);
    if (node.isFold() || closes) {
        toggle(node);
    } else if (node.bits.size() == 1) {
        Q_EMIT signalClicked(node.bits.front());
    }
}

void SliceCanvas::leaveEvent(QEvent* /*event*/) {
    m_selection.hover(0);
}

void SliceCanvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QPoint step((key == Qt::Key_Right) - (key == Qt::Key_Left), (key == Qt::Key_Down) - (key == Qt::Key_Up));
    const SliceItem* item = currentItem();
    if (!step.isNull() && !m_layout.items.empty() && !event->modifiers().testFlag(Qt::AltModifier)) {
        event->modifiers().testFlag(Qt::ShiftModifier) ? pan(-80 * step) : moveCurrent(step);
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space) && item != nullptr) {
        m_showsCurrent = true;
        toggle(item->node);
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace cutscope
