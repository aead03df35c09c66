#pragma once

#include "engine/sequential/likely_reset.h"
#include "views/difference/difference_pane.h"
#include "views/difference/wave_view.h"

#include <QLabel>
#include <QPushButton>

namespace cutscope {

// The run that tells two circuits apart over time.
class RunPane : public QWidget {
    Q_OBJECT

public:
    RunPane();

    // `reset` is the input that looks like one, if one is needed.
    void setRun(const Snapshot& snapshot, std::shared_ptr<const RunWaves> waves,
                const std::optional<LikelyReset>& reset);
    WaveView* waves() const { return m_waves; }

Q_SIGNALS:
    void exportRequested(cutscope::DifferenceFormat format);
    void resetRequested();

private:
    WaveView* m_waves = new WaveView;
    std::size_t m_partsAt = 0;
    QLabel* m_title;
    QLabel* m_summary;
    QLabel* m_advice;
    QPushButton* m_reset;
};

} // namespace cutscope
