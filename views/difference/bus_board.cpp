// Where the board's cells lie, and how they look.
#include "views/difference/bus_board.h"

#include "views/drawing/ink.h"
#include "views/drawing/theme.h"
#include "views/models/wording.h"
#include "views/widgets/labels.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPaintEvent>
#include <QToolTip>

namespace cutscope {

namespace {
constexpr int linesOfAFoldedBoard = 4;
constexpr int boardGap = 8;

void paintBit(QPainter& painter, const QRectF& box, const BoardBit& bit, const Theme& theme) {
    using Look = BoardBit::Look;
    const bool isFilled = bit.look == Look::Matters || bit.look == Look::Differs;
    const QColor accent = bit.look == Look::Differs ? theme.different : theme.relation;
    const QColor outline = bit.look == Look::DontCare ? translucent(theme.mutedInk, 0.7) : theme.faint;
    painter.setPen(QPen(isFilled ? accent : outline, 1, bit.look == Look::DontCare ? Qt::DotLine : Qt::SolidLine));
    painter.setBrush(isFilled ? translucent(accent, 0.15) : QColor(Qt::transparent));
    painter.drawRoundedRect(box.adjusted(0.5, 0.5, -2.5, -0.5), 4, 4);
    painter.setFont(resizedFont(painter.font(), 1, isFilled));
    painter.setPen(isFilled ? accent : theme.mutedInk);
    painter.drawText(box.adjusted(0, 0, -2, 0), Qt::AlignCenter, bit.value ? "1" : "0");
}
} // namespace

BusBoard::BusBoard(bool isEditable) {
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    if (!isEditable) {
        return;
    }
    m_editor = new QLineEdit(this);
    m_editor->setAccessibleName("Value of the bus");
    m_editor->hide();
    m_editor->installEventFilter(this);
}

void BusBoard::setEntries(std::vector<BoardEntry> entries) {
    m_entries = std::move(entries);
    if (m_editor != nullptr && m_entries.empty()) {
        m_editor->hide();
    }
    arrange();
}

void BusBoard::arrange() {
    int nameWidth = 0;
    int valueWidth = 0;
    for (const BoardEntry& entry : m_entries) {
        nameWidth = std::max(nameWidth, fontMetrics().horizontalAdvance(entry.name) + boardGap);
        valueWidth = std::max(valueWidth, fontMetrics().horizontalAdvance(entry.value) + 2 * boardGap);
    }
    nameWidth = std::min(nameWidth, width() / 3);
    // In steps, so that the bits stay under the pointer when a click changes the value.
    valueWidth = std::min((valueWidth / (3 * lineHeight()) + 1) * 3 * lineHeight(), width() - nameWidth - boardGap);
    m_cells.clear();
    QPoint pen;
    for (std::size_t entry = 0; entry < m_entries.size(); ++entry) {
        arrangeEntry(entry, nameWidth, valueWidth, pen);
    }
    int bottom = m_cells.empty() ? 0 : m_cells.back().box.top() + lineHeight();
    if (bottom > (linesOfAFoldedBoard + 1) * lineHeight()) {
        bottom = m_isUnfolded ? bottom : linesOfAFoldedBoard * lineHeight();
        std::erase_if(m_cells, [&](const Cell& cell) { return cell.box.top() >= bottom; });
        m_cells.push_back({Cell::Kind::Fold, QRect(0, bottom, 4 * lineHeight(), lineHeight() - 3)});
        bottom += lineHeight();
    }
    setFixedHeight(bottom);
    update();
}

void BusBoard::arrangeEntry(std::size_t entry, int nameWidth, int valueWidth, QPoint& pen) {
    const BoardEntry& shown = m_entries[entry];
    const int count = static_cast<int>(shown.bits.size());
    const int widestBit = lineHeight() - 2;
    const int narrowestBit = fontMetrics().horizontalAdvance('0') + 7;
    const auto newLine = [&](int indent) { pen = {indent, pen.y() + lineHeight()}; };
    const auto place = [&](Cell::Kind kind, int cellWidth, std::size_t bit = 0) {
        m_cells.push_back({kind, QRect(pen, QSize(cellWidth, lineHeight() - 3)), entry, bit});
        pen.rx() += cellWidth;
    };
    if (pen.x() > 0 && (shown.startsLine || pen.x() + nameWidth + widestBit > width())) {
        newLine(0);
    }
    place(Cell::Kind::Name, nameWidth);
    if (!shown.value.isEmpty()) {
        place(Cell::Kind::Value, valueWidth);
        pen.rx() += boardGap;
    }
    if (count > 1 && pen.x() + count * narrowestBit > width()) {
        newLine(nameWidth);
    }
    // Lines of a wide bus end at a byte.
    const int indent = pen.x();
    const int room = std::max(1, (width() - indent) / narrowestBit);
    const int perLine = count <= room ? count : std::max(room / 8 * 8, std::min(room, 4));
    for (int bit = 0; bit < count; ++bit) {
        if (bit > 0 && (count - bit) % perLine == 0) {
            newLine(indent);
        }
        place(Cell::Kind::Bit, std::min(widestBit, (width() - indent) / perLine), bit);
    }
    pen.rx() += count > 1 ? width() : boardGap;
}

QRect BusBoard::bitBox(std::size_t port) const {
    const auto cell = std::ranges::find_if(m_cells, [&](const Cell& each) {
        return each.kind == Cell::Kind::Bit && m_entries[each.entry].bits[each.bit].port == port;
    });
    return cell != m_cells.end() ? cell->box : QRect();
}

QRect BusBoard::valueBox(std::size_t entry) const {
    const auto cell = std::ranges::find_if(
        m_cells, [&](const Cell& each) { return each.kind == Cell::Kind::Value && each.entry == entry; });
    return cell != m_cells.end() ? cell->box : QRect();
}

void BusBoard::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Cell& cell : m_cells) {
        if (cell.box.intersects(event->rect())) {
            painter.setFont(font());
            paintCell(painter, cell);
        }
    }
    if (hasFocus() && m_showsCurrent && m_current < m_cells.size()) {
        painter.setPen(QPen(Theme::of(palette()).left, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(m_cells[m_current].box.adjusted(1, 1, -2, -1), 4, 4);
    }
}

void BusBoard::paintCell(QPainter& painter, const Cell& cell) const {
    const Theme theme = Theme::of(palette());
    const BoardEntry& entry = m_entries[cell.entry];
    const auto write = [&](const QRect& box, const QString& text, const QColor& color) {
        painter.setPen(color);
        painter.drawText(box, Qt::AlignVCenter, fontMetrics().elidedText(text, Qt::ElideMiddle, box.width()));
    };
    const QColor ink = entry.side ? theme.color(*entry.side) : theme.ink;
    if (cell.kind == Cell::Kind::Bit) {
        paintBit(painter, cell.box, entry.bits[cell.bit], theme);
    } else if (cell.kind == Cell::Kind::Name) {
        // Where ports share a line, a name stands next to its own bit.
        const int slack = cell.box.width() - boardGap + 2 - fontMetrics().horizontalAdvance(entry.name);
        const bool sharesLine = !entry.startsLine;
        write(cell.box.adjusted(sharesLine ? std::max(0, slack) : 0, 0, -boardGap / 2, 0), entry.name, ink);
    } else if (cell.kind == Cell::Kind::Fold) {
        write(cell.box, m_isUnfolded ? "Show fewer" : "Show all", theme.left);
    } else {
        painter.setPen(m_editor != nullptr ? theme.faint : QColor(Qt::transparent));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(QRectF(cell.box).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
        write(cell.box.adjusted(boardGap - 2, 0, 2 - boardGap, 0), entry.value, ink);
    }
}

bool BusBoard::event(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::FontChange) {
        arrange();
    } else if (event->type() == QEvent::FocusIn) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        m_showsCurrent = m_showsCurrent || reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason;
    } else if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const Cell* cell = cellAt(help->pos());
        QToolTip::showText(help->globalPos(), cell != nullptr ? tipOf(*cell) : QString(), this);
        return true;
    }
    return QWidget::event(event);
}

