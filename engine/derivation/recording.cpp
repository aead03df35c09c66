// How a Derivation takes an event in: it notes what each step changes, so that no reader has to replay the run.

#include "engine/derivation/derivation.h"
#include "engine/derivation/navigation.h"

namespace cutscope {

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
