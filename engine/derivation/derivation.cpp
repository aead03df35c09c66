#include "engine/derivation/derivation.h"

#include "engine/derivation/navigation.h"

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

ClauseId Derivation::clauseGivingGoal() const {
    const auto isPartOfGoal = [this](ClauseId clause) {
        return m_subject->goal && std::ranges::all_of(literalsOf(clause), [this](Literal in) {
                   return std::ranges::count(*m_subject->goal, in) > 0;
               });
    };
    const auto found = std::ranges::find_if(m_solution, isPartOfGoal);
    return found != m_solution.end() ? *found : 0;
}

bool Derivation::isSpecial(ClauseId clause) const {
    const std::optional<ClauseAdded> added = eventAs<ClauseAdded>(stepAbout(clause));
    return added && added->clause == clause && added->special;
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

class Derivation::Indexer {
public:
    explicit Indexer(Derivation& record) : m_record(record), m_step(record.lastStep()) {}

    void operator()(const TargetChosen& /*event*/) { openFold(); }
    void operator()(const Decided& event) {
        openFold();
        assign(event.literal);
    }
    void operator()(const Implied& event) { assign(event.literal); }
    void operator()(const Conflict& /*event*/) {}
    void operator()(const TargetImplied& /*event*/) {}

    void operator()(const Resolved& /*event*/) { number(++m_record.m_resolvents); }
    void operator()(const CandidateRefuted& /*event*/) { number(++m_record.m_resolvents); }
    void operator()(const CandidatePlugged& /*event*/) { number(++m_record.m_plugs); }
    void operator()(const TargetBlocked& event) {
        number(0);
        certify(event.certificate);
    }
    void operator()(const FallbackUsed& event) {
        number(0);
        certify(event.certificate);
    }
    void operator()(const CertificateDerived& event) { certify(event.certificate); }

    void operator()(const ClauseAdded& event) {
        const std::array roles{ClauseRole::Target, ClauseRole::Rest, ClauseRole::Solution};
        Numbered& numbered = m_record.m_numbered[event.clause - 1];
        if (numbered.member == 0) {
            m_record.m_formula.push_back(event.clause);
            m_record.m_members.emplace_back();
            numbered.member = static_cast<std::uint32_t>(m_record.m_formula.size());
            m_record.m_bytes += sizeof(Member) + 4 * sizeof(RoleChange);
        }
        member(event.clause).lastingRole = roles[static_cast<std::size_t>(event.part)];
        const Clause literals = m_record.literalsOf(event.clause);
        for (auto& [literal, clauses] : m_record.m_openLevels) {
            if (m_record.subject().options.solver == PqeSolver::Start && std::ranges::count(literals, ~literal) > 0) {
                clauses.push_back(event.clause);
                ++member(event.clause).openLevels;
            }
        }
        restore(event.clause);
        m_record.m_additions.push_back(m_step);
        if (event.part == Part::Solution) {
            m_record.m_solution.push_back(event.clause);
            m_record.m_solutionSteps.push_back(m_step);
        }
    }

    void operator()(const SequentDerived& event) { noteSequent(event.clause, event.conditional); }
    void operator()(const Joined& event) { noteSequent(event.clause, event.conditional); }

    void operator()(const LevelOpened& event) {
        openFold();
        assign(event.literal);
        m_record.m_openLevels.emplace_back(event.literal, event.clauses);
        for (const ClauseId clause : event.clauses) {
            ++member(clause).openLevels;
            restore(clause);
        }
    }
    void operator()(const LevelClosed& /*event*/) {
        closeFoldsThrough<LevelOpened>();
        for (const ClauseId clause : m_record.m_openLevels.back().second) {
            --member(clause).openLevels;
            restore(clause);
        }
        m_record.m_openLevels.pop_back();
    }

    void operator()(const Backtracked& event) {
        auto& trail = m_record.m_trail;
        for (; trail.size() > event.kept; trail.pop_back()) {
            m_record.m_holds[trail.back().second.code()] = false;
            if (!m_record.m_openFolds.empty() && m_record.m_openFolds.back() == trail.back().first) {
                closeFold(m_step);
            }
        }
        closeCandidate();
        m_record.m_marks[m_step].assignment = trail.empty() ? 0 : trail.back().first;
        std::ranges::for_each(event.restored, [this](ClauseId clause) { restore(clause); });
    }

    void operator()(const TargetRemoved& event) {
        closeFoldsThrough<TargetChosen>();
        if (!event.temporary) {
            member(event.clause).lastingRole = ClauseRole::Removed;
        }
        change(event.clause, ClauseRole::Removed);
    }
    void operator()(const LemmasDeleted& event) {
        std::ranges::for_each(event.clauses, [this](ClauseId clause) { change(clause, ClauseRole::Absent); });
    }

    void operator()(const CandidateFound& /*event*/) {
        closeCandidate();
        openFold();
        m_record.m_marks[m_step].assignment = m_step;
    }

    void operator()(const Finished& /*event*/) {
        while (!m_record.m_openFolds.empty()) {
            closeFold(m_step - 1);
        }
        m_record.m_marks[m_step].parent = 0;
    }

private:
    Member& member(ClauseId clause) { return m_record.m_members[m_record.m_numbered[clause - 1].member - 1]; }

    void number(std::uint32_t amongItsKind) {
        m_record.m_numbered.push_back({m_step, amongItsKind, 0, 0});
        m_record.m_bytes += sizeof(Numbered);
    }

    void certify(ClauseId clause) {
        Numbered& numbered = m_record.m_numbered[clause - 1];
        if (numbered.member == 0 && numbered.certificate == 0) {
            m_record.m_certified.push_back(m_step);
            numbered.certificate = static_cast<std::uint32_t>(m_record.m_certified.size());
        }
    }

    void change(ClauseId clause, ClauseRole role) {
        member(clause).changes.push_back({m_step, role});
        m_record.m_bytes += 3 * sizeof(RoleChange) / 2;
    }
    void restore(ClauseId clause) {
        change(clause, member(clause).openLevels > 0 ? ClauseRole::Temporary : member(clause).lastingRole);
    }

    void noteSequent(ClauseId clause, const Assignment& conditional) {
        m_record.m_sequentSteps.push_back(m_step);
        if (std::ranges::all_of(conditional, [this](Literal literal) { return m_record.m_holds[literal.code()]; })) {
            change(clause, ClauseRole::Removed);
        }
    }

    void assign(Literal literal) {
        m_record.m_trail.emplace_back(m_step, literal);
        m_record.m_holds[literal.code()] = true;
        m_record.m_marks[m_step].assignment = m_step;
    }

    void openFold() {
        m_record.m_openFolds.push_back(m_step);
        m_record.m_marks[m_step].end = 0;
    }
    void closeFold(Step end) {
        m_record.m_marks[m_record.m_openFolds.back()].end = end;
        m_record.m_openFolds.pop_back();
    }
    // This step becomes the last one directly inside the innermost fold of that kind.
    template <typename Opener>
    void closeFoldsThrough() {
        while (!m_record.is<Opener>(m_record.m_openFolds.back())) {
            closeFold(m_step - 1);
        }
        m_record.m_marks[m_step].parent = m_record.m_openFolds.back();
        closeFold(m_step);
    }
    void closeCandidate() {
        const std::vector<Step>& folds = m_record.m_openFolds;
        if (!folds.empty() && m_record.is<CandidateFound>(folds.back())) {
            m_record.m_marks[m_step].parent = m_record.parentOf(folds.back());
            closeFold(m_step - 1);
        }
    }

    Derivation& m_record;
    Step m_step;
};

Derivation::Derivation(std::shared_ptr<const Subject> subject, std::size_t byteCap)
    : m_subject(std::move(subject)), m_byteCap(byteCap), m_holds(2 * std::size_t{m_subject->problem.endVariable()}) {
    for (ClauseId clause = 1; clause <= m_subject->problem.clauses.size(); ++clause) {
        const ClauseRole role = m_subject->problem.takenOut[clause - 1] ? ClauseRole::Target : ClauseRole::Rest;
        m_numbered.push_back({0, 0, 0, clause});
        m_members.push_back({{{0, role}}, 0, role, 0});
        m_formula.push_back(clause);
    }
}

void Derivation::append(const TraceEvent& event) {
    m_ended = std::holds_alternative<Finished>(event);
    if (bytes() >= m_byteCap) {
        ++m_dropped;
        return;
    }
    m_events.append(event);
    m_marks.push_back({m_openFolds.empty() ? 0 : m_openFolds.back(), lastStep(), m_marks.back().assignment});
    m_bytes += sizeof(Mark) + sizeof(Step);
    std::visit(Indexer(*this), event);
    for (const ClauseId clause : usesAt(*this, lastStep()).clauses) {
        if (const std::uint32_t place = m_numbered[clause - 1].member;
            place != 0 && m_members[place - 1].firstUse == 0) {
            m_members[place - 1].firstUse = lastStep();
        }
    }
}

Derivation derive(std::shared_ptr<const Subject> subject, Budget& budget) {
    Derivation derivation(std::move(subject));
    takeOut(derivation.subject().problem, derivation.subject().options, budget,
            [&](const TraceEvent& event) { derivation.append(event); });
    return derivation;
}

} // namespace cutscope
