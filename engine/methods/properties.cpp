#include "engine/methods/properties.h"

#include "engine/circuit/patterns.h"
#include "engine/logic/clause.h"

#include <set>

namespace cutscope {

namespace {

class PropertyRun {
public:
    PropertyRun(const Circuit& circuit, const PropertyOptions& options, Budget& budget)
        : m_circuit(circuit), m_options(options), m_isUnwanted(circuit.netlist.endId()) {
        m_result.formula =
            std::make_shared<const CutProblem>(propertyFormula(circuit, options.frames, options.freesInputs(), budget));
        for (const SignalId latch : options.unwanted) {
            m_isUnwanted[latch] = true;
        }
    }

    PropertyResult run(Budget& budget) && {
        // Part of a time limit is kept for the proofs.
        Budget generating = budget.shareOfTime(m_circuit.latches.empty() ? 1 : 0.7);
        for (const std::size_t clause : targets()) {
            if (m_result.hasUnwanted || generating.exhausted()) {
                break;
            }
            takeOutClause(clause, generating);
        }
        m_result.isCutShort = !m_result.hasUnwanted && generating.limitHit() != Limit::None;
        if (!m_circuit.latches.empty()) {
            classifyAll(budget);
        }
        return std::move(m_result);
    }

private:
    std::vector<std::size_t> targets() const {
        std::set<SignalId> aims(m_options.aims.begin(), m_options.aims.end());
        if (aims.empty()) {
            std::ranges::transform(m_circuit.latches, std::inserter(aims, aims.end()), &Latch::state);
        }
        if (aims.empty()) {
            std::ranges::transform(m_circuit.outputs, std::inserter(aims, aims.end()), &Port::signal);
        }
        std::vector<std::size_t> clauses;
        Random random(m_options.seed);
        for (std::size_t clause = 0; clause < m_result.formula->gateOf.size(); ++clause) {
            if (aims.contains(m_result.formula->gateOf[clause])) {
                clauses.push_back(clause);
                // The standard does not fix what std::shuffle does.
                std::swap(clauses.back(),
                          clauses[m_options.seed == 0 ? clauses.size() - 1 : random() % clauses.size()]);
            }
        }
        return clauses;
    }

    // The subspace is one in which the clause does some work: the rest of the formula lets it be false there.
    Clause splitOf(std::size_t clause, Budget& budget) const {
        const CutProblem& formula = *m_result.formula;
        const Clause& target = formula.problem.clauses[clause];
        SatSolver rest;
        rest.addAll(withTarget(formula.problem, {clause, {}}).rest());
        const SatResult model = rest.solve(negationOf(target), budget);
        Clause split;
        for (Variable variable = 1; variable < formula.problem.endVariable() && split.size() < m_options.split;
             ++variable) {
            if (!formula.problem.quantified[variable] &&
                m_circuit.netlist.op(formula.signalOf[variable]) == GateOp::Input &&
                std::ranges::count(target, variable, &Literal::variable) == 0) {
                split.emplace_back(variable, model.holds(Literal(variable)));
            }
        }
        return split;
    }

    void takeOutClause(std::size_t clause, Budget& whole) {
        const std::uint64_t usualSteps = 200'000 + std::uint64_t{25} * m_result.formula->problem.endVariable();
        Budget budget = whole.share(m_options.stepsPerClause != 0 ? m_options.stepsPerClause : usualSteps);
        const PropertyTarget target{clause, m_options.split > 0 ? splitOf(clause, budget) : Clause()};
        const PqeProblem problem = withTarget(m_result.formula->problem, target);
        const PqeResult result = takeOut(problem, {m_options.solver, false, {}}, budget);
        ++m_result.clausesTakenOut;
        m_result.clausesUnfinished += result.outcome == PqeOutcome::Solved ? 0 : 1;
        Cnf solution = withoutRedundantClauses(problem, withoutSubsumed(result.solution), whole);
        for (Clause& found : solution) {
            // A solver may drop the literals of the split, which makes the property stronger than was asked for.
            found.insert(found.end(), target.split.begin(), target.split.end());
        }
        std::erase_if(solution, [](Clause& found) { return !normalize(found); });
        Cnf suspects;
        for (Clause& property : m_result.formula->inSignals(std::move(solution))) {
            if (m_seen.insert(property).second) {
                if (isUnwanted(property)) {
                    suspects.push_back(property);
                }
                m_result.properties.push_back({std::move(property), target});
            }
        }
        m_result.hasUnwanted =
            !suspects.empty() && std::ranges::count(classify(m_circuit, suspects, Provers::Own, whole),
                                                    Validity::Invariant, &Classification::validity) > 0;
    }

    bool isUnwanted(const Clause& clause) const {
        return std::ranges::all_of(clause, [this](Literal literal) { return m_isUnwanted[literal.variable()]; });
    }

    void classifyAll(Budget& budget) {
        std::vector<Property>& properties = m_result.properties;
        Cnf clauses;
        std::ranges::transform(properties, std::back_inserter(clauses), &Property::clause);
        const auto classes =
            classify(m_circuit, clauses, m_result.hasUnwanted ? Provers::Own : Provers::WithAbc, budget);
        const auto implied = m_circuit.badStateCount > 0 ? impliedByBadStates(m_circuit, clauses, budget)
                                                         : std::vector<std::optional<bool>>(clauses.size());
        for (std::size_t index = 0; index < properties.size(); ++index) {
            properties[index].classification = classes[index];
            properties[index].isImpliedByBadStates = implied[index];
        }
        const auto others =
            std::stable_partition(properties.begin(), properties.end(), [this](const Property& property) {
                return property.classification.validity == Validity::Invariant && isUnwanted(property.clause);
            });
        m_result.hasUnwanted = others != properties.begin();
        m_result.isCutShort = !m_result.hasUnwanted && (m_result.isCutShort || budget.limitHit() != Limit::None);
    }

    const Circuit& m_circuit;
    const PropertyOptions& m_options;
    std::vector<bool> m_isUnwanted;
    std::set<Clause> m_seen;
    PropertyResult m_result;
};

} // namespace

PropertyResult generateProperties(const Circuit& circuit, const PropertyOptions& options, Budget& budget) {
    return PropertyRun(circuit, options, budget).run(budget);
}

} // namespace cutscope
