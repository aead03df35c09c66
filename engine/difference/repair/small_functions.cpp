#include "engine/difference/repair/small_functions.h"

namespace cutscope {

namespace {

constexpr std::size_t mostTerms = 4;
constexpr std::size_t mostAddedGates = 2;

// A function that is 0 wherever the sum has to be.
struct SumTerm {
    LooseGate gate;
    Row covers;
    std::size_t cost = 0;
};

// A negated pin takes an inverter, since not every format has such pins.
std::size_t inverterCount(const LooseGate& gate) {
    return static_cast<std::size_t>(std::ranges::count_if(gate.fanins, &Literal::negated));
}

std::vector<SumTerm> termsWithin(const TrialPair& trial, const Need& need, std::span<const SignalId> nearby,
                                 std::span<const SignalId> sources) {
    std::vector<SumTerm> terms;
    const auto consider = [&](const Row& value, GateOp op, std::initializer_list<Literal> fanins) {
        if (!need.off.meets(value) && need.on.meets(value)) {
            SumTerm& term = terms.emplace_back(SumTerm{{op, fanins}, value & need.on});
            term.cost = (op == GateOp::Buf ? 0 : 1) + inverterCount(term.gate);
        }
    };
    for (const SignalId source : sources) {
        consider(trial.row(source), GateOp::Buf, {Literal(source)});
        consider(~trial.row(source), GateOp::Not, {Literal(source)});
    }
    for (std::size_t second = 1; second < nearby.size(); ++second) {
        for (std::size_t first = 0; first < second; ++first) {
            const Literal a(nearby[first]);
            const Literal b(nearby[second]);
            const Row& x = trial.row(a.variable());
            const Row& y = trial.row(b.variable());
            consider(x & y, GateOp::And, {a, b});
            consider(~(x | y), GateOp::Nor, {a, b});
            consider(x ^ y, GateOp::Xor, {a, b});
            consider(~(x ^ y), GateOp::Xnor, {a, b});
            consider(x & ~y, GateOp::And, {a, ~b});
            consider(~x & y, GateOp::And, {~a, b});
        }
    }
    return terms;
}

// Greedy, among the terms of at most this cost.
std::optional<std::vector<LooseGate>> coveringTerms(std::span<const SumTerm> terms, Row left, std::size_t mostCost) {
    std::vector<LooseGate> chosen;
    while (left.any()) {
        const SumTerm* best = nullptr;
        std::pair<int, int> bestRank(0, 0);
        for (const SumTerm& term : terms) {
            const std::pair rank(term.cost <= mostCost ? (term.covers & left).count() : 0,
                                 -static_cast<int>(term.cost));
            if (rank > bestRank) {
                best = &term;
                bestRank = rank;
            }
        }
        if (best == nullptr || chosen.size() == mostTerms) {
            return std::nullopt;
        }
        chosen.push_back(best->gate);
        left = left & ~best->covers;
    }
    return chosen;
}

GateOp negatedOp(GateOp op) {
    for (const auto& [one, other] : {std::pair(GateOp::Const0, GateOp::Const1),
                                     {GateOp::Buf, GateOp::Not},
                                     {GateOp::And, GateOp::Nand},
                                     {GateOp::Or, GateOp::Nor}}) {
        if (op == one || op == other) {
            return op == one ? other : one;
        }
    }
    return op == GateOp::Xor ? GateOp::Xnor : GateOp::Xor;
}

Patch patchOfSum(const Netlist& netlist, SignalId gate, std::vector<LooseGate> terms, bool negates) {
    Patch patch;
    LooseGate sum{terms.empty() ? GateOp::Const0 : GateOp::Or, {}};
    if (std::ranges::count(terms, GateOp::Not, &LooseGate::op) == std::ssize(terms) && terms.size() > 1) {
        sum.op = GateOp::Nand;
        std::ranges::for_each(terms, [](LooseGate& term) { term.op = GateOp::Buf; });
    }
    for (LooseGate& term : terms) {
        for (Literal& fanin : term.fanins) {
            fanin = fanin.negated() ? patch.add(netlist, {GateOp::Not, {~fanin}}) : fanin;
        }
        if (terms.size() > 1) {
            sum.fanins.push_back(term.op == GateOp::Buf ? term.fanins[0] : patch.add(netlist, term));
        }
    }
    LooseGate& changed = patch.changed[gate] = terms.size() == 1 ? terms[0] : sum;
    changed.op = negates ? negatedOp(changed.op) : changed.op;
    return patch;
}

} // namespace

std::optional<Patch> smallFunction(const TrialPair& trial, SignalId gate, const Need& need,
                                   std::span<const SignalId> nearby, std::span<const SignalId> sources) {
    std::optional<Patch> best;
    const auto sizeOf = [gate](const Patch& patch) {
        return std::pair(patch.added.size(), patch.changed.at(gate).fanins.size());
    };
    for (const bool negates : {false, true}) {
        const Need wanted = negates ? need.negation() : need;
        const std::vector<SumTerm> terms = termsWithin(trial, wanted, nearby, sources);
        for (std::size_t mostCost = 0; mostCost <= mostAddedGates; ++mostCost) {
            if (std::optional<std::vector<LooseGate>> chosen = coveringTerms(terms, wanted.on, mostCost)) {
                Patch patch = patchOfSum(trial.pair().netlist, gate, std::move(*chosen), negates);
                if (patch.added.size() <= mostAddedGates && (!best || sizeOf(patch) < sizeOf(*best))) {
                    best = std::move(patch);
                }
            }
        }
    }
    return best;
}

} // namespace cutscope
