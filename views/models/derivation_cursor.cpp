#include "views/models/derivation_cursor.h"

namespace cutscope {

void DerivationCursor::goTo(Step step) {
    step = std::min(step, lastStep());
    if (step != m_step && !m_isHeld) {
        m_step = step;
        m_state = m_derivation->stateAt(step);
        Q_EMIT stepChanged();
    }
}

void DerivationCursor::showReasonLine(std::optional<std::size_t> line) {
    if (std::exchange(m_reasonLine, line) != line) {
        Q_EMIT reasonLineChanged();
    }
}

void DerivationCursor::goToClause(ClauseId clause) {
    goTo(m_derivation->stepAbout(clause));
}

void DerivationCursor::begin(std::shared_ptr<const Subject> subject, std::size_t byteCap) {
    m_derivation.emplace(std::move(subject), byteCap);
    restart();
}

void DerivationCursor::clear() {
    if (m_derivation) {
        m_derivation.reset();
        restart();
    }
}

void DerivationCursor::restart() {
    m_reasonLine.reset();
    m_step = 0;
    m_state = m_derivation ? m_derivation->stateAt(0) : StepState();
    Q_EMIT restarted();
    Q_EMIT stepChanged();
}

void DerivationCursor::append(const std::vector<TraceEvent>& events) {
    if (!m_derivation || events.empty()) {
        return;
    }
    for (const TraceEvent& event : events) {
        m_derivation->append(event);
    }
    Q_EMIT grown();
}

SignalId DerivationCursor::signalOf(Variable variable) const {
    const bool isSignal = m_derivation && variable < m_derivation->subject().signalOf.size();
    return isSignal ? m_derivation->subject().signalOf[variable] : 0;
}

std::optional<Side> DerivationCursor::sideOf(Variable variable) const {
    const SignalId signal = signalOf(variable);
    return m_pair && signal != 0 ? std::optional(m_pair->side(signal)) : std::nullopt;
}

} // namespace cutscope
