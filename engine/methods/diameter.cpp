#include "engine/methods/diameter.h"

#include "engine/logic/clause.h"
#include "engine/methods/graph_clauses.h"

namespace cutscope {

PqeProblem diameterProblem(const Circuit& circuit, std::span<const std::vector<Literal>> known) {
    const std::size_t steps = known.size() + 1;
    // Without stuttering, the states after m steps would not include those after fewer.
    Unrolling frames(circuit, steps + 1, Unrolling::Start::Reset, true);
    PqeProblem problem;
    std::vector<Edge> roots;
    Edge startsLate = Aig::constant(true);
    for (const Latch& latch : circuit.latches) {
        problem.addVariable(false);
        roots.push_back(frames.at(steps, Literal(latch.state)));
        if (latch.reset != Reset::Unknown) {
            startsLate =
                frames.graph().conjunction(startsLate, frames.at(1, Literal(latch.state, latch.reset == Reset::Zero)));
        }
    }
    roots.push_back(startsLate);
    // It is one frame larger than the last, which took far longer to solve than this takes to build.
    Budget unlimited;
    const std::vector<Literal> literals = addCones(frames.graph(), roots, problem, unlimited);
    // The paper's I₁, as one clause.
    addUnlessTrue(problem, {literals.back()}, true);
    for (Variable latch = 1; latch <= circuit.latches.size(); ++latch) {
        addUnlessTrue(problem, {Literal(latch), ~literals[latch - 1]});
        addUnlessTrue(problem, {~Literal(latch), literals[latch - 1]});
    }
    // The states that earlier rounds found need no second look.
    for (const std::vector<Literal>& state : known) {
        Clause other;
        for (const Literal value : state) {
            other.emplace_back(static_cast<Variable>(other.size() + 1), !value.negated());
        }
        problem.addClause(std::move(other), false);
    }
    return problem;
}

DiameterResult findDiameter(const Circuit& circuit, bool checksSafety, PqeSolver solver, Budget& budget) {
    Cnf outputsAreZero;
    for (const Port& output : circuit.outputs) {
        outputsAreZero.push_back({~Literal(output.signal)});
    }
    DiameterResult result;
    while (!budget.exhausted()) {
        if (checksSafety && !result.counterexample) {
            const std::size_t depth = result.deepStates.size();
            auto [verdict, trace] = BoundedChecker(circuit, depth).breakAny(outputsAreZero, depth, budget);
            if (verdict == SatVerdict::Satisfiable) {
                result.counterexample = std::move(trace);
            }
        }
        const PqeProblem problem = diameterProblem(circuit, result.deepStates);
        const PqeResult answer = takeOut(problem, {solver, true, {}}, budget);
        if (answer.outcome != PqeOutcome::NotRedundant) {
            result.isKnown = answer.outcome == PqeOutcome::Solved && budget.limitHit() == Limit::None;
            break;
        }
        SatSolver rest;
        rest.addAll(problem.rest());
        if (const SatResult model = rest.solve(negationOf(answer.solution.back()), budget); model.satisfiable()) {
            std::vector<Literal>& state = result.deepStates.emplace_back();
            for (const Latch& latch : circuit.latches) {
                state.emplace_back(latch.state, !model.holds(Literal(static_cast<Variable>(state.size() + 1))));
            }
        }
    }
    return result;
}

} // namespace cutscope
