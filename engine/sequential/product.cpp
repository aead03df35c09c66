#include "engine/sequential/product.h"

#include <algorithm>
#include <numeric>

namespace cutscope {

namespace {

SignalId addChoice(Netlist& netlist, Literal select, Literal high, SignalId low) {
    return select == Literal()   ? low
           : select.isConstant() ? netlist.addGate("", GateOp::Buf, std::array{high})
                                 : netlist.addGate("", GateOp::Mux, std::array{select, high, Literal(low)});
}

} // namespace

// An x that a right register takes is any value, so it gets an input of its own. One that a left register takes is a
// don't-care, so it may as well be what its namesake takes. A cycle that breaks a constraint changes nothing.
Product::Product(const CircuitPair& pair) : resetCycles(pair.machine.value().resetCycles) {
    const Machine& machine = *pair.machine;
    Netlist& netlist = circuit.netlist;
    std::vector<SignalId> first(pair.netlist.endId());
    std::iota(first.begin(), first.end(), 0);
    for (const PortPair& input : pair.inputs) {
        first[input.right] = input.left != 0 && input.right != 0 ? input.left : input.right;
    }
    for (SignalId signal = 1; signal < first.size(); ++signal) {
        first[signal] == signal ? netlist.addCopy(pair.netlist, signal, "", pair.netlist.fanins(signal))
                                : netlist.addGate("", GateOp::Buf, std::array{Literal(first[signal])});
    }
    const auto shared = [&](Literal literal) { return Literal(first[literal.variable()], literal.negated()); };
    for (const PortPair& input : std::span(pair.inputs).first(machine.registers.front().port)) {
        const Literal own = shared(Literal(input.left != 0 ? input.left : input.right));
        const auto reset =
            std::ranges::find(machine.reset, own.variable(), [&](Literal each) { return shared(each).variable(); });
        circuit.inputs.push_back({{}, own.variable()});
        resets.push_back(reset != machine.reset.end() ? std::optional(!reset->negated()) : std::nullopt);
    }
    std::unordered_map<SignalId, SignalId> nextOf;
    for (const Register& each : machine.registers) {
        nextOf[each.state] = each.next;
        if (pair.side(each.state) == Side::Right && each.undefined != Literal()) {
            circuit.inputs.push_back({{}, netlist.addInput("")});
            nextOf[each.state] = addChoice(netlist, each.undefined, Literal(circuit.inputs.back().signal), each.next);
        }
    }
    resets.resize(circuit.inputs.size());
    for (const Register& each : machine.registers) {
        SignalId next = nextOf[each.state];
        if (pair.side(each.state) == Side::Left && !each.namesake.isConstant()) {
            next = addChoice(netlist, each.undefined,
                             Literal(nextOf[each.namesake.variable()], each.namesake.negated()), next);
        }
        circuit.latches.push_back({{},
                                   first[each.state],
                                   addChoice(netlist, ~machine.constraints, Literal(each.state), next),
                                   Reset::Unknown});
        starts.push_back(shared(each.start));
    }
    circuit.constraints.assign(machine.constraints.isConstant() ? 0 : 1, machine.constraints);
    Clause any;
    for (const PortPair& output : pair.outputs) {
        any.emplace_back(differences.emplace_back(
            netlist.addGate("", GateOp::Xor, std::array{Literal(output.left), Literal(output.right)})));
    }
    bad = netlist.addGate("", GateOp::Or, any);
}

SignalId Product::addViolation(const Cnf& clauses) {
    Clause broken;
    for (const Clause& clause : clauses) {
        broken.emplace_back(circuit.netlist.addGate("", clause.empty() ? GateOp::Const1 : GateOp::Nor, clause));
    }
    return broken.size() == 1 ? broken[0].variable()
                              : circuit.netlist.addGate("", broken.empty() ? GateOp::Const0 : GateOp::Or, broken);
}

} // namespace cutscope
