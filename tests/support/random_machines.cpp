#include "tests/support/random_machines.h"

#include "engine/circuit/simulation.h"

#include <algorithm>
#include <random>
#include <set>

namespace cutscope {

namespace {

enum class Starting { Stated, Unknown, ByReset };

// Each gate reads earlier signals, which are the inputs, the states and the gates in turn.
struct Blueprint {
    static constexpr std::size_t inputs = 2;
    struct Gate {
        GateOp op;
        std::array<std::size_t, 2> fanins;
        bool isNegated;
    };
    Starting starting = Starting::Stated;
    std::vector<bool> start = {};
    std::vector<Gate> gates = {};
    std::vector<std::size_t> nexts = {};
    std::vector<std::size_t> outputs = {};
};

enum class Recoding { None, Inverted, Parity, OneHot, Retimed, Enabled };

class MachineMaker {
public:
    MachineMaker(const Blueprint& plan, Recoding recoding, const std::string& source)
        : m_plan(plan), m_recoding(recoding) {
        m_circuit.source = source;
        m_circuit.hasNames = true;
        std::vector<Literal> values;
        for (const char* name : {"a", "b", "reset"}) {
            values.emplace_back(m_circuit.inputs.emplace_back(Port{name, m_circuit.netlist.addInput(name)}).signal);
        }
        const Literal reset = values.back();
        values.pop_back();
        const std::vector<Literal> held = addLatches();
        std::ranges::copy(decoded(held), std::back_inserter(values));
        for (const auto& [op, fanins, isNegated] : plan.gates) {
            const bool isHeld = recoding == Recoding::Retimed && values.size() == Blueprint::inputs + plan.start.size();
            values.push_back(isHeld ? held.back() : gate(op, {values[fanins[0]] ^ isNegated, values[fanins[1]]}));
        }
        std::vector<Literal> nexts;
        for (const std::size_t next : plan.nexts) {
            const bool isSet = plan.start[nexts.size()];
            nexts.push_back(plan.starting == Starting::ByReset
                                ? gate(isSet ? GateOp::Or : GateOp::And, {values[next], reset ^ !isSet})
                                : values[next]);
        }
        nexts = encoded(nexts);
        for (std::size_t at = 0; at < nexts.size(); ++at) {
            m_circuit.latches[at].next =
                (recoding == Recoding::Enabled
                     ? gate(GateOp::Mux, {gate(GateOp::Xor, {nexts[at], held[at]}), ~held[at], held[at]})
                     : gate(GateOp::Buf, {nexts[at]}))
                    .variable();
        }
        for (const std::size_t output : plan.outputs) {
            m_circuit.outputs.push_back({"y" + std::to_string(m_circuit.outputs.size()), values[output].variable()});
        }
    }
    Circuit take() && { return std::move(m_circuit); }

private:
    Literal gate(GateOp op, std::vector<Literal> fanins) {
        return Literal(m_circuit.netlist.addGate("g" + std::to_string(m_circuit.netlist.endId()), op, fanins));
    }

    std::vector<Literal> addLatches() {
        std::vector<Literal> constants;
        for (const bool value : m_plan.start) {
            constants.push_back(gate(value ? GateOp::Const1 : GateOp::Const0, {}));
        }
        const std::vector<Literal> starts = encoded(constants);
        std::vector<Word> values(m_circuit.netlist.endId());
        simulate(m_circuit.netlist, values);
        std::vector<Literal> held;
        for (const Literal start : starts) {
            const bool keepsName = m_recoding == Recoding::None || m_recoding >= Recoding::Retimed;
            const std::string name = (keepsName ? "q" : "other") + std::to_string(held.size());
            held.emplace_back(m_circuit.netlist.addInput(name));
            m_circuit.latches.push_back({name, held.back().variable(), 0,
                                         m_plan.starting != Starting::Stated ? Reset::Unknown
                                         : valueOf(values, start) != 0       ? Reset::One
                                                                             : Reset::Zero});
        }
        return held;
    }

    std::vector<Literal> encoded(std::vector<Literal> state) {
        const Literal low = state[0];
        const Literal high = state[1];
        if (m_recoding == Recoding::Inverted) {
            state[0] = ~low;
        } else if (m_recoding == Recoding::Parity) {
            state[0] = gate(GateOp::Xor, {low, high});
        } else if (m_recoding == Recoding::OneHot) {
            state[0] = gate(GateOp::And, {low, ~high});
            state[1] = gate(GateOp::And, {~low, high});
            state.push_back(gate(GateOp::And, {low, high}));
        } else if (m_recoding == Recoding::Retimed) {
            state.push_back(gate(m_plan.gates[0].op, {low ^ m_plan.gates[0].isNegated, high}));
        }
        return state;
    }

    std::vector<Literal> decoded(std::vector<Literal> held) {
        if (m_recoding == Recoding::OneHot) {
            held[0] = gate(GateOp::Or, {held[0], held.back()});
            held[1] = gate(GateOp::Or, {held[1], held.back()});
        } else if (m_recoding == Recoding::Inverted || m_recoding == Recoding::Parity) {
            held[0] =
                m_recoding == Recoding::Parity ? gate(GateOp::Xor, {held[0], held[1]}) : gate(GateOp::Not, {held[0]});
        }
        held.resize(m_plan.start.size());
        return held;
    }

