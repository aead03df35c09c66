#include "engine/difference/difference.h"

#include "engine/circuit/lowering.h"
#include "engine/circuit/provenance.h"
#include "engine/circuit/simulation.h"
#include "engine/relaxation/formula_text.h"
#include "engine/support/text.h"

namespace cutscope {

namespace {
constexpr std::size_t counterexamplesWanted = 200;

// The given ones first.
std::vector<Input> manyCounterexamples(const CircuitPair& pair, std::vector<Input> known, Budget& budget) {
    std::ranges::move(counterexamplesBySimulation(pair, known, counterexamplesWanted - 1, budget),
                      std::back_inserter(known));
    return known;
}

std::vector<std::optional<bool>> commonValues(std::span<const Input> inputs) {
    std::vector<std::optional<bool>> common(inputs.front().begin(), inputs.front().end());
    for (const Input& input : inputs) {
        for (std::size_t index = 0; index < input.size(); ++index) {
            common[index] = common[index] == input[index] ? common[index] : std::nullopt;
        }
    }
    return common;
}
// They come after the suspects that fit all counterexamples, and before the others.
void addLeaks(const CircuitPair& pair, const CheckResult& result, std::vector<Suspect>& ranked) {
    auto place = std::ranges::find_if(ranked, [](const Suspect& each) { return each.percent < 100; });
    for (const SignalId gate : result.leaks) {
        if (std::ranges::count(ranked, gate, &Suspect::gate) == 0 && !pair.netlist.origin(gate).isAuxiliary) {
            place = ranked.insert(place, {.gate = gate, .leaks = true}) + 1;
        }
    }
}

} // namespace

Difference analyzeDifference(const CircuitPair& pair, const CheckResult& result, const Input& counterexample,
                             std::span<const Input> others, Budget& budget) {
    constexpr std::uint64_t stepsForForcing = 600;
    constexpr std::uint64_t stepsForProofs = 60'000;
    std::vector<Input> known{counterexample};
    std::ranges::remove_copy(others, std::back_inserter(known), counterexample);
    const std::vector<Input> all = manyCounterexamples(pair, known, budget);
    Budget share = budget.share(stepsForForcing + 2 * pair.inputs.size());
    Difference difference;
    difference.input = counterexample;
    difference.outputs = differingOutputs(pair, replay(pair, counterexample));
    difference.forcing = forcingSet(pair, result, counterexample, share);
    difference.more.assign(all.begin() + std::ssize(known), all.end());
    difference.common = commonValues(all);
    difference.divergence = budget.exhausted() ? std::nullopt : firstDivergence(pair, result, counterexample, budget);
    difference.suspects = findSuspects(pair, result, all, difference.divergence, stepsForProofs, budget);
    addLeaks(pair, result, difference.suspects.ranked);
    // Two signals may be alike by chance, and a relation that the first suspect does not reach is mostly such.
    if (difference.divergence && difference.divergence->sharedName.empty() && !difference.suspects.ranked.empty()) {
        const Bundle causes = gateOfSuspect(pair, counterexample, difference.suspects.ranked.front());
        const std::vector<bool> follows = fanoutOf(pair.netlist, causes);
        if (!follows[difference.divergence->left] && !follows[difference.divergence->right.variable()]) {
            difference.divergence = firstDivergence(pair, result, counterexample, budget, causes);
        }
    }
    if (!budget.interrupted()) {
        difference.slice =
            sliceOfDifference(pair, result, counterexample, difference.suspects.ranked, difference.divergence);
    }
    return difference;
}

bool differsAtOrBelow(const CircuitPair& pair, const CheckResult& result, std::span<const SignalId> roots,
                      Budget& budget) {
    const std::optional<Divergence> divergence = firstDivergence(pair, result, result.counterexample, budget);
    if (!divergence) {
        return false;
    }
    std::vector<SignalId> places{divergence->left, divergence->right.variable()};
    const std::vector<Input> all = manyCounterexamples(pair, {result.counterexample}, budget);
    for (const Suspect& suspect : findSuspects(pair, result, all, divergence, 0, budget).ranked) {
        if (!suspect.change.empty() && suspect.percent == 100) {
            places.push_back(suspect.gate);
        }
    }
    const std::vector<SignalId> cone = coneOf(pair.netlist, roots);
    return std::ranges::any_of(places, [&](SignalId place) { return std::ranges::binary_search(cone, place); });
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
    text += ranked.empty() ? "suspects: no change was found that repairs " + tried + "\n"
                           : "suspects (from " + tried + "):\n";
    for (std::size_t rank = 0; rank < std::min(ranked.size(), suspectsListed); ++rank) {
        const SignalId gate = ranked[rank].gate;
        text += "  " + std::to_string(rank + 1) + (pair.side(gate) == Side::Left ? ". left " : ". right ") +
                plain(pair.netlist.name(gate)) + " (" + std::string(opName(pair.netlist.op(gate))) +
                "): " + plain(describeSuspect(pair, ranked[rank]));
        const std::string origin = describeOrigin(pair.netlist.origin(gate));
        text += (origin.empty() ? "" : "; " + plain(origin)) + "\n";
    }
    return text;
}

} // namespace cutscope
