#include "engine/relaxation/lor/formula_record.h"

#include "engine/logic/clause.h"
#include "engine/relaxation/clause_formula.h"

#include <cassert>
#include <set>

namespace cutscope {

FormulaRecord::FormulaRecord(const CircuitPair& pair, const CheckResult& earlier, std::shared_ptr<const Cuts> cuts,
                             Budget& budget, const CheckObserver& observer)
    : m_pair(pair), m_earlier(earlier), m_budget(budget), m_observer(observer) {
    m_result.cuts = std::move(cuts);
    m_result.summaries.resize(m_result.cuts->count);
    m_result.effort.resize(pair.netlist.endId());
    m_result.runs = earlier.runs;
    m_result.clausesOfRuns = earlier.clausesOfRuns;
    m_result.outputs.assign(pair.outputs.size(), Verdict::Undecided);
    notify(CheckEvent::CutsPlaced, 0);
}

BoundaryFormula FormulaRecord::earlierFormula(CutIndex cut, bool keepsSound) {
    if (!m_earlier.cuts) {
        return {};
    }
    const CutStatus before = m_earlier.summaries[cut].status;
    m_repeatsEarlier = m_repeatsEarlier && (before == CutStatus::Exact || (before == CutStatus::Sound && keepsSound));
    BoundaryFormula formula{withoutSubsumed(m_earlier.sortedClausesOn(cut)),
                            m_repeatsEarlier || before == CutStatus::Exact ? before : CutStatus::Open};
    for (const std::size_t index : m_earlier.formulaOf(cut)) {
        formula.definitions.push_back(m_earlier.relations[index]);
    }
    return formula;
}

// A relation that the previous cut has too is stored once.
void FormulaRecord::add(CutIndex cut, const BoundaryFormula& formula) {
    assert(std::ranges::all_of(formula.clauses, [&](const Clause& clause) {
        return std::ranges::all_of(clause,
                                   [&](Literal in) { return m_result.cuts->spans[in.variable()].contains(cut); });
    }));
    const auto sortedClausesOf = [](const Relation& relation) {
        Cnf clauses = relation.clauses();
        std::ranges::for_each(clauses, normalize);
        std::ranges::sort(clauses);
        return clauses;
    };
    abandonIfLate(formula.clauses, m_budget);
    std::set<Clause> stated;
    for (const Relation& definition : formula.definitions) {
        std::ranges::move(sortedClausesOf(definition), std::inserter(stated, stated.end()));
    }
    Cnf rest = formula.clauses;
    std::erase_if(rest, [&](const Clause& clause) { return stated.contains(clause); });
    std::vector<Relation> relations = formula.definitions;
    for (Relation& relation : ClauseFormula(m_pair, std::move(rest)).asRelations()) {
        relation.evidence = cut == 0 ? Evidence::EqualInputs : Evidence::Pqe;
        relations.push_back(std::move(relation));
    }
    abandonIfLate(formula.clauses, m_budget);
    std::map<Cnf, std::size_t> current;
    std::size_t clauseCount = 0;
    for (Relation& relation : relations) {
        Cnf key = sortedClausesOf(relation);
        if (current.contains(key)) {
            continue;
        }
        clauseCount += key.size();
        const auto earlier = m_onLastCut.find(key);
        const std::size_t index = earlier != m_onLastCut.end() ? earlier->second : m_result.relations.size();
        if (earlier == m_onLastCut.end()) {
            relation.cuts.first = cut;
            m_result.relations.push_back(std::move(relation));
        }
        m_result.relations[index].cuts.last = cut;
        current.emplace(std::move(key), index);
    }
    m_onLastCut = std::move(current);
    m_result.summaries[cut] = {formula.status, clauseCount};
    notify(CheckEvent::CutEnded, cut);
}

void FormulaRecord::notify(CheckEvent event, CutIndex cut) {
    if (m_observer && !m_budget.exhausted()) {
        m_budget.offTheClock([&] { m_observer({event, cut, m_result.cuts->count, [this] { return m_result; }}); });
    }
}

} // namespace cutscope
