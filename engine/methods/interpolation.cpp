#include "engine/methods/interpolation.h"

#include "engine/logic/clause.h"

#include <algorithm>

namespace cutscope {

namespace {

// A broken implication is answered by its counterexample, so its formula is worth only so many steps.
constexpr std::uint64_t stepsIfBroken = 20'000'000;

std::vector<bool> variablesOf(const Cnf& formula) {
    std::vector<bool> occurs(1);
    for (const Clause& clause : formula) {
        for (const Literal literal : clause) {
            occurs.resize(std::max<std::size_t>(occurs.size(), literal.variable() + 1));
            occurs[literal.variable()] = true;
        }
    }
    return occurs;
}

} // namespace

PqeResult takeOutFrom(const Cnf& premise, const PqeProblem& problem, PqeSolver solver, Budget& budget) {
    PqeResult result = takeOut(problem, {solver, false, {}}, budget);
    SatSolver prover(SatWorkload::ManyEasyCalls);
    prover.addAll(premise);
    SatSolver rest(SatWorkload::ManyEasyCalls);
    rest.addAll(problem.rest());
    Cnf kept;
    for (const Clause& clause : result.solution) {
        // Whatever the clause excludes and the rest allows, the premise excludes too.
        for (SatResult point; (point = rest.solve(negationOf(clause), budget)).satisfiable();) {
            SatResult refusal = prover.solve(negationOf(clause), budget);
            if (!refusal.unsatisfiable()) {
                std::vector<Literal> values;
                for (Variable variable = 1; variable < problem.endVariable(); ++variable) {
                    if (!problem.quantified[variable]) {
                        values.emplace_back(variable, !point.holds(Literal(variable)));
                    }
                }
                refusal = prover.solve(values, budget);
            }
            if (!refusal.unsatisfiable()) {
                return {PqeOutcome::Incomplete, std::move(kept), {}};
            }
            normalize(kept.emplace_back(negationOf(prover.minimizeCore(refusal.core, budget))));
            rest.add(kept.back());
        }
    }
    const PqeOutcome outcome = budget.limitHit() == Limit::None ? result.outcome : PqeOutcome::Incomplete;
    return {outcome, withoutRedundantClauses(problem, withoutSubsumed(std::move(kept)), budget), {}};
}

Interpolation interpolate(const Cnf& a, const Cnf& b, PqeSolver solver, Budget& budget) {
    std::vector<bool> inA = variablesOf(a);
    std::vector<bool> inB = variablesOf(b);
    inA.resize(std::max(inA.size(), inB.size()));
    inB.resize(inA.size());
    Interpolation run;
    for (Variable variable = 1; variable < inA.size(); ++variable) {
        run.problem.addVariable(!inA[variable] || !inB[variable]);
    }
    for (const Cnf* formula : {&a, &b}) {
        for (const Clause& clause : *formula) {
            run.problem.addClause(clause, formula == &a);
        }
    }
    SatSolver both;
    both.addAll(run.problem.clauses);
    if (const SatResult model = both.solve({}, budget); model.satisfiable()) {
        std::vector<Literal>& values = run.counterexample.emplace();
        for (Variable variable = 1; variable < inB.size(); ++variable) {
            if (inB[variable]) {
                values.emplace_back(variable, !model.holds(Literal(variable)));
            }
        }
    }
    Budget share = budget.share(run.counterexample ? stepsIfBroken : std::numeric_limits<std::uint64_t>::max());
    PqeResult result = takeOutFrom(a, run.problem, solver, share);
    run.interpolant = std::move(result.solution);
    run.isWhole = result.outcome == PqeOutcome::Solved;
    return run;
}

} // namespace cutscope
