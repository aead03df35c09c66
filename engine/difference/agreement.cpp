#include "engine/difference/agreement.h"

#include "engine/support/text.h"

#include <algorithm>

namespace cutscope {

namespace {

bool isNumbered(std::string_view name) {
    name.remove_suffix(name.ends_with('_') ? 1 : 0);
    return name.empty() || isDigit(name.back());
}

std::unordered_map<std::string, Literal> innerNames(const CircuitPair& pair, Side side) {
    std::unordered_map<std::string, Literal> names;
    const auto keyOf = [](std::string name) {
        std::ranges::replace(name, '/', '.');
        return name;
    };
    for (SignalId signal = pair.beginId(side); signal < pair.endId(side); ++signal) {
        const std::string_view name = pair.netlist.name(signal);
        if (pair.netlist.op(signal) != GateOp::Input) {
            names.emplace(keyOf(std::string(name)), Literal(signal));
        }
    }
    const auto addAlias = [&](const std::string& alias, const NamedPin& pin) {
        if (const auto known = names.find(keyOf(pin.name)); known != names.end()) {
            names.emplace(keyOf(alias), known->second ^ pin.negated);
        }
    };
    if (const auto& leftovers = pair.leftovers[indexOf(side)]) {
        forEachAlias(*leftovers, addAlias);
    }
    std::erase_if(
        names, [](const auto& entry) { return entry.first.find('$') != std::string::npos || isNumbered(entry.first); });
    return names;
}

} // namespace

std::vector<Literal> provedPartners(const CircuitPair& pair, const CheckResult& result) {
    const Netlist& netlist = pair.netlist;
    std::vector<Literal> partners(netlist.endId());
    const auto join = [&](SignalId signal, Literal other) {
        if (signal != 0 && !other.isConstant() && pair.side(signal) != pair.side(other.variable())) {
            partners[signal] = partners[signal].isConstant() ? other : partners[signal];
            Literal& back = partners[other.variable()];
            back = back.isConstant() ? Literal(signal, other.negated()) : back;
        }
    };
    std::ranges::for_each(pair.inputs, [&](const PortPair& input) { join(input.left, Literal(input.right)); });
    for (const Relation& relation : result.relations) {
        if (relation.isEquality()) {
            join(relation.defined, relation.operands[0]);
        }
    }
    for (std::size_t index = 0; index < result.outputs.size(); ++index) {
        if (result.outputs[index] == Verdict::Equivalent) {
            join(pair.outputs[index].left, Literal(pair.outputs[index].right));
        }
    }
    for (SignalId signal = 1; signal < netlist.endId(); ++signal) {
        if (const GateOp op = netlist.op(signal); op == GateOp::Buf || op == GateOp::Not) {
            const Literal fanin = netlist.fanins(signal)[0] ^ (op == GateOp::Not);
            join(signal, partners[fanin.variable()] ^ fanin.negated());
        }
    }
    return partners;
}

bool isWhereTheyPart(const Netlist& netlist, const std::vector<bool>& hasEqual, SignalId gate) {
    return !hasEqual[gate] &&
           std::ranges::all_of(netlist.fanins(gate), [&](Literal in) { return hasEqual[in.variable()]; });
}

void forEachAlias(const Leftovers& leftovers, const std::function<void(const std::string&, const NamedPin&)>& visit) {
    for (const auto& [name, pin] : leftovers.aliases) {
        visit(name, pin);
    }
    for (const NamedGate& gate : leftovers.unread) {
        if (gate.op == GateOp::Buf) {
            visit(gate.name, gate.pins[0]);
        }
    }
}

std::vector<Namesakes> namesakes(const CircuitPair& pair) {
    const std::unordered_map<std::string, Literal> right = innerNames(pair, Side::Right);
    std::vector<Namesakes> both;
    for (const auto& [name, left] : innerNames(pair, Side::Left)) {
        if (const auto other = right.find(name); other != right.end()) {
            both.push_back({left.variable(), other->second ^ left.negated(), name});
        }
    }
    std::ranges::sort(both, {}, &Namesakes::name);
    return both;
}

} // namespace cutscope
