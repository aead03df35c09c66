// The board under the pointer and the keys.
#include "views/models/wording.h"
#include "views/panes/difference/bus_board.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QToolTip>

namespace cutscope {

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
