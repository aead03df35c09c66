#include "engine/difference/difference.h"

#include "engine/circuit/provenance.h"
#include "engine/circuit/simulation.h"
#include "engine/relaxation/formula_text.h"
#include "engine/support/text.h"

namespace cutscope {

Difference analyzeDifference(const CircuitPair& pair, const CheckResult& result, const Input& counterexample,
                             std::span<const Input> others, Budget& budget) {
    constexpr std::uint64_t stepsForForcing = 600;
    std::vector<Input> all{counterexample};
    std::ranges::remove_copy(others, std::back_inserter(all), counterexample);
    Budget share = budget.share(stepsForForcing + 2 * pair.inputs.size());
    return {counterexample, differingOutputs(pair, replay(pair, counterexample)),
            forcingSet(pair, result, counterexample, share),
            budget.exhausted() ? std::nullopt : firstDivergence(pair, result, counterexample, budget),
            findSuspects(pair, all, budget)};
}

std::string differenceText(const CircuitPair& pair, const Difference& difference) {
    constexpr std::size_t suspectsListed = 5;
    const auto plain = [](std::string_view name) { return printable(name, std::string::npos); };
    std::string text =
        difference.forcing.minimal ? "inputs that matter:" : "inputs that matter (perhaps not all of them):";
    for (std::size_t index = 0; index < pair.inputs.size(); ++index) {
        text += difference.forcing.matters[index]
                    ? " " + plain(pair.inputs[index].name) + (difference.input[index] ? "=1" : "=0")
                    : "";
    }
    text += text.ends_with(':') ? " none\noutputs that differ:" : "\noutputs that differ:";
    for (const std::size_t output : difference.outputs) {
        text += " " + plain(pair.outputs[output].name);
    }
    text += difference.divergence
                ? "\nfirst divergence: " + plain(describeDivergence(pair, *difference.divergence)) + "\n"
                : "\n";
    const std::vector<Suspect>& ranked = difference.suspects.ranked;
    const std::string tried = countOf(difference.suspects.counterexamplesTried, "counterexample");
    text += ranked.empty() ? "suspects: no one gate was found that repairs " + tried + "\n"
                           : "suspects (candidates only, from " + tried + "):\n";
    for (std::size_t rank = 0; rank < std::min(ranked.size(), suspectsListed); ++rank) {
        const SignalId gate = ranked[rank].gate;
        text += "  " + std::to_string(rank + 1) + (pair.side(gate) == Side::Left ? ". left " : ". right ") +
                plain(pair.netlist.name(gate)) + " (" + std::string(opName(pair.netlist.op(gate))) +
                "): " + describeSuspect(ranked[rank]);
        const std::string origin = describeOrigin(pair.netlist.origin(gate));
        text += (origin.empty() ? "" : "; " + plain(origin)) + "\n";
    }
    return text;
}

} // namespace cutscope
