#include "engine/derivation/derivation.h"

namespace cutscope {

namespace {

std::size_t countUpTo(const std::vector<Step>& steps, Step step) {
    return static_cast<std::size_t>(std::ranges::upper_bound(steps, step) - steps.begin());
}

std::vector<AssignedLiteral> trailAt(const Derivation& derivation, Step step) {
    std::vector<AssignedLiteral> trail;
    const Step last = derivation.lastAssignmentAt(step);
    if (const auto candidate = derivation.eventAs<CandidateFound>(last)) {
        for (const Literal literal : candidate->model) {
            trail.push_back({literal, last, 0, 0});
        }
        return trail;
    }
    for (Step at = last; at != 0; at = derivation.lastAssignmentAt(at - 1)) {
        if (const auto implied = derivation.eventAs<Implied>(at)) {
            trail.push_back({implied->literal, at, 0, implied->reason});
        } else if (const auto level = derivation.eventAs<LevelOpened>(at)) {
            trail.push_back({level->literal, at, 0, level->reason});
        } else {
            trail.push_back({derivation.eventAs<Decided>(at)->literal, at, 0, 0});
        }
    }
    std::ranges::reverse(trail);
    std::uint32_t decisions = 0;
    for (AssignedLiteral& assigned : trail) {
        decisions += assigned.reason == 0 ? 1 : 0;
        assigned.decisionLevel = decisions;
    }
    return trail;
}

TargetLevel levelAt(const Derivation& derivation, Step opened, Step step) {
    const LevelOpened event = *derivation.eventAs<LevelOpened>(opened);
    TargetLevel level{opened, event.literal, event.clauses};
    const std::vector<Step>& additions = derivation.stepsAddingClauses();
    const bool grows = derivation.subject().options.solver == PqeSolver::Start;
    for (auto at = std::ranges::upper_bound(additions, opened); grows && at != additions.end() && *at <= step; ++at) {
        const ClauseId clause = derivation.eventAs<ClauseAdded>(*at)->clause;
        if (std::ranges::binary_search(derivation.literalsOf(clause), ~event.literal)) {
            level.clauses.push_back(clause);
        }
    }
    return level;
}

} // namespace

std::optional<bool> StepState::valueOf(Literal literal) const {
    const std::optional<bool>& value = values[literal.variable()];
    return value ? std::optional(*value != literal.negated()) : std::nullopt;
}

Step Derivation::targetChoiceAt(Step step) const {
    while (step != 0 && !is<TargetChosen>(step)) {
        step = parentOf(step);
    }
    return step;
}

Step Derivation::primaryChoiceAt(Step step) const {
    while (parentOf(step) != 0) {
        step = parentOf(step);
    }
    return is<TargetChosen>(step) ? step : 0;
}

StepState Derivation::stateAt(Step step) const {
    StepState state;
    state.trail = trailAt(*this, step);
    state.values.resize(m_subject->problem.endVariable());
    for (const AssignedLiteral& assigned : state.trail) {
        state.values[assigned.literal.variable()] = !assigned.literal.negated();
    }
    for (Step fold = step; fold != 0; fold = parentOf(fold)) {
        const bool justClosed = is<LevelClosed>(step) && fold == parentOf(step);
        if (const auto chosen = eventAs<TargetChosen>(fold)) {
            state.primaryTarget = chosen->clause;
            state.target = state.target != 0 ? state.target : chosen->clause;
        } else if (is<LevelOpened>(fold) && !justClosed) {
            state.levels.push_back(levelAt(*this, fold, step));
        }
    }
    std::ranges::reverse(state.levels);
    const auto isThere = [step](const Member& member) { return member.changes.front().step <= step; };
    state.clauseCount = static_cast<std::size_t>(std::ranges::partition_point(m_members, isThere) - m_members.begin());
    state.solutionCount = countUpTo(m_solutionSteps, step);
    return state;
}

Step Derivation::stepOfClause(ClauseId clause) const {
    return m_numbered[clause - 1].derived;
}

Clause Derivation::literalsOf(ClauseId clause) const {
    const auto take = [](auto source) {
        if constexpr (requires { source.literals; }) {
            return std::move(source.literals);
        } else {
            return Clause();
        }
    };
    return stepOfClause(clause) == 0 ? m_subject->problem.clauses[clause - 1]
                                     : std::visit(take, event(stepOfClause(clause)));
}

std::string Derivation::labelOf(ClauseId clause, Step step) const {
    const Numbered& numbered = m_numbered[clause - 1];
    if (numbered.member != 0 && m_members[numbered.member - 1].changes.front().step <= step) {
        return "C" + std::to_string(numbered.member);
    }
    if (numbered.certificate != 0 && (numbered.number == 0 || m_certified[numbered.certificate - 1] <= step)) {
        return "K" + std::to_string(numbered.certificate);
    }
    return (is<CandidatePlugged>(numbered.derived) ? "P" : "R") + std::to_string(numbered.number);
}

ClauseOrigin Derivation::originOf(ClauseId clause) const {
    return stepOfClause(clause) == 0 ? ClauseOrigin::Original : ClauseOrigin::Added;
}

ClauseRole Derivation::roleAt(ClauseId clause, Step step) const {
    const std::uint32_t place = m_numbered[clause - 1].member;
    if (place == 0) {
        return ClauseRole::Absent;
    }
    const std::vector<RoleChange>& changes = m_members[place - 1].changes;
    const auto next = std::ranges::upper_bound(changes, step, {}, &RoleChange::step);
    return next == changes.begin() ? ClauseRole::Absent : std::prev(next)->role;
}

Step Derivation::stepAbout(ClauseId clause) const {
    const std::uint32_t place = m_numbered[clause - 1].member;
    if (place == 0) {
        return stepOfClause(clause);
    }
    const Member& member = m_members[place - 1];
    return originOf(clause) == ClauseOrigin::Added ? member.changes.front().step : member.firstUse;
}

Step Derivation::endOf(Step step) const {
    return m_marks[step].end == 0 ? lastStep() : m_marks[step].end;
}

} // namespace cutscope