    const Blueprint& m_plan;
    Recoding m_recoding;
    Circuit m_circuit;
};

// The outputs, and the next state.
std::pair<unsigned, unsigned> stepOfMachine(const Circuit& circuit, unsigned state, unsigned input) {
    std::vector<Word> values(circuit.netlist.endId());
    for (std::size_t at = 0; at < circuit.inputs.size(); ++at) {
        values[circuit.inputs[at].signal] = input >> at;
    }
    for (std::size_t at = 0; at < circuit.latches.size(); ++at) {
        values[circuit.latches[at].state] = state >> at;
    }
    simulate(circuit.netlist, values);
    std::pair<unsigned, unsigned> both;
    for (std::size_t at = 0; at < circuit.outputs.size(); ++at) {
        both.first |= (values[circuit.outputs[at].signal] & 1) << at;
    }
    for (std::size_t at = 0; at < circuit.latches.size(); ++at) {
        both.second |= (values[circuit.latches[at].next] & 1) << at;
    }
    return both;
}

using BothStates = std::set<std::pair<unsigned, unsigned>>;

BothStates startStates(const Circuit& left, const Circuit& right) {
    const auto fits = [](const Circuit& circuit, unsigned state) {
        return std::ranges::all_of(circuit.latches, [&](const Latch& latch) {
            return latch.reset == Reset::Unknown ||
                   (latch.reset == Reset::One) == ((state >> (&latch - circuit.latches.data()) & 1) != 0);
        });
    };
    const unsigned namesakes = left.latches[0].reset == Reset::Unknown && left.latches[0].name == right.latches[0].name
                                   ? (1U << left.latches.size()) - 1
                                   : 0;
    BothStates states;
    for (unsigned own = 0; own < 1U << left.latches.size(); ++own) {
        for (unsigned other = 0; other < 1U << right.latches.size(); ++other) {
            if (fits(left, own) && fits(right, other) && ((own ^ other) & namesakes) == 0) {
                states.emplace(own, other);
            }
        }
    }
    return states;
}

} // namespace

MachinePair seededMachines(unsigned seed) {
    std::mt19937 random(seed);
    Blueprint plan{static_cast<Starting>(seed / 2 % 3)};
    const auto recoding = static_cast<Recoding>(seed / 6 % 6);
    for (std::size_t latch = 2 + random() % 4; latch > 0; --latch) {
        plan.start.push_back(random() % 2 != 0);
    }
    const std::size_t first = Blueprint::inputs + plan.start.size();
    const auto anyOp = [&] { return std::array{GateOp::And, GateOp::Or, GateOp::Xor}[random() % 3]; };
    plan.gates.push_back({anyOp(), {Blueprint::inputs, Blueprint::inputs + 1}, random() % 2 != 0});
    for (const std::size_t count = 8 + random() % 16; plan.gates.size() < count;) {
        const std::size_t end = first + plan.gates.size();
        plan.gates.push_back({anyOp(), {random() % end, random() % end}, random() % 2 != 0});
    }
    const auto anyGate = [&] { return first + random() % plan.gates.size(); };
    std::generate_n(std::back_inserter(plan.nexts), plan.start.size(), anyGate);
    plan.outputs = {anyGate(), first};

    MachinePair machines{MachineMaker(plan, Recoding::None, "left").take(), {}, {.latches = LatchMode::Sequential}};
    Blueprint::Gate& changed = plan.gates[1 + random() % (plan.gates.size() - 1)];
    changed.isNegated = changed.isNegated != (seed % 2 != 0);
    machines.right = MachineMaker(plan, recoding, "right").take();
    if (plan.starting == Starting::ByReset) {
        machines.pairing.reset = Tie{"reset", true};
        machines.pairing.resetCycles = 1 + random() % 2;
    }
    return machines;
}

std::optional<std::size_t> firstDifferingCycle(const MachinePair& machines) {
    constexpr unsigned resetBit = 4;
    const std::size_t resetCycles = machines.pairing.reset ? machines.pairing.resetCycles : 0;
    BothStates seen;
    BothStates states = startStates(machines.left, machines.right);
    for (std::size_t cycle = 0; !states.empty(); ++cycle) {
        BothStates later;
        for (const auto& both : states) {
            for (unsigned input = cycle < resetCycles        ? resetBit
                                  : seen.insert(both).second ? 0
                                                             : 2 * resetBit;
                 input < 2 * resetBit; ++input) {
                const auto left = stepOfMachine(machines.left, both.first, input);
                const auto right = stepOfMachine(machines.right, both.second, input);
                if (cycle >= resetCycles && left.first != right.first) {
                    return cycle;
                }
                later.emplace(left.second, right.second);
            }
        }
        states = std::move(later);
    }
    return std::nullopt;
}

} // namespace cutscope
