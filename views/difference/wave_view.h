#pragma once

#include "engine/difference/run_waves.h"
#include "views/drawing/theme.h"

#include <QAbstractScrollArea>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QPainter>
#include <QRect>
#include <QResizeEvent>

namespace cutscope {

// A run as waveforms, a row for each port or bus. One cycle is chosen, by a click or with the arrow keys.
class WaveView : public QAbstractScrollArea {
    Q_OBJECT

public:
    WaveView();

    void setWaves(std::shared_ptr<const RunWaves> waves, std::size_t resetCycles);
    void chooseCycle(std::size_t cycle);
    std::size_t cycle() const { return m_cycle; }
    std::size_t cycleCount() const { return m_waves ? m_waves->waves.front().values.size() : 0; }
    // In the viewport.
    QRect cellOf(std::size_t row, std::size_t cycle) const;

Q_SIGNALS:
    void cycleChosen(std::size_t cycle);
    void signalPicked(cutscope::SignalId signal);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void arrange();
    void paintRuler(QPainter& painter, const Theme& theme) const;
    void paintName(QPainter& painter, const Theme& theme, std::size_t row) const;
    void paintWave(QPainter& painter, const Theme& theme, std::size_t row) const;
    std::size_t cycleAt(int x) const;
    int rowHeight() const { return fontMetrics().height() + 8; }

    std::shared_ptr<const RunWaves> m_waves;
    std::size_t m_resetCycles = 0;
    std::size_t m_cycle = 0;
    int m_nameWidth = 0; // with the value in the chosen cycle
    int m_cycleWidth = 1;
};

} // namespace cutscope