// Return takes the typed value. Escape, or leaving the field, drops it.
bool BusBoard::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::FocusOut && static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason) {
        m_editor->hide();
    }
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Return && key != Qt::Key_Enter && key != Qt::Key_Escape) {
        return false;
    }
    setFocus();
    m_editor->hide();
    if (key != Qt::Key_Escape && m_editedEntry < m_entries.size()) {
        Q_EMIT valueTyped(m_editedEntry, m_editor->text().trimmed());
    }
    return true;
}

const BusBoard::Cell* BusBoard::cellAt(QPoint position) const {
    const auto cell = std::ranges::find_if(m_cells, [&](const Cell& each) { return each.box.contains(position); });
    return cell != m_cells.end() ? &*cell : nullptr;
}

QString BusBoard::tipOf(const Cell& cell) const {
    const BoardEntry& entry = m_entries[cell.entry];
    if (cell.kind == Cell::Kind::Fold) {
        return {};
    }
    return literalTip(cell.kind == Cell::Kind::Bit || entry.value.isEmpty() ? entry.bits[cell.bit].tip
                                                                            : entry.name + " = " + entry.value);
}

void BusBoard::mouseMoveEvent(QMouseEvent* event) {
    const Cell* cell = cellAt(event->pos());
    if (cell == nullptr) {
        unsetCursor();
    } else {
        const bool isField = m_editor != nullptr && cell->kind == Cell::Kind::Value;
        setCursor(isField ? Qt::IBeamCursor : Qt::PointingHandCursor);
    }
}

