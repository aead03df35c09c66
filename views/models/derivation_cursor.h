#pragma once

#include "engine/derivation/derivation.h"

#include <QObject>

namespace cutscope {

// One derivation, or none, and the step that all its views show.
class DerivationCursor : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    const Derivation* derivation() const { return m_derivation ? &*m_derivation : nullptr; }
    Step step() const { return m_step; }
    Step lastStep() const { return m_derivation ? m_derivation->lastStep() : 0; }
    const StepState& state() const { return m_state; }
    // More steps may come.
    bool isGrowing() const { return m_derivation && !m_derivation->hasEnded() && m_derivation->droppedEvents() == 0; }

    // Stops at the last step so far.
    void goTo(Step step);
    // While it is held, it stays on its step, so that a task can ask for the next.
    void setHeld(bool isHeld) { m_isHeld = isHeld; }
    // Where the clause was added or derived; for one of the problem, where it is first used.
    void goToClause(ClauseId clause);

    // The line of the subject's short reason that the drawing shows in place of the step, until the step changes.
    std::optional<std::size_t> reasonLine() const { return m_reasonLine; }
    void showReasonLine(std::optional<std::size_t> line);

    void begin(std::shared_ptr<const Subject> subject, std::size_t byteCap = Derivation::defaultByteCap);
    void append(const std::vector<TraceEvent>& events);
    void clear();

    // The pair that the subjects are cut out of, if they are.
    void setPair(std::shared_ptr<const CircuitPair> pair) { m_pair = std::move(pair); }
    // 0, or nothing, for a variable that is no signal.
    SignalId signalOf(Variable variable) const;
    std::optional<Side> sideOf(Variable variable) const;

Q_SIGNALS:
    // Another derivation, or none, at step 0. stepChanged() follows.
    void restarted();
    void grown();
    void stepChanged();
    void reasonLineChanged();
    // From the views, for whoever runs the solver and whoever draws the pair. 0 is no signal.
    void stopRequested();
    void signalHovered(cutscope::SignalId signal);

private:
    void restart();

    std::optional<Derivation> m_derivation;
    std::shared_ptr<const CircuitPair> m_pair;
    Step m_step = 0;
    bool m_isHeld = false;
    StepState m_state;
    std::optional<std::size_t> m_reasonLine;
};

} // namespace cutscope
