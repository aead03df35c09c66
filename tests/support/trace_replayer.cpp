#include "tests/support/trace_replayer.h"

#include <algorithm>
#include <stdexcept>

namespace cutscope {

std::string faultInTrace(const PqeProblem& problem, std::span<const TraceEvent> events, const Cnf& solution) {
    TraceReplayer replayer(problem);
    for (std::size_t index = 0; index < events.size(); ++index) {
        try {
            requireRule(std::holds_alternative<Finished>(events[index]) == (index + 1 == events.size()),
                        "the last event, and no other, finishes");
            std::visit([&](const auto& event) { replayer.replay(event); }, events[index]);
        } catch (const std::logic_error& broken) {
            return "event " + std::to_string(index) + ", " + std::string(kindOf(events[index])) + ": " + broken.what();
        }
    }
    return !events.empty() && replayer.solution() == solution ? "" : "the trace does not give the solution";
}

void TraceReplayer::assign(Literal literal) {
    m_state.assign(literal);
    m_provedLevel.reset();
    m_released.clear();
}

void TraceReplayer::restore(ClauseId id) {
    if (auto removal = m_state.removed.extract(id)) {
        m_released[id] = std::move(removal.mapped());
    }
}

void TraceReplayer::replay(const TargetChosen& event) {
    requireRule(m_state.isLive(event.clause), "a target is in the formula");
    if (!m_state.levels.empty()) {
        requireRule(m_state.levels.back().members.contains(event.clause), "a temporary target is of the open level");
        return;
    }
    const std::vector<bool>& takenOut = m_state.problem.takenOut;
    requireRule(event.clause <= takenOut.size() ? takenOut[event.clause - 1] : m_pending.contains(event.clause),
                "a primary target is in F1");
    requireRule(m_state.primary == 0 && m_state.trail.empty() && m_state.removed.empty(),
                "a primary target starts afresh");
    m_state.primary = event.clause;
    std::erase_if(m_plugs, [this](const Clause& plug) { return !m_state.problem.isFree(plug); });
}

void TraceReplayer::replay(const Decided& event) {
    requireRule(!m_state.isQuantified(event.literal) || m_state.freeVariablesAreAssigned(),
                "free variables are decided first");
    assign(event.literal);
}

void TraceReplayer::replay(const Implied& event) {
    requireRule(!m_state.removed.contains(event.reason), "a removed clause implies nothing");
    requireRule(event.reason != m_state.primary, "the target implies nothing");
    const bool isCertificate = m_certificate && event.reason == m_nonConflictCertificate;
    LiteralSet others = isCertificate ? m_certificate->conditional : m_state.clause(event.reason);
    requireRule(others.erase(event.literal) == 1 && m_state.isFalse(others), "a reason is unit");
    requireRule(isCertificate || m_state.formulaImplies(m_state.clause(event.reason), m_state.primary),
                "a reason follows without the target");
    m_certificate.reset();
    assign(event.literal);
}

void TraceReplayer::replay(const Conflict& event) const {
    requireRule(m_state.isLive(event.clause) && m_state.isFalse(m_state.clause(event.clause)),
                "a conflict is a live clause that is false");
}

void TraceReplayer::replay(const Resolved& event) {
    LiteralSet first = m_state.clause(event.first);
    LiteralSet second = m_state.clause(event.second);
    const Literal pivot(event.pivot, !first.contains(Literal(event.pivot)));
    requireRule(first.erase(pivot) == 1 && second.erase(~pivot) == 1, "the parents clash on the pivot");
    first.merge(second);
    requireRule(first == setOf(event.literals), "a resolvent has the other literals of its parents");
    requireRule(!ExhaustiveCnf::tableOf(event.literals).all(), "the parents clash only once");
    m_state.number(event.resolvent, event.literals);
}

void TraceReplayer::replay(const ClauseAdded& event) {
    const LiteralSet& literals = m_state.clause(event.clause);
    requireRule(m_state.formulaImplies(literals), "an added clause is implied");
    m_state.formula.insert(event.clause);
    for (ReplayedState::Level& level : m_state.levels) {
        if (literals.contains(~level.literal)) {
            level.members.insert(event.clause);
        }
    }
    if (event.part == Part::Solution) {
        m_solution.emplace_back(literals.begin(), literals.end());
        requireRule(m_state.problem.isFree(m_solution.back()), "H has only free variables");
    } else {
        (event.part == Part::Targets ? m_pending : m_added).insert(event.clause);
    }
}

void TraceReplayer::replay(const LevelOpened& event) {
    requireRule(m_state.isUnit(event.reason, event.literal) && m_state.isQuantified(event.literal) &&
                    m_state.freeVariablesAreAssigned(),
                "a level opens on a quantified unit, once the free variables are assigned");
    requireRule(m_state.formulaImplies(m_state.clause(event.reason)), "the reason of a level is implied");
    assign(event.literal);
    const std::set<ClauseId> members(event.clauses.begin(), event.clauses.end());
    const std::vector<ClauseId> partners = m_state.unsatisfiedWith(~event.literal);
    requireRule(
        std::ranges::includes(partners, members) &&
            std::ranges::all_of(partners, [&](ClauseId id) { return members.contains(id) || m_state.isTarget(id); }),
        "a level holds the unsatisfied clauses with the other literal");
    m_state.levels.push_back({event.literal, members});
}

void TraceReplayer::replay(const LevelClosed& event) {
    requireRule(!m_state.levels.empty(), "only an open level closes");
    const ReplayedState::Level level = m_state.levels.back();
    m_state.levels.pop_back();
    requireRule(!event.proved || m_state.unsatisfiedWith(~level.literal).empty(), "a proved level has no clause left");
    m_provedLevel = event.proved ? std::optional(level.literal) : std::nullopt;
    m_released.clear();
    for (const ClauseId member : level.members) {
        restore(member);
    }
}

void TraceReplayer::replay(const Backtracked& event) {
    requireRule(event.kept <= m_state.trail.size(), "a backtrack goes back");
    m_state.trail.resize(event.kept);
    for (const ClauseId id : event.restored) {
        requireRule(m_state.removed.contains(id), "only a removed clause is restored");
        restore(id);
    }
    for (const auto& [id, conditional] : m_state.removed) {
        requireRule(m_state.isFalse(conditional), "a clause stays removed only while its conditional holds");
    }
    requireRule(m_state.levels.empty() || m_state.isTrue(m_state.levels.back().literal),
                "an open level keeps its literal");
}

void TraceReplayer::replay(const TargetRemoved& event) {
    const bool certified = m_certificate && m_certificate->clause == event.clause;
    if (event.temporary) {
        requireRule(certified && m_state.isFalse(m_certificate->conditional) && !m_state.levels.empty() &&
                        m_state.levels.back().members.contains(event.clause),
                    "a temporary target goes by a certificate that applies");
        m_state.removed[event.clause] = m_certificate->conditional;
        m_certificate.reset();
        return;
    }
    requireRule(event.clause == m_state.primary && m_state.levels.empty() && m_state.trail.empty(),
                "the primary target goes when the search is over");
    requireRule(m_state.removed.erase(event.clause) == 1 || (certified && m_certificate->conditional.empty()) ||
                    plugsLeaveNoCandidate(event.clause),
                "a target goes by a proof with no conditional");
    requireRule(m_state.isRedundant(event.clause, {}), "a target that goes is redundant");
    m_state.formula.erase(event.clause);
    m_pending.erase(event.clause);
    m_certificate.reset();
    m_state.primary = 0;
}

void TraceReplayer::replay(const LemmasDeleted& event) {
    for (const ClauseId id : event.clauses) {
        requireRule(m_added.erase(id) == 1, "only a lemma of F2 is deleted");
        m_state.formula.erase(id);
    }
    const ExhaustiveCnf& exhaustive = m_state.exhaustive;
    requireRule(exhaustive.projected(m_state.formulaWithout(0)) ==
                    exhaustive.projected(ExhaustiveCnf::tableOf(m_state.problem.clauses)),
                "the formula keeps its meaning without the lemmas");
}

void TraceReplayer::replay(const Finished& event) const {
    requireRule(m_state.exhaustive.isSound(m_solution), "H is sound");
    requireRule(!event.complete ||
                    (m_state.primary == 0 && m_pending.empty() && m_state.exhaustive.isSolution(m_solution)),
                "a complete run ends in a solution");
}

} // namespace cutscope
