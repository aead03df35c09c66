#include "tests/support/random_pairs.h"

#include "engine/circuit/gate_function.h"
#include "engine/circuit/generators.h"
#include "engine/formats/pairing.h"
#include "engine/formats/read_circuit.h"

#include <functional>

namespace cutscope {

namespace {

int drawBelow(std::mt19937& random, std::size_t end) {
    return static_cast<int>(random() % end);
}

std::string freshName(const Netlist& netlist) {
    return "g" + std::to_string(netlist.endId());
}

using GateMaker = std::function<SignalId(Netlist&, SignalId, std::vector<Literal>)>;

// Copies what the outputs need, making each gate with `make`.
Circuit remade(const Circuit& circuit, const GateMaker& make) {
    std::vector<bool> needed(circuit.netlist.endId(), false);
    for (const Port& output : circuit.outputs) {
        needed[output.signal] = true;
    }
    for (SignalId signal = circuit.netlist.endId() - 1; signal > 0; --signal) {
        for (const Literal fanin : circuit.netlist.fanins(signal)) {
            needed[fanin.variable()] = needed[fanin.variable()] || needed[signal];
        }
    }
    Circuit copy = circuit;
    copy.netlist = {};
    std::vector<SignalId> map(circuit.netlist.endId(), 0);
    for (SignalId signal = 1; signal < circuit.netlist.endId(); ++signal) {
        if (circuit.netlist.op(signal) == GateOp::Input) {
            map[signal] = copy.netlist.addInput(circuit.netlist.name(signal));
        } else if (needed[signal]) {
            std::vector<Literal> fanins;
            for (const Literal fanin : circuit.netlist.fanins(signal)) {
                fanins.emplace_back(map[fanin.variable()], fanin.negated());
            }
            map[signal] = make(copy.netlist, signal, fanins);
        }
    }
    for (std::vector<Port>* ports : {&copy.inputs, &copy.outputs}) {
        for (Port& port : *ports) {
            port.signal = map[port.signal];
        }
    }
    return copy;
}

Circuit withoutDeadGates(const Circuit& circuit) {
    return remade(circuit, [&](Netlist& netlist, SignalId gate, const std::vector<Literal>& fanins) {
        return netlist.addCopy(circuit.netlist, gate, circuit.netlist.name(gate), fanins);
    });
}

bool gateValueInRow(const Netlist& netlist, SignalId gate, unsigned row) {
    WordLogic logic;
    return (gateFunction(netlist, gate, logic, [&](std::size_t pin) { return std::uint64_t{row >> pin & 1U}; }) & 1) !=
           0;
}

} // namespace

Circuit randomLogic(std::mt19937& random, CircuitShape shape) {
    Circuit circuit;
    circuit.source = "random";
    Netlist& netlist = circuit.netlist;
    for (int index = 0; index < shape.inputs; ++index) {
        const std::string name = "x" + std::to_string(index);
        circuit.inputs.push_back({name, netlist.addInput(name)});
    }
    const auto recent = [&] { return netlist.endId() - 1 - drawBelow(random, std::min(netlist.endId() - 1, 12U)); };
    for (int index = 0; index < shape.gates; ++index) {
        const bool constant = drawBelow(random, 30) == 0;
        const auto op = static_cast<GateOp>(constant ? 1 + drawBelow(random, 2) : 3 + drawBelow(random, 10));
        const int count = constant ? 0 : op <= GateOp::Not ? 1 : op == GateOp::Mux ? 3 : 2 + drawBelow(random, 3) / 2;
        std::vector<Literal> fanins;
        Cover cover{std::vector<std::string>(drawBelow(random, 4)), drawBelow(random, 2) == 0};
        for (int pin = 0; pin < count; ++pin) {
            const SignalId signal = recent();
            fanins.emplace_back(signal, drawBelow(random, 4) == 0);
            for (std::string& cube : cover.cubes) {
                cube += "01-"[drawBelow(random, 3)];
            }
        }
        if (op == GateOp::Cover) {
            netlist.addCover(freshName(netlist), fanins, cover);
        } else {
            netlist.addGate(freshName(netlist), op, fanins);
        }
    }
    for (int index = 0; index < shape.outputs; ++index) {
        circuit.outputs.push_back({"z" + std::to_string(index), index == 0 ? netlist.endId() - 1 : recent()});
    }
    return withoutDeadGates(circuit);
}

Circuit rebuilt(const Circuit& circuit, std::mt19937& random) {
    return remade(circuit, [&](Netlist& netlist, SignalId gate, const std::vector<Literal>& fanins) {
        const int style = fanins.empty() ? 0 : drawBelow(random, 4);
        if (style < 2) {
            return netlist.addCopy(circuit.netlist, gate, freshName(netlist), fanins);
        }
        std::vector<Literal> terms;
        for (unsigned row = 0; row < 1U << fanins.size(); ++row) {
            const bool value = gateValueInRow(circuit.netlist, gate, row);
            std::vector<Literal> minterm = fanins;
            for (std::size_t pin = 0; pin < fanins.size(); ++pin) {
                minterm[pin] = minterm[pin] ^ ((row >> pin & 1) == 0);
            }
            if (style == 3) {
                terms.emplace_back(netlist.addGate(freshName(netlist), value ? GateOp::Const1 : GateOp::Const0, {}));
            } else if (value) {
                terms.emplace_back(netlist.addGate(freshName(netlist), GateOp::And, minterm));
            }
        }
        for (std::size_t pin = 0; style == 3 && pin < fanins.size(); ++pin) {
            for (std::size_t index = 0; index < terms.size() / 2; ++index) {
                const std::vector<Literal> pins{fanins[pin], terms[2 * index + 1], terms[2 * index]};
                terms[index] = Literal(netlist.addGate(freshName(netlist), GateOp::Mux, pins));
            }
            terms.resize(terms.size() / 2);
        }
        return netlist.addGate(freshName(netlist), terms.empty() ? GateOp::Const0 : GateOp::Or, terms);
    });
}

Circuit mutated(const Circuit& circuit, std::mt19937& random) {
    const SignalId victim = circuit.netlist.endId() - 1 - drawBelow(random, circuit.netlist.endId() / 2 + 1);
    return remade(circuit, [&](Netlist& netlist, SignalId gate, std::vector<Literal> fanins) {
        if (gate == victim && !fanins.empty()) {
            fanins.back() = ~fanins.back();
        }
        return netlist.addCopy(circuit.netlist, gate, circuit.netlist.name(gate), fanins);
    });
}

CircuitPair seededPair(unsigned seed, CircuitShape largest) {
    std::mt19937 random(seed);
    const CircuitShape shape{1 + drawBelow(random, largest.inputs), 1 + drawBelow(random, largest.gates),
                             1 + drawBelow(random, largest.outputs)};
    const Circuit first = randomLogic(random, shape);
    Circuit second = withoutDeadGates(rebuilt(seed % 2 == 0 ? first : mutated(first, random), random));
    if (seed % 7 == 0) {
        // The first output goes through a parity with the extra input twice, or once, which changes it.
        const Literal extra(second.netlist.addInput("extra"));
        second.inputs.push_back({"extra", extra.variable()});
        for (unsigned times = seed % 2; times < 2; ++times) {
            const std::vector<Literal> pins{Literal(second.outputs[0].signal), extra};
            second.outputs[0].signal = second.netlist.addGate(freshName(second.netlist), GateOp::Xor, pins);
        }
    }
    return seed % 3 == 0 ? pairCircuits(second, first, PortMatch::Name) : pairCircuits(first, second, PortMatch::Name);
}

CircuitPair familyPair(std::string_view family, int bits, bool swapped) {
    const auto [left, right] = generatePair(family, bits);
    return swapped ? pairCircuits(right, left, PortMatch::Name) : pairCircuits(left, right, PortMatch::Name);
}

CircuitPair benchPair(std::string_view left, std::string_view right) {
    Budget budget;
    return pairCircuits(parseCircuit(left, "left.bench", budget), parseCircuit(right, "right.bench", budget),
                        PortMatch::Name);
}

SignalId signalNamed(const CircuitPair& pair, Side side, std::string_view name) {
    for (SignalId signal = pair.beginId(side); signal < pair.endId(side); ++signal) {
        if (pair.netlist.name(signal) == name) {
            return signal;
        }
    }
    throw std::invalid_argument("no signal " + std::string(name));
}

CircuitPair commutedMultipliers(int bits) {
    auto [left, right] = generatePair("same", bits);
    std::rotate(right.inputs.begin(), right.inputs.begin() + bits, right.inputs.end());
    return pairCircuits(left, right, PortMatch::Order);
}

} // namespace cutscope
