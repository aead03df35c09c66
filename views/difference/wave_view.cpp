#include "views/difference/wave_view.h"

#include "views/drawing/describe.h"
#include "views/drawing/ink.h"
#include "views/models/wording.h"

#include <QFrame>
#include <QKeyEvent>
#include <QLine>
#include <QPainter>
#include <QPen>
#include <QScrollBar>

namespace cutscope {

namespace {
QString waveName(const Wave& wave) {
    return printable(fromUtf8(wave.name)) + (!wave.side ? "" : *wave.side == Side::Left ? "′" : "″");
}
QString waveValue(const Wave& wave, std::size_t cycle) {
    const QString text = fromUtf8(wave.values[cycle]);
    return text.startsWith("0b") ? text.mid(2) : text;
}
} // namespace

WaveView::WaveView() {
    setObjectName("waves");
    setAccessibleName("The run as waveforms");
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::StrongFocus);
}

void WaveView::setWaves(std::shared_ptr<const RunWaves> waves, std::size_t resetCycles) {
    m_waves = std::move(waves);
    m_resetCycles = resetCycles;
    m_cycle = 0;
    arrange();
}

// A run fits the width where its cycles can still be told apart, and scrolls otherwise.
void WaveView::arrange() {
    const int unit = fontMetrics().height();
    int widest = 0;
    for (const Wave& wave : m_waves ? std::span(m_waves->waves) : std::span<const Wave>()) {
        widest = std::max(widest, fontMetrics().horizontalAdvance(waveName(wave) + waveValue(wave, 0)));
    }
    m_nameWidth = std::min(widest + 2 * unit + 8, viewport()->width() * 2 / 5);
    const int room = viewport()->width() - m_nameWidth - unit / 2;
    const int cycles = static_cast<int>(std::max<std::size_t>(cycleCount(), 1));
    m_cycleWidth = std::clamp(room / cycles, unit / 3, 4 * unit);
    horizontalScrollBar()->setRange(0, std::max(0, cycles * m_cycleWidth - room));
    horizontalScrollBar()->setPageStep(room);
    const int rows = m_waves ? static_cast<int>(m_waves->waves.size()) + 1 : 0;
    verticalScrollBar()->setRange(0, std::max(0, rows * rowHeight() - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(rowHeight());
    viewport()->update();
}

QRect WaveView::cellOf(std::size_t row, std::size_t cycle) const {
    return {m_nameWidth + static_cast<int>(cycle) * m_cycleWidth - horizontalScrollBar()->value(),
            static_cast<int>(row + 1) * rowHeight() - verticalScrollBar()->value(), m_cycleWidth, rowHeight()};
}

std::size_t WaveView::cycleAt(int x) const {
    return std::min<std::size_t>(std::max(0, x - cellOf(0, 0).left()) / m_cycleWidth, cycleCount() - 1);
}

void WaveView::chooseCycle(std::size_t cycle) {
    if (!m_waves) {
        return;
    }
    m_cycle = std::min(cycle, cycleCount() - 1);
    const QRect cell = cellOf(0, m_cycle);
    const int shift = std::min(cell.left() - m_nameWidth, 0) +
                      std::max(cell.right() + fontMetrics().height() / 2 - viewport()->width(), 0);
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + shift);
    viewport()->update();
    Q_EMIT cycleChosen(m_cycle);
}

void WaveView::paintEvent(QPaintEvent* /*event*/) {
    if (!m_waves) {
        return;
    }
    QPainter painter(viewport());
    const Theme theme = Theme::of(palette());
    const auto first = static_cast<std::size_t>(verticalScrollBar()->value() / rowHeight());
    const std::size_t end =
        std::min<std::size_t>(m_waves->waves.size(), first + viewport()->height() / rowHeight() + 1);
    for (std::size_t row = first; row < end; ++row) {
        painter.setClipRect(viewport()->rect().adjusted(0, rowHeight(), 0, 0));
        paintName(painter, theme, row);
        painter.setClipRect(viewport()->rect().adjusted(m_nameWidth, rowHeight(), 0, 0));
        paintWave(painter, theme, row);
    }
    painter.setClipRect(viewport()->rect().adjusted(m_nameWidth - 1, 0, 0, 0));
    paintRuler(painter, theme);
}

void WaveView::paintRuler(QPainter& painter, const Theme& theme) const {
    const int bottom = cellOf(m_waves->waves.size(), 0).top();
    const auto column = [&](std::size_t cycle, std::size_t count) {
        return QRect(cellOf(0, cycle).left(), rowHeight(), static_cast<int>(count) * m_cycleWidth,
                     bottom - rowHeight());
    };
    painter.fillRect(column(0, m_resetCycles), translucent(theme.mutedInk, 0.12));
    painter.fillRect(column(m_cycle, 1), translucent(theme.relation, 0.22));
    painter.setPen(QPen(theme.different, 1, Qt::DashLine));
    painter.drawLine(column(m_waves->partsAt, 0).topLeft(), column(m_waves->partsAt, 0).bottomLeft());
    std::size_t stride = 1;
    for (const int needed = fontMetrics().horizontalAdvance(QString::number(cycleCount())) + 8;
         static_cast<int>(stride) * m_cycleWidth < needed;) {
        stride *= stride == 1 ? 5 : 2;
    }
    painter.setPen(theme.mutedInk);
    for (std::size_t cycle = cycleAt(m_nameWidth) / stride * stride; cycle <= cycleAt(viewport()->width());
         cycle += stride) {
        const int x = cellOf(0, cycle).left();
        painter.drawLine(x, rowHeight() - 6, x, rowHeight() - 2);
        painter.drawText(x + 3, rowHeight() - 7, QString::number(cycle));
    }
}

void WaveView::paintName(QPainter& painter, const Theme& theme, std::size_t row) const {
    const Wave& wave = m_waves->waves[row];
    const QRect box(14, cellOf(row, 0).top(), m_nameWidth - 22, rowHeight());
    const QString value = fontMetrics().elidedText(waveValue(wave, m_cycle), Qt::ElideLeft, box.width() / 2);
    painter.setPen(wave.isApart[m_cycle] ? theme.different : theme.mutedInk);
    painter.drawText(box, Qt::AlignVCenter | Qt::AlignRight, value);
    painter.setPen(wave.side ? theme.color(*wave.side) : theme.ink);
    painter.drawText(box, Qt::AlignVCenter,
                     fontMetrics().elidedText(waveName(wave), Qt::ElideMiddle,
                                              box.width() - fontMetrics().horizontalAdvance(value) - 6));
    if (row > 0 && m_waves->waves[row - 1].kind != wave.kind) {
        painter.setPen(theme.faint);
        painter.drawLine(0, box.top(), viewport()->width(), box.top());
    }
}

void WaveView::paintWave(QPainter& painter, const Theme& theme, std::size_t row) const {
    const Wave& wave = m_waves->waves[row];
    const QColor ink = wave.side ? theme.color(*wave.side) : theme.ink;
    const std::size_t last = cycleAt(viewport()->width());
    for (std::size_t cycle = cycleAt(m_nameWidth); cycle <= last; ++cycle) {
        painter.fillRect(cellOf(row, cycle), translucent(theme.different, wave.isApart[cycle] ? 0.16 : 0));
    }
    painter.setPen(ink);
    for (std::size_t first = cycleAt(m_nameWidth), end = first; first <= last; first = end) {
        while (end <= last && wave.values[end] == wave.values[first]) {
            ++end;
        }
        const QRect box = cellOf(row, first).united(cellOf(row, end - 1)).adjusted(0, 4, 1, -3);
        if (wave.bits.size() == 1) {
            const int y = wave.values[first] == "1" ? box.top() : box.bottom();
            painter.drawLine(box.left(), y, box.right(), y);
        } else {
            painter.drawLines(QList{QLine(box.topLeft(), box.topRight()), QLine(box.bottomLeft(), box.bottomRight())});
            const QString text = waveValue(wave, first);
            painter.drawText(box, Qt::AlignCenter,
                             fontMetrics().horizontalAdvance(text) + 4 < box.width() ? text : QString());
        }
        if (first > 0 && wave.values[first - 1] != wave.values[first]) {
            painter.drawLine(box.topLeft(), box.bottomLeft());
        }
    }
}

void WaveView::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void WaveView::mousePressEvent(QMouseEvent* event) {
    const auto row = static_cast<std::size_t>((event->pos().y() - cellOf(0, 0).top()) / rowHeight());
    if (m_waves && event->pos().x() < m_nameWidth && event->pos().y() > rowHeight() && row < m_waves->waves.size()) {
        Q_EMIT signalPicked(m_waves->waves[row].bits.front());
    }
    mouseMoveEvent(event);
}

void WaveView::mouseMoveEvent(QMouseEvent* event) {
    if (m_waves && event->pos().x() >= m_nameWidth && cycleAt(event->pos().x()) != m_cycle) {
        chooseCycle(cycleAt(event->pos().x()));
    }
}

void WaveView::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Left:
        return chooseCycle(std::max<std::size_t>(m_cycle, 1) - 1);
    case Qt::Key_Right:
        return chooseCycle(m_cycle + 1);
    case Qt::Key_Home:
        return chooseCycle(0);
    case Qt::Key_End:
        return chooseCycle(cycleCount());
    default:
        QAbstractScrollArea::keyPressEvent(event);
    }
}

} // namespace cutscope
