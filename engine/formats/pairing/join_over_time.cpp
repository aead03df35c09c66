#include "engine/formats/pairing/join_over_time.h"

#include "engine/formats/pairing/value_comparer.h"
#include "engine/support/text.h"

#include <algorithm>

namespace cutscope {

namespace {

// A guess counts only where it pairs every register, as it then does for a comparison of single steps.
std::vector<LatchMatch> startPartners(const Correspondence& parts, const Pairing& pairing) {
    std::vector<LatchMatch> partners = parts.latches;
    std::erase_if(partners, [&](const LatchMatch& each) {
        return each.isGuess && !(parts.loneLatches[0].empty() && parts.loneLatches[1].empty());
    });
    if (!pairing.table) {
        std::ranges::copy(namesakeLatches(parts.left, parts.right), std::back_inserter(partners));
    }
    return partners;
}

// Registers that start alike form trees, whose root starts at a constant or at any value. Gives whether one was joined.
bool joinStarts(Machine& machine, const std::vector<std::pair<Literal, Literal>>& partners) {
    std::unordered_map<SignalId, Register*> byState;
    std::ranges::for_each(machine.registers, [&](Register& each) { byState[each.state] = &each; });
    const auto rootOf = [&](Literal literal) {
        while (!literal.isConstant() && !byState.at(literal.variable())->startsAnyhow()) {
            literal = byState.at(literal.variable())->start ^ literal.negated();
        }
        return literal;
    };
    bool isAnyJoined = false;
    for (const auto& [left, right] : partners) {
        if (!byState.contains(left.variable()) || !byState.contains(right.variable())) {
            continue;
        }
        for (const auto& [own, other] : {std::pair(left, right), {right, left}}) {
            Literal& namesake = byState.at(own.variable())->namesake;
            namesake = namesake.isConstant() ? other ^ own.negated() : namesake;
        }
        const auto [earlier, later] = std::minmax({rootOf(left), rootOf(right)});
        if (!later.isConstant() && earlier.variable() != later.variable()) {
            byState.at(later.variable())->start = earlier ^ later.negated();
            isAnyJoined = true;
        }
    }
    std::ranges::for_each(machine.registers, [&](Register& each) { each.start = rootOf(each.start); });
    return isAnyJoined;
}

std::vector<Literal> resetOf(const Correspondence& parts, const Cycle& cycle, const Tie& reset,
                             const PairDraft& draft) {
    std::vector<Literal> literals;
    for (const auto& [port, tie] : parts.inputs) {
        const auto isNamed = [&, &both = port](Side side) {
            const auto own = std::ranges::find(parts.on(side).inputs, both.on(side), &Port::signal);
            return own != parts.on(side).inputs.end() && (own->name == reset.name || busName(own->name) == reset.name);
        };
        if (std::ranges::none_of(bothSides, isNamed)) {
            continue;
        }
        if (tie || std::ranges::count(cycle.clocks, port.name) > 0) {
            throw InputError(
                parts.left.source, 0,
                "the reset " + inQuotes(port.name) + " is " +
                    (tie ? "tied to a constant; drop one of the two flags" : "a clock; name another input"));
        }
        const Side side = port.left != 0 ? Side::Left : Side::Right;
        literals.push_back(draft.placed(side, Literal(port.on(side), !reset.value)));
    }
    return literals;
}

} // namespace

CircuitPair joinOverTime(const Correspondence& parts, const Cycle& cycle, const Pairing& pairing, CircuitPair pair) {
    const Circuit left = withWholeCycle(parts.left, cycle.latches[0], cycle);
    const Circuit right = withWholeCycle(parts.right, cycle.latches[1], cycle);
    const Correspondence apart{left, right, parts.inputs, parts.outputs, {}, {}, cycle.latches};
    PairDraft draft(apart, std::move(pair));
    ValueComparer values(apart, draft);

    Machine machine{{}, {}, 0, values.constraints()};
    std::size_t port = draft.pair().inputs.size() - cycle.latches[0].size() - cycle.latches[1].size();
    for (const Side side : bothSides) {
        for (const std::size_t index : cycle.latches[indexOf(side)]) {
            const Latch& latch = apart.on(side).latches[index];
            const Literal state = draft.placed(side, Literal(latch.state));
            machine.registers.push_back(
                {port++,
                 state.variable(),
                 draft.placed(side, Literal(latch.next)).variable(),
                 latch.reset == Reset::Unknown ? state : Literal::constant(latch.reset == Reset::One),
                 {},
                 draft.placed(side, latch.undefined)});
            if (side == Side::Left && latch.undefined != Literal()) {
                values.noteDontCare();
            }
        }
    }
    std::vector<std::pair<Literal, Literal>> partners;
    for (const LatchMatch& each : startPartners(parts, pairing)) {
        partners.emplace_back(draft.placed(Side::Left, Literal(left.latches[each.left].state)),
                              draft.placed(Side::Right, Literal(right.latches[each.right].state, each.isInverse)));
    }

    std::vector<std::string>& assumptions = draft.pair().assumptions;
    std::ranges::copy(cycle.assumptions, std::back_inserter(assumptions));
    if (pairing.reset && pairing.resetCycles > 0) {
        machine.reset = resetOf(parts, cycle, *pairing.reset, draft);
        machine.resetCycles = pairing.resetCycles;
        assumptions.push_back(inQuotes(pairing.reset->name) + " is " + (pairing.reset->value ? "1" : "0") +
                              " for the first " + countOf(machine.resetCycles, "cycle") +
                              ", in which the outputs do not matter");
    }
    if (joinStarts(machine, partners)) {
        assumptions.emplace_back("a register with no start value starts as its partner does");
    }
    assumptions.emplace_back("the registers hold 0 or 1, and no clock or asynchronous pin glitches or races with data");
    values.listAssumptions();
    draft.pair().notices.push_back("comparing over time, with " + std::to_string(cycle.latches[0].size()) + " and " +
                                   countOf(cycle.latches[1].size(), "register"));
    draft.pair().machine = std::move(machine);
    return std::move(draft).finish();
}

} // namespace cutscope
