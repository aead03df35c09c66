#include "views/formula/dot_view.h"

#include "views/drawing/ink.h"
#include "views/models/wording.h"
#include "views/widgets/labels.h"

#include <QHelpEvent>
#include <QMouseEvent>
#include <QPainter>
#include <QPen>
#include <QPolygonF>
#include <QRectF>
#include <QToolTip>
#include <map>

namespace cutscope {

DotView::DotView(Selection& selection) : m_selection(selection) {
    setObjectName("dots");
    setAccessibleName("The sum as a dot diagram");
    setMouseTracking(true);
    connect(&selection, &Selection::hoverChanged, this, qOverload<>(&QWidget::update));
}

void DotView::setDiagram(std::shared_ptr<const CircuitPair> pair, DotDiagram diagram) {
    m_pair = std::move(pair);
    m_diagram = std::move(diagram);
    arrange();
}

// The scale is that of the tallest cut, so that the picture keeps still from cut to cut.
void DotView::arrange() {
    constexpr double mostLines = 11;
    const double unit = fontMetrics().height();
    const auto columns = static_cast<double>(std::max<std::size_t>(m_diagram.columns[0].size(), 1));
    const auto rows = static_cast<double>(std::max<std::size_t>(m_diagram.tallest, 1));
    m_pitch.setWidth(std::min((width() - 3 * unit) / columns, 2.4 * unit));
    m_pitch.setHeight(std::min({mostLines / 2 * unit / rows, 1.05 * unit, 1.5 * m_pitch.width()}));
    m_right = (width() + 1.6 * unit + columns * m_pitch.width()) / 2;
    const double half = std::max(rows * m_pitch.height(), unit);
    m_axis = half + 0.7 * unit;
    m_placed.clear();
    for (const Side side : bothSides) {
        for (std::size_t column = 0; column < m_diagram.columns[indexOf(side)].size(); ++column) {
            double offset = 0.6 * unit - m_pitch.height() / 2;
            for (const DotDiagram::Dot& dot : m_diagram.columns[indexOf(side)][column]) {
                offset += m_pitch.height();
                m_placed.push_back(
                    {dot, column, {columnX(column), side == Side::Left ? m_axis - offset : m_axis + offset}});
            }
        }
    }
    setFixedHeight(static_cast<int>(2 * m_axis) + 2);
    update();
}

std::optional<QPointF> DotView::centreOf(SignalId signal) const {
    const auto found =
        std::ranges::find(m_placed, signal, [](const Placed& each) { return each.dot.literal.variable(); });
    return found != m_placed.end() ? std::optional(found->centre) : std::nullopt;
}

const DotView::Placed* DotView::dotAt(QPointF position) const {
    const auto distance = [position](const Placed& each) { return (each.centre - position).manhattanLength(); };
    const auto nearest = std::ranges::min_element(m_placed, {}, distance);
    return nearest != m_placed.end() && distance(*nearest) < fontMetrics().height() * 0.6 ? &*nearest : nullptr;
}

void DotView::paintFrame(QPainter& painter, const Theme& theme) const {
    const double unit = fontMetrics().height();
    for (const Side side : bothSides) {
        painter.setPen(theme.color(side));
        painter.drawText(QRectF(14, m_axis + (side == Side::Left ? -1.6 : 0.6) * unit, 2 * unit, unit),
                         Qt::AlignVCenter, side == Side::Left ? "N′" : "N″");
    }
    painter.setFont(resizedFont(font(), 0.8));
    painter.setPen(theme.mutedInk);
    painter.drawText(QRectF(14, m_axis - unit / 2, 2 * unit, unit), Qt::AlignVCenter, "2ⁱ");
    std::size_t stride = 1;
    while (static_cast<double>(stride) * m_pitch.width() < 1.3 * unit && stride < m_diagram.columns[0].size()) {
        stride *= 2;
    }
    for (std::size_t column = 0; column < m_diagram.columns[0].size(); column += stride) {
        painter.drawText(QRectF(columnX(column) - unit, m_axis - unit / 2, 2 * unit, unit), Qt::AlignCenter,
                         QString::number(column));
    }
}

// A box holds the dots that an adder takes next, and a line joins those that one has just given.
void DotView::paintAdders(QPainter& painter, const Theme& theme) const {
    std::map<std::pair<std::size_t, std::size_t>, QRectF> boxes;
    std::map<std::size_t, QPolygonF> lines;
    const double wide = std::min(m_pitch.width() * 0.8, m_pitch.height() * 1.2);
    for (const auto& [dot, column, centre] : m_placed) {
        if (dot.takenBy != 0) {
            boxes[{dot.takenBy, column}] |=
                QRectF(centre - QPointF(wide / 2, m_pitch.height() * 0.47), QSizeF(wide, m_pitch.height() * 0.94));
        }
        if (dot.givenBy != 0) {
            lines[dot.givenBy] << centre;
        }
    }
    painter.setPen(m_pitch.height() > 6 ? QPen(theme.relation, 1) : QPen(Qt::NoPen));
    painter.setBrush(translucent(theme.relation, m_pitch.height() > 6 ? 0.08 : 0.25));
    std::ranges::for_each(boxes, [&](const auto& each) { painter.drawRoundedRect(each.second, 4, 4); });
    painter.setPen(QPen(translucent(theme.ink, 0.6), 1));
    for (const auto& [adder, points] : lines) {
        painter.drawPolyline(points.size() <= 3 && m_pitch.height() > 6 ? points : QPolygonF());
    }
}

void DotView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const Theme theme = Theme::of(palette());
    paintFrame(painter, theme);
    paintAdders(painter, theme);
    const double radius = std::max(0.8, 0.32 * std::min(m_pitch.width(), m_pitch.height()));
    for (const auto& [dot, column, centre] : m_placed) {
        const SignalId signal = dot.literal.variable();
        const QColor color = translucent(theme.color(m_pair->side(signal)), dot.givenBy != 0 ? 1 : 0.6);
        const bool isHollow = dot.literal.negated() && radius > 2;
        painter.setPen(isHollow ? QPen(color, 1.4) : QPen(Qt::NoPen));
        painter.setBrush(isHollow ? theme.paper : color);
        painter.drawEllipse(centre, radius, radius);
        if (signal == m_selection.hovered() || signal == m_selection.state().signal) {
            painter.setPen(QPen(theme.selected, 2));
            painter.setBrush(Qt::NoBrush);
            painter.drawEllipse(centre, radius + 3, radius + 3);
        }
    }
}

bool DotView::event(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::FontChange) {
        arrange();
    } else if (event->type() == QEvent::Leave) {
        m_selection.hover(0);
    } else if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const Placed* placed = dotAt(help->pos());
        QToolTip::showText(help->globalPos(),
                           literalTip(placed != nullptr
                                          ? fromUtf8(joined(clauseText(*m_pair, {placed->dot.literal}))) +
                                                QString(" counts 2^%1").arg(placed->column)
                                          : "A hollow dot is a negated signal. A box holds the dots that an adder "
                                            "takes next, and a line joins those that one has just given."),
                           this);
        return true;
    }
    return QWidget::event(event);
}

void DotView::mouseMoveEvent(QMouseEvent* event) {
    const Placed* placed = dotAt(event->position());
    m_selection.hover(placed != nullptr ? placed->dot.literal.variable() : 0);
    setCursor(placed != nullptr ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void DotView::mousePressEvent(QMouseEvent* event) {
    if (const Placed* placed = dotAt(event->position())) {
        m_selection.select({m_selection.state().cut, placed->dot.literal.variable(), {}, {}});
    }
}

} // namespace cutscope
