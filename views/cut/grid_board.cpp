#include "views/cut/grid_board.h"

#include "views/drawing/ink.h"
#include "views/drawing/theme.h"

#include <QKeyEvent>

namespace cutscope {

namespace {
constexpr int gridFontSize = 12;
constexpr int gridHeaderLine = 14;
constexpr int gridDigitWidth = 9;
} // namespace

GridBoard::GridBoard() {
    setObjectName("cut_grid");
    setAccessibleName("The values of the cut");
    setFocusPolicy(Qt::StrongFocus);
}

void GridBoard::setGrid(std::shared_ptr<const CircuitPair> pair, std::shared_ptr<const CutGrid> grid, Cnf clauses) {
    m_current = grid == m_grid ? m_current : std::nullopt;
    m_pair = std::move(pair);
    m_grid = std::move(grid);
    m_clauses = std::move(clauses);
    fitHeight();
    update();
}

Side GridBoard::columnSide() const {
    return m_grid->valueCount(Side::Left) > m_grid->valueCount(Side::Right) ? Side::Left : Side::Right;
}

int GridBoard::labelWidth() const {
    int widest = gridDigitWidth * static_cast<int>(m_grid->signalsOf(opposite(columnSide())).size());
    for (const SignalId signal : m_grid->signalsOf(columnSide())) {
        widest =
            std::max(widest, QFontMetrics(drawingFont(gridFontSize)).horizontalAdvance(signalLabel(*m_pair, signal)));
    }
    return std::min(widest, width() / 4) + 6;
}

int GridBoard::cellSize() const {
    const int rows = static_cast<int>(m_grid->valueCount(opposite(columnSide())));
    return std::clamp((width() - labelWidth()) / static_cast<int>(m_grid->valueCount(columnSide())), 4,
                      rows > 4 ? 16 : 26);
}

int GridBoard::headerHeight() const {
    return gridHeaderLine * static_cast<int>(m_grid->signalsOf(columnSide()).size()) + 3;
}

QRect GridBoard::boxOf(GridCell cell) const {
    const int size = cellSize();
    const int height = std::max(size, gridHeaderLine - 2);
    return {labelWidth() + size * static_cast<int>(cell[indexOf(columnSide())]),
            headerHeight() + height * static_cast<int>(cell[indexOf(opposite(columnSide()))]), size, height};
}

void GridBoard::fitHeight() {
    setFixedHeight(m_grid ? boxOf(m_grid->cells().back()).bottom() + gridHeaderLine + 6 : 0);
}

void GridBoard::resizeEvent(QResizeEvent* /*event*/) {
    fitHeight();
}

void GridBoard::paintCell(QPainter& painter, const QRectF& box, CellSource source, bool isRuledOut,
                          const QPalette& palette) {
    const Theme theme = Theme::of(palette);
    const QRectF inner = box.adjusted(0.5, 0.5, -0.5, -0.5);
    const double reach = 0.27 * std::min(box.width(), box.height());
    painter.fillRect(inner, source == CellSource::EqualInputs     ? theme.exact
                            : source == CellSource::UnequalInputs ? blend(theme.paper, theme.different, 0.42)
                                                                  : blend(theme.paper, theme.faint, 0.3));
    if (isRuledOut) {
        painter.setPen(QPen(source == CellSource::NoInputs ? blend(theme.paper, theme.mutedInk, 0.7) : theme.ink,
                            source == CellSource::NoInputs ? 0.8 : 1.3));
        for (const double slope : {reach, -reach}) {
            painter.drawLine(box.center() - QPointF(reach, slope), box.center() + QPointF(reach, slope));
        }
    } else if (source == CellSource::EqualInputs) {
        painter.setPen(QPen(theme.paper, 1.2));
        for (const double offset : {reach / 2, -reach / 2}) {
            painter.drawLine(box.center() + QPointF(-reach, offset), box.center() + QPointF(reach, offset));
        }
    }
}

void GridBoard::paintHeaders(QPainter& painter) const {
    const Theme theme = Theme::of(palette());
    const Side across = columnSide();
    const auto cellWith = [](Side side, std::size_t number) {
        return side == Side::Left ? GridCell{number, 0} : GridCell{0, number};
    };
    const auto digit = [&](const QRectF& box, GridCell cell, SignalId signal) {
        drawFitted(painter, box, Qt::AlignHCenter, m_grid->value(cell, signal) ? "1" : "0");
    };
    painter.setFont(drawingFont(gridFontSize));
    painter.setPen(theme.color(across));
    int top = 0;
    for (const SignalId signal : m_grid->signalsOf(across)) {
        drawFitted(painter, QRectF(0, top, labelWidth() - 5, gridHeaderLine), Qt::AlignRight,
                   shortened(signalLabel(*m_pair, signal)));
        for (std::size_t number = 0; number < m_grid->valueCount(across); ++number) {
            digit(QRectF(boxOf(cellWith(across, number)).left(), top, cellSize(), gridHeaderLine),
                  cellWith(across, number), signal);
        }
        top += gridHeaderLine;
    }
    painter.setPen(theme.color(opposite(across)));
    const std::vector<SignalId>& down = m_grid->signalsOf(opposite(across));
    QStringList names;
    for (const SignalId signal : down) {
        const double left = labelWidth() - 4 - gridDigitWidth * static_cast<double>(std::ssize(down) - names.size());
        for (std::size_t number = 0; number < m_grid->valueCount(opposite(across)); ++number) {
            const QRect row = boxOf(cellWith(opposite(across), number));
            digit(QRectF(left, row.top(), gridDigitWidth, row.height()), cellWith(opposite(across), number), signal);
        }
        names << shortened(signalLabel(*m_pair, signal));
    }
    drawFitted(painter, QRectF(0, height() - gridHeaderLine - 2, width(), gridHeaderLine), Qt::AlignLeft,
               "The rows are " + names.join(", "));
}

void GridBoard::paintEvent(QPaintEvent* /*event*/) {
    if (!m_grid) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    paintHeaders(painter);
    const QRect first = boxOf({});
    const std::size_t across = indexOf(columnSide());
    for (const GridCell cell : m_grid->cells()) {
        paintCell(painter,
                  first.translated(first.width() * static_cast<int>(cell[across]),
                                   first.height() * static_cast<int>(cell[1 - across])),
                  m_grid->source(cell), m_grid->isRuledOut(cell, m_clauses), palette());
    }
    if (m_current) {
        painter.setPen(QPen(Theme::of(palette()).ink, 2));
        painter.drawRect(boxOf(*m_current));
    }
}

void GridBoard::choose(GridCell cell) {
    m_current = cell;
    update();
    Q_EMIT currentChanged();
}

void GridBoard::mousePressEvent(QMouseEvent* event) {
    for (const GridCell cell : m_grid ? m_grid->cells() : std::vector<GridCell>()) {
        if (boxOf(cell).contains(event->position().toPoint())) {
            choose(cell);
            return;
        }
    }
}

void GridBoard::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool isAcross = key == Qt::Key_Left || key == Qt::Key_Right;
    if (!m_grid || (!isAcross && key != Qt::Key_Up && key != Qt::Key_Down) ||
        event->modifiers().testFlag(Qt::AltModifier)) {
        QWidget::keyPressEvent(event);
        return;
    }
    const Side side = isAcross ? columnSide() : opposite(columnSide());
    GridCell cell = m_current.value_or(GridCell());
    std::size_t& number = cell[indexOf(side)];
    number = !m_current                                 ? 0
             : key == Qt::Key_Left || key == Qt::Key_Up ? std::max<std::size_t>(number, 1) - 1
                                                        : std::min(number + 1, m_grid->valueCount(side) - 1);
    choose(cell);
}

} // namespace cutscope
