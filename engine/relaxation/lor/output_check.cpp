#include "engine/relaxation/lor/output_check.h"

#include "engine/circuit/simulation.h"
#include "engine/relaxation/relaxed_pair.h"

namespace cutscope {

namespace {

void takeCounterexample(const CircuitPair& pair, const std::vector<bool>& input, CheckResult& result) {
    const std::vector<bool> values = replay(pair, input);
    for (std::size_t index = 0; index < pair.outputs.size(); ++index) {
        if (values[pair.outputs[index].left] != values[pair.outputs[index].right]) {
            result.outputs[index] = Verdict::Different;
            result.counterexample = result.verdict == Verdict::Different ? result.counterexample : input;
            result.verdict = Verdict::Different;
        }
    }
}

} // namespace

void judgeByLastFormula(const CircuitPair& pair, const Cnf& formula, std::uint64_t stepsIfInexact, Budget& budget,
                        CheckResult& result) {
    RelaxedPair relaxed(pair);
    relaxed.encodeOutputs();
    relaxed.add(formula);
    const bool exact = result.summaries.back().status == CutStatus::Exact;
    Budget search = budget.share(exact ? std::numeric_limits<std::uint64_t>::max() : stepsIfInexact);
    for (std::size_t index = 0; index < pair.outputs.size(); ++index) {
        int excluded = 0;
        for (const bool leftIsZero : {true, false}) {
            const Assignment difference{Literal(pair.outputs[index].left, leftIsZero),
                                        Literal(pair.outputs[index].right, !leftIsZero)};
            if (result.outputs[index] != Verdict::Undecided) {
                break;
            }
            if (relaxed.solve(difference, Inputs::Independent, budget).unsatisfiable()) {
                ++excluded;
            } else if (const SatResult found = relaxed.solve(difference, Inputs::Equal, search); found.satisfiable()) {
                takeCounterexample(pair, relaxed.inputOf(found, Side::Left), result);
            }
        }
        result.outputs[index] = excluded == 2 ? Verdict::Equivalent : result.outputs[index];
    }
    if (std::ranges::all_of(result.outputs, [](Verdict verdict) { return verdict == Verdict::Equivalent; })) {
        result.verdict = Verdict::Equivalent;
    }
}

} // namespace cutscope
