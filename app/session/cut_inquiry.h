#pragma once

#include "app/session/experiment_log.h"
#include "views/models/cut_report.h"

namespace cutscope {

// Diagnoses one cut, and steps its termination loop, in the background. The loop is for one thread at a time: a step
// starts only when no task is under way, and a task that is abandoned takes its loop with it.
class CutInquiry : public QObject {
    Q_OBJECT

public:
    explicit CutInquiry(ExperimentLog& log) : m_log(log) {}

    // Of the log's snapshot. It does nothing if that cut of that result is the one in hand.
    void examine(CutIndex cut);
    void forget();
    const CutReport& report() const { return m_report; }

    void nextWitness();
    void addClause();
    void runOn(double seconds);
    void deriveDefinitions();
    // For a cut that the diagnosis found no witness on.
    void markExact();
    void stop();

Q_SIGNALS:
    void changed();

private:
    bool begin(CutReport::Task task);
    void showStep(const TerminationStep& step, std::vector<bool> values);
    void keep(const Experiment& experiment, const QString& remark);

    ExperimentLog& m_log;
    CutReport m_report;
    bool m_awaitsOwnClauses = false;
    JobSlot m_slot;
    JobSlot m_addingSlot; // apart, so that leaving the cut loses no clause that is proved by then
};

} // namespace cutscope