void BusBoard::mousePressEvent(QMouseEvent* event) {
    if (const Cell* cell = cellAt(event->pos()); cell != nullptr && event->button() == Qt::LeftButton) {
        m_current = cell - m_cells.data();
        m_showsCurrent = false;
        activate(*cell);
    }
}

// The cell is a copy, since what follows may arrange the board anew.
void BusBoard::activate(Cell cell) {
    const BoardEntry& entry = m_entries[cell.entry];
    if (cell.kind == Cell::Kind::Fold) {
        m_isUnfolded = !m_isUnfolded;
        arrange();
    } else if (cell.kind == Cell::Kind::Bit || entry.value.isEmpty()) {
        Q_EMIT bitClicked(entry.bits[cell.bit].port);
    } else if (m_editor == nullptr) {
        Q_EMIT valueClicked(cell.entry);
    } else {
        m_editedEntry = cell.entry;
        m_editor->setGeometry(valueBox(cell.entry));
        m_editor->setText(entry.value);
        m_editor->selectAll();
        m_editor->show();
        m_editor->setFocus();
    }
}

void BusBoard::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QPoint direction(int{key == Qt::Key_Right} - int{key == Qt::Key_Left},
                           int{key == Qt::Key_Down} - int{key == Qt::Key_Up});
    if (m_cells.empty() || (direction.isNull() && key != Qt::Key_Space && key != Qt::Key_Return)) {
        QWidget::keyPressEvent(event);
        return;
    }
    m_current = std::min(m_current, m_cells.size() - 1);
    m_showsCurrent = true;
    if (direction.isNull()) {
        activate(m_cells[m_current]);
    } else {
        moveCurrent(direction);
    }
    update();
}

void BusBoard::moveCurrent(QPoint direction) {
    const QPoint goal = m_cells[m_current].box.center() + direction * lineHeight();
    const auto distance = [&](const Cell& cell) {
        const QPoint offset = cell.box.center() - goal;
        return std::pair(std::abs(offset.y()), std::abs(offset.x()));
    };
    m_current = direction.y() != 0 ? std::ranges::min_element(m_cells, {}, distance) - m_cells.begin()
                                   : std::clamp<std::ptrdiff_t>(static_cast<std::ptrdiff_t>(m_current) + direction.x(),
                                                                0, std::ssize(m_cells) - 1);
}

} // namespace cutscope
