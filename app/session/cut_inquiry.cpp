#include "app/session/cut_inquiry.h"

#include "engine/diagnosis/missing_definitions.h"
#include "engine/difference/slice/first_slice.h"
#include "views/models/wording.h"

#include <QElapsedTimer>

namespace cutscope {

namespace {
// The first few undefined signals, with what they are functions of on the other side.
std::shared_ptr<const Slice> sliceOfUndefined(const Snapshot& snapshot, const Diagnosis& diagnosis) {
    constexpr std::size_t mostOfASide = 3;
    std::vector<SignalId> roots;
    for (const UndefinedSignal& entry :
         std::span(diagnosis.undefined).first(std::min(diagnosis.undefined.size(), mostOfASide))) {
        roots.push_back(entry.signal);
    }
    if (roots.empty()) {
        return nullptr;
    }
    const std::vector<SignalId>& over = diagnosis.undefined.front().over;
    std::ranges::copy(std::span(over).first(std::min(over.size(), mostOfASide)), std::back_inserter(roots));
    return std::make_shared<const Slice>(sliceOfSignals(*snapshot.pair, *snapshot.result, roots));
}

constexpr double secondsToDiagnose = 20;
constexpr double secondsForOneWitness = 10;
constexpr double secondsBetweenPlots = 0.1;
constexpr std::size_t clausesPlottedSingly = 200;

std::vector<bool> valuesOfStep(const CircuitPair& pair, const TerminationStep& step) {
    return step.outcome == TerminationStep::Found ? valuesUnder(pair, step.witness) : std::vector<bool>();
}

QString runOnRemark(std::size_t found, const RunOnResult& result, double seconds) {
    QString text = QString("Found %1 in %2 s").arg(counted(found, "clause")).arg(seconds, 0, 'f', seconds < 1 ? 3 : 1);
    if (result.added.size() < found) {
        text += QString(", and kept the %L1 that no other subsumes").arg(result.added.size());
    }
    return text + (result.terminated ? ". No witness is left." : ". The cut has not terminated yet.");
}
} // namespace

void CutInquiry::forget() {
    m_slot.abandon();
    m_addingSlot.abandon();
    m_awaitsOwnClauses = false;
    m_report = {};
}

void CutInquiry::examine(CutIndex cut) {
    const Snapshot snapshot = m_log.snapshot();
    const bool isSameResult = snapshot.result == m_report.snapshot.result;
    if (isSameResult && cut == m_report.cut) {
        return;
    }
    if (isSameResult) {
        m_addingSlot.requestStop();
    } else {
        m_addingSlot.abandon();
    }
    if (!std::exchange(m_awaitsOwnClauses, false) || cut != m_report.cut || snapshot.pair != m_report.snapshot.pair) {
        m_report = {};
    }
    m_report.snapshot = snapshot;
    m_report.cut = cut;
    m_report.task = CutReport::Diagnosing;
    m_slot.start([this, snapshot, cut, options = m_log.options()](const Job& job) {
        Budget budget(job.stop, secondsToDiagnose);
        const Diagnosis diagnosis = diagnose(*snapshot.pair, *snapshot.result, options, cut, budget);
        if (!diagnosis.isWhole) {
            job.post([this] {
                m_report.diagnosis.reset();
                showStep({}, {});
            });
            return;
        }
        job.post([this, diagnosis, values = valuesOfStep(*snapshot.pair, diagnosis.first),
                  slice = sliceOfUndefined(snapshot, diagnosis)] {
            m_report.diagnosis = diagnosis;
            m_report.slice = slice;
            m_report.witnessNumber = 1;
            showStep(diagnosis.first, values);
        });
    });
    Q_EMIT changed();
}

void CutInquiry::showStep(const TerminationStep& step, std::vector<bool> values) {
    if (m_report.diagnosis) {
        m_report.diagnosis->first = step;
    }
    m_report.values = std::move(values);
    m_report.task = CutReport::None;
    Q_EMIT changed();
}

bool CutInquiry::begin(CutReport::Task task) {
    if (m_report.task != CutReport::None || !m_report.diagnosis || !m_report.diagnosis->loop || m_log.isBusy()) {
        return false;
    }
    m_report.task = task;
    m_report.remark.clear();
    m_report.progress.clear();
    Q_EMIT changed();
    return true;
}

void CutInquiry::nextWitness() {
    if (!begin(CutReport::Seeking)) {
        return;
    }
    m_slot.start([this, pair = m_report.snapshot.pair, loop = m_report.diagnosis->loop](const Job& job) {
        Budget budget(job.stop, secondsForOneWitness);
        const TerminationStep step = loop->next(budget);
        job.post([this, step, values = valuesOfStep(*pair, step)] {
            if (step.outcome == TerminationStep::Terminated) {
                keep({m_report.cut, {}, true}, "No witness is left.");
                return;
            }
            m_report.witnessNumber += m_report.witness() != nullptr ? 1 : 0;
            showStep(step, values);
        });
    });
}

void CutInquiry::addClause() {
    if (m_report.witness() == nullptr || !begin(CutReport::Seeking)) {
        return;
    }
    m_addingSlot.start([this, pair = m_report.snapshot.pair, loop = m_report.diagnosis->loop, cut = m_report.cut,
                        clause = m_report.witness()->excluding](const Job& job) {
        Budget budget(job.stop, secondsForOneWitness);
        loop->add(clause);
        const bool ends = loop->next(budget).outcome == TerminationStep::Terminated;
        job.post([this, cut, clause, ends] {
            keep({cut, {clause}, ends}, ends ? "That clause was the last one missing." : "Added one clause.");
        });
    });
}

void CutInquiry::runOn(double seconds) {
    if (!begin(CutReport::RunningOn)) {
        return;
    }
    m_addingSlot.start([this, pair = m_report.snapshot.pair, loop = m_report.diagnosis->loop, cut = m_report.cut,
                        seconds](const Job& job) {
        Budget budget(job.stop, seconds);
        QElapsedTimer clock;
        clock.start();
        const auto now = [&] { return static_cast<double>(clock.nsecsElapsed()) / 1e9; };
        std::vector<QPointF> points{{0, 0}};
        std::size_t found = 0;
        double due = 0;
        const auto plot = [&] {
            points.emplace_back(now(), found);
            due = now() + secondsBetweenPlots;
            job.post([this, cut, points] {
                if (m_report.task == CutReport::RunningOn && m_report.cut == cut) {
                    m_report.progress = points;
                    Q_EMIT changed();
                }
            });
        };
        budget.setCheckpoint([&] {
            if (now() >= due) {
                plot();
            }
        });
        const RunOnResult result = cutscope::runOn(*loop, budget, [&](const Clause& /*clause*/) {
            if (++found <= clausesPlottedSingly) {
                points.emplace_back(now(), found);
            }
        });
        plot();
        job.post([this, cut, result, remark = runOnRemark(found, result, now())] {
            keep({cut, result.added, result.terminated}, remark);
        });
    });
}

void CutInquiry::deriveDefinitions() {
    if (!begin(CutReport::Seeking)) {
        return;
    }
    m_addingSlot.start(
        [this, snapshot = m_report.snapshot, diagnosis = m_report.diagnosis.value_or(Diagnosis())](const Job& job) {
            Budget budget(job.stop, secondsToDiagnose);
            std::size_t count = 0;
            const Experiment experiment =
                deriveMissingDefinitions(*snapshot.pair, *snapshot.result, diagnosis, count, budget);
            job.post([this, experiment, count] {
                if (count == 0 && m_report.diagnosis && m_report.cut == experiment.cut) {
                    m_report.diagnosis->next = NextStep::RunOn;
                }
                keep(experiment, count == 0 ? "No definition was short enough to derive."
                                            : "Derived " + counted(count, "definition") +
                                                  (experiment.terminates ? ". No witness is left." : "."));
            });
        });
}

void CutInquiry::markExact() {
    if (m_report.diagnosis && m_report.diagnosis->cause == Cause::Terminated && begin(CutReport::Seeking)) {
        keep({m_report.cut, {}, true}, {});
    }
}

void CutInquiry::keep(const Experiment& experiment, const QString& remark) {
    const bool isEmpty = experiment.clauses.empty() && !experiment.terminates;
    if (experiment.cut == m_report.cut) {
        m_report.remark = remark;
        m_report.task = isEmpty ? CutReport::None : CutReport::Diagnosing;
        m_awaitsOwnClauses = !isEmpty;
    }
    if (!isEmpty) {
        m_log.add(experiment);
    }
    Q_EMIT changed();
}

void CutInquiry::stop() {
    m_slot.requestStop();
    m_addingSlot.requestStop();
    m_log.stop();
}

} // namespace cutscope
