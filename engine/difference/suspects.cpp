#include "engine/difference/suspects.h"

#include "engine/difference/samples.h"

#include <bit>
#include <map>

namespace cutscope {

namespace {

constexpr std::size_t counterexamplesWanted = 64;
constexpr std::size_t counterexamplesForSifting = 8;
constexpr std::size_t mostSuspectsExamined = 96;
constexpr std::size_t widestGateExamined = 64;

// What a gate would have to give for each combination of its pins that the samples pin down.
using Demands = std::map<Word, bool>;

// False if two samples demand different values of the same combination.
bool demand(const Netlist& netlist, SignalId gate, const Sample& sample, Word bits, Word values, Demands& demands) {
    const std::span<const Literal> fanins = netlist.fanins(gate);
    for (; bits != 0; bits &= bits - 1) {
        const int bit = std::countr_zero(bits);
        Word pins = 0;
        for (std::size_t pin = 0; pin < std::min(fanins.size(), widestGateExamined); ++pin) {
            pins |= (valueOf(sample, fanins[pin]) >> bit & 1) << pin;
        }
        const bool value = (values >> bit & 1) != 0;
        if (demands.try_emplace(pins, value).first->second != value) {
            return false;
        }
    }
    return true;
}

std::optional<GateOp> plainGateMeeting(const Demands& demands, std::size_t pinCount) {
    const auto gives = [pinCount](GateOp op, Word pins) {
        const auto ones = static_cast<std::size_t>(std::popcount(pins));
        const bool negated = op == GateOp::Not || op == GateOp::Nand || op == GateOp::Nor || op == GateOp::Xnor;
        const bool isOr = op == GateOp::Or || op == GateOp::Nor;
        return (op == GateOp::Xor || op == GateOp::Xnor ? ones % 2 == 1
                : isOr                                  ? ones > 0
                                                        : ones == pinCount) != negated;
    };
    for (const GateOp op :
         {GateOp::Buf, GateOp::Not, GateOp::And, GateOp::Nand, GateOp::Or, GateOp::Nor, GateOp::Xor, GateOp::Xnor}) {
        if (pinCount > 0 && (op <= GateOp::Not) == (pinCount == 1) &&
            std::ranges::all_of(demands, [&](const auto& entry) { return gives(op, entry.first) == entry.second; })) {
            return op;
        }
    }
    return std::nullopt;
}

// Nothing if flipping the gate leaves some counterexample among the samples as it is.
std::optional<Suspect> examine(const CircuitPair& pair, SignalId gate, std::span<const Sample> samples) {
    const std::array<std::pair<SignalId, Word>, 1> flip{{{gate, ~Word{0}}}};
    Suspect suspect{gate, true, std::nullopt, false};
    Demands demands;
    for (const Sample& sample : samples) {
        const Word failing = differences(pair, sample);
        const Word failingFlipped = differences(pair, withFlips(pair, sample, flip));
        if ((failing & failingFlipped) != 0) {
            return std::nullopt;
        }
        suspect.fitsItsFanins = suspect.fitsItsFanins && demand(pair.netlist, gate, sample, failing | failingFlipped,
                                                                sample[gate] ^ failing, demands);
    }
    suspect.replacement =
        suspect.fitsItsFanins ? plainGateMeeting(demands, pair.netlist.fanins(gate).size()) : std::nullopt;
    return suspect;
}

} // namespace

Suspects findSuspects(const CircuitPair& pair, std::span<const Input> counterexamples, Budget& budget) {
    if (budget.exhausted()) {
        return {{}, counterexamples.size()};
    }
    std::vector<Input> failing(counterexamples.begin(), counterexamples.end());
    std::ranges::move(counterexamplesBySimulation(pair, counterexamples, counterexamplesWanted - 1, budget),
                      std::back_inserter(failing));
    std::vector<Sample> samples;
    for (std::size_t first = 0; first < failing.size(); first += counterexamplesWanted) {
        samples.push_back(sampleOf(pair, std::span(failing).subspan(first)));
    }
    // Inputs on which the circuits agree show what a repair must not spoil, and those near a rare bug show most.
    Random random;
    for (const unsigned halvings :
         {1U, 1U, 1U, 1U, 2U, 3U, 4U, static_cast<unsigned>(std::bit_width(pair.inputs.size()))}) {
        samples.push_back(sampleAround(pair, failing[0], halvings, random));
    }

    std::vector<SignalId> gates = gatesBelowDifference(pair, failing[0]);
    std::erase_if(gates, [&](SignalId gate) { return pair.netlist.origin(gate).isAuxiliary; });
    for (const Input& input : std::span(failing).first(std::min(failing.size(), counterexamplesForSifting))) {
        gates = gatesThatRepair(pair, gates, input, budget);
    }
    const std::vector<bool> matched = haveEquals(pair, samples, std::vector<Word>(samples.size(), ~Word{0}));
    const auto isWhereTheyPart = [&](SignalId gate) {
        return !matched[gate] &&
               std::ranges::all_of(pair.netlist.fanins(gate), [&](Literal in) { return matched[in.variable()]; });
    };
    std::stable_partition(gates.begin(), gates.end(), isWhereTheyPart);
    Suspects suspects{{}, failing.size()};
    for (const SignalId gate : std::span(gates).first(std::min(gates.size(), mostSuspectsExamined))) {
        if (std::optional<Suspect> suspect = budget.exhausted() ? std::nullopt : examine(pair, gate, samples)) {
            suspect->isWhereTheyPart = isWhereTheyPart(gate);
            suspects.ranked.push_back(*suspect);
        }
    }
    // The right circuit is mostly the revised one.
    std::ranges::stable_sort(suspects.ranked, std::greater(), [&](const Suspect& each) {
        return std::tuple(each.fitsItsFanins, each.replacement.has_value(), each.isWhereTheyPart, pair.side(each.gate));
    });
    return suspects;
}

std::string describeSuspect(const Suspect& suspect) {
    if (!suspect.replacement) {
        return suspect.fitsItsFanins ? "another function of its fan-ins would repair all"
                                     : "a repair here would need other fan-ins";
    }
    std::string name(opName(*suspect.replacement));
    std::ranges::transform(name, name.begin(), [](char letter) { return static_cast<char>(letter - 'a' + 'A'); });
    return (name.starts_with('N') || name.starts_with('B') ? "a " : "an ") + name + " here would repair all";
}

} // namespace cutscope
