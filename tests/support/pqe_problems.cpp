#include "tests/support/pqe_problems.h"

#include "engine/pqe/qdimacs.h"

#include <algorithm>
#include <random>

namespace cutscope {

Clause clauseFrom(const std::vector<int>& numbers) {
    Clause clause;
    std::ranges::transform(numbers, std::back_inserter(clause), Literal::fromDimacs);
    return clause;
}

Cnf cnfFrom(const DimacsClauses& clauses) {
    Cnf cnf;
    std::ranges::transform(clauses, std::back_inserter(cnf), clauseFrom);
    return cnf;
}

PqeProblem problemFrom(Variable freeCount, const DimacsClauses& targets, const DimacsClauses& rest) {
    PqeProblem problem;
    for (const DimacsClauses* part : {&targets, &rest}) {
        for (const Clause& clause : cnfFrom(*part)) {
            while (!clause.empty() && problem.endVariable() <= std::ranges::max(clause).variable()) {
                problem.addVariable(problem.endVariable() > freeCount);
            }
            problem.addClause(clause, part == &targets);
        }
    }
    return problem;
}

PqeProblem sampleProblem(const std::string& name) {
    Budget budget;
    return readQdimacs(CUTSCOPE_SOURCE_DIR "/samples/" + name + ".pqe", budget).problem;
}

PqeProblem seededProblem(unsigned seed) {
    std::mt19937 random(seed);
    const auto below = [&](unsigned end) { return static_cast<unsigned>(random() % end); };
    const bool dense = seed % 2 != 0;
    const unsigned variables = dense ? 5 + below(6) : 1 + below(10);
    PqeProblem problem;
    for (unsigned i = 0; i < variables; ++i) {
        problem.addVariable(below(dense ? 4 : 2) != 0);
    }
    const unsigned clauses = dense ? 3 * variables + below(3 * variables) : 1 + below(3 * variables);
    const unsigned targetsInHundred = below(8) == 0 ? 100 : below(30);
    for (unsigned i = 0; i < clauses; ++i) {
        Clause clause(dense ? 3 + below(2) : (below(200) + 49) / 50);
        for (Literal& literal : clause) {
            const Variable variable = 1 + below(variables);
            literal = Literal(variable, below(2) == 0);
        }
        problem.addClause(clause, i == 0 || below(100) < targetsInHundred);
    }
    return problem;
}

PqeProblem unrolledProblem(unsigned seed, int frames) {
    constexpr std::size_t latches = 8;
    constexpr std::size_t inputs = 4;
    constexpr int gates = 28;
    PqeProblem problem;
    std::vector<Literal> state;
    for (std::size_t i = 0; i < latches; ++i) {
        state.emplace_back(problem.addVariable(true));
        problem.addClause({state.back() ^ (i % 2 == 0)}, false);
    }
    for (int frame = 1; frame <= frames; ++frame) {
        std::mt19937 random(seed);
        std::vector<Literal> signals = state;
        const auto pick = [&] {
            const Literal signal = signals[random() % signals.size()];
            return signal ^ (random() % 2 == 0);
        };
        for (std::size_t i = 0; i < inputs; ++i) {
            signals.emplace_back(problem.addVariable(true));
        }
        for (int i = 0; i < gates; ++i) {
            const Literal first = pick();
            const Literal second = pick();
            const Literal gate = signals.emplace_back(problem.addVariable(true));
            problem.addClause({~gate, first}, false);
            problem.addClause({~gate, second}, false);
            problem.addClause({gate, ~first, ~second}, false);
        }
        for (std::size_t i = 0; i < latches; ++i) {
            const Literal next = signals[signals.size() - 1 - i] ^ (random() % 2 == 0);
            state[i] = Literal(problem.addVariable(frame < frames));
            problem.addClause({~state[i], next}, frame == frames && i == 0);
            problem.addClause({state[i], ~next}, false);
        }
    }
    return problem;
}

TracedRun runTraced(const PqeProblem& problem, const PqeOptions& options) {
    TracedRun run;
    Budget budget;
    run.result = takeOut(problem, options, budget, [&](TraceEvent event) { run.events.push_back(std::move(event)); });
    return run;
}

} // namespace cutscope
