#include "engine/difference/bug_search.h"

#include "engine/circuit/simulation.h"
#include "engine/logic/clause.h"
#include "engine/relaxation/relaxed_pair.h"

namespace cutscope {

namespace {

RelaxedPair withSomeDifference(const CircuitPair& pair) {
    RelaxedPair relaxed(pair);
    Clause differs;
    std::ranges::transform(pair.outputs, std::back_inserter(differs),
                           [&](const PortPair& output) { return relaxed.encodeDifference(output); });
    relaxed.solver().add(differs);
    return relaxed;
}

SatResult timedSolve(RelaxedPair& relaxed, std::span<const Literal> literals, Inputs inputs, Budget& budget,
                     double& seconds) {
    const Budget::Clock::time_point start = Budget::Clock::now();
    SatResult answer = relaxed.solve(literals, inputs, budget);
    seconds += std::chrono::duration<double>(Budget::Clock::now() - start).count();
    return answer;
}

void acceptIfItReplays(const CircuitPair& pair, Input input, BugSearch& search) {
    if (!differingOutputs(pair, replay(pair, input)).empty()) {
        search.verdict = Verdict::Different;
        search.counterexample = std::move(input);
    }
}

} // namespace

BugSearch searchFromInputs(const CircuitPair& pair, Budget& budget) {
    BugSearch search;
    RelaxedPair alpha = withSomeDifference(pair);
    alpha.solver().add({alpha.equalInputs()});
    const SatResult answer = timedSolve(alpha, {}, Inputs::Equal, budget, search.searchSeconds);
    search.verdict = answer.unsatisfiable() ? Verdict::Equivalent : Verdict::Undecided;
    if (answer.satisfiable()) {
        acceptIfItReplays(pair, alpha.inputOf(answer, Side::Left), search);
    }
    return search;
}

BugSearch searchFromCut(const CircuitPair& pair, const CheckResult& result, CutIndex cut, Budget& budget) {
    BugSearch search;
    RelaxedPair beta = withSomeDifference(pair);
    beta.solver().add({~beta.equalInputs()});
    beta.add(result.clausesOn(cut));
    const std::vector<SignalId> signals = result.cuts->signalsOn(cut);
    RelaxedPair below(pair);
    below.solver().add({below.equalInputs()});
    for (const SignalId signal : signals) {
        beta.encodeCone(signal);
        below.encodeCone(signal);
    }
    below.addLemmas(result.relations);
    for (;;) {
        const SatResult found = timedSolve(beta, {}, Inputs::Independent, budget, search.searchSeconds);
        if (!found.satisfiable()) {
            search.verdict = found.unsatisfiable() ? Verdict::Equivalent : Verdict::Undecided;
            return search;
        }
        // Where the formula defines one side by the other, that other side's own input gives the whole assignment.
        for (const Side side : {Side::Right, Side::Left}) {
            acceptIfItReplays(pair, beta.inputOf(found, side), search);
        }
        if (search.verdict == Verdict::Different) {
            return search;
        }
        std::vector<Literal> values;
        std::ranges::transform(signals, std::back_inserter(values),
                               [&](SignalId signal) { return Literal(signal, !found.holds(Literal(signal))); });
        SatResult extended = timedSolve(below, values, Inputs::Equal, budget, search.extensionSeconds);
        if (!extended.unsatisfiable()) {
            if (extended.satisfiable()) {
                acceptIfItReplays(pair, below.inputOf(extended, Side::Left), search);
            }
            return search;
        }
        ++search.spurious;
        std::erase(extended.core, below.equalInputs());
        beta.add({negationOf(std::move(extended.core))});
    }
}

} // namespace cutscope
