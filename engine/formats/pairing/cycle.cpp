#include "engine/formats/pairing/cycle.h"

#include "engine/circuit/lowering.h"
#include "engine/formats/pairing/reach.h"
#include "engine/support/text.h"

#include <algorithm>
#include <functional>
#include <map>
#include <numeric>
#include <set>

namespace cutscope {

namespace {

// An edge may then raise such a pin, which acts before the inputs change again.
bool pinsReadRegisters(const Circuit& circuit, std::span<const std::size_t> latches) {
    std::vector<SignalId> states;
    std::ranges::transform(circuit.latches, std::back_inserter(states), &Latch::state);
    const std::vector<bool> reads = fanoutOf(circuit.netlist, states);
    return std::ranges::any_of(latches, [&](std::size_t index) {
        return reads[circuit.latches[index].clear.variable()] || reads[circuit.latches[index].preset.variable()];
    });
}

class CycleFinder {
public:
    explicit CycleFinder(const Correspondence& parts) : m_parts{parts.left, parts.right, parts.inputs, parts.outputs} {}

    Cycle find() && {
        Reach reach(m_parts, true);
        std::ranges::for_each(m_parts.outputs, [&](const ComparedPorts& ports) { reach.addPorts(ports); });
        for (const Side side : bothSides) {
            std::ranges::for_each(m_parts.on(side).constraints,
                                  [&](Literal each) { reach.addSignal(side, each.variable()); });
        }
        reach.close();
        for (const Side side : bothSides) {
            m_cycle.latches[indexOf(side)] = reach.loneLatches(side);
            std::ranges::for_each(m_cycle.latches[indexOf(side)],
                                  [&](std::size_t index) { noteClock(side, m_parts.on(side).latches[index]); });
        }
        describeClocks();
        std::ranges::for_each(bothSides, [this](Side side) { checkData(side); });
        return std::move(m_cycle);
    }

private:
    void obstructIf(bool holds, const std::string& cause) {
        m_cycle.obstacle = holds && m_cycle.obstacle.empty() ? cause : m_cycle.obstacle;
    }

    void noteClock(Side side, const Latch& latch) {
        if (latch.trigger == Trigger::Step) {
            m_unclocked = m_parts.on(side).source;
            return;
        }
        const auto [known, isNew] = m_inputOf.try_emplace({side, latch.clock.variable()});
        if (isNew) {
            known->second = std::ranges::find(m_parts.inputs, latch.clock.variable(),
                                              [side](const SharedInput& each) { return each.port.on(side); }) -
                            m_parts.inputs.begin();
        }
        const bool isInput =
            !latch.clock.isConstant() && known->second < m_parts.inputs.size() && !m_parts.inputs[known->second].tie;
        if (latch.trigger == Trigger::Edge && isInput) {
            m_edges[known->second].insert(latch.clock.negated());
        } else {
            obstructIf(true, latch.trigger == Trigger::Level
                                 ? inQuotes(latch.name) + " is a level latch that gates no clock"
                                 : "the clock of register " + inQuotes(latch.name) +
                                       " comes from logic that is no clock gate with a latch");
        }
    }

    void describeClocks() {
        for (const auto& [input, edges] : m_edges) {
            m_cycle.clocks.push_back(m_parts.inputs[input].port.name);
            m_cycle.hasBothEdges = m_cycle.hasBothEdges || edges.size() == 2;
        }
        const bool isPlain = m_edges.size() <= 1 && !m_cycle.hasBothEdges;
        obstructIf(!m_unclocked.empty() && !isPlain,
                   m_unclocked + " names no clock, and the other circuit has several clocks or edges");
        obstructIf(m_edges.size() > 1 && m_cycle.hasBothEdges,
                   "there are several clocks, and both edges of one are used");
        if (!m_unclocked.empty() && m_edges.size() == 1) {
            m_cycle.assumptions.push_back(m_unclocked + ", which names no clock, moves on the " +
                                          (m_edges.begin()->second.contains(true) ? "falling" : "rising") +
                                          " edge of " + inQuotes(m_cycle.clocks[0]));
        } else if (!isPlain) {
            m_cycle.assumptions.push_back(
                m_cycle.hasBothEdges ? "the inputs change, and the outputs are compared, only while " +
                                           inQuotes(m_cycle.clocks[0]) + " is low"
                                     : "the clocks " + someNames(m_cycle.clocks) +
                                           " are unrelated; in a run, a clock is 1 in the cycles in which it pulses");
        }
    }

    void checkData(Side side) {
        const Circuit& circuit = m_parts.on(side);
        std::vector<SignalId> clocks;
        for (const auto& [input, edges] : m_edges) {
            clocks.insert(clocks.end(), m_parts.inputs[input].port.on(side) != 0 ? 1 : 0,
                          m_parts.inputs[input].port.on(side));
        }
        const std::vector<bool> readsClock = fanoutOf(circuit.netlist, clocks);
        const auto refuseIfClocked = [&](const std::string& name, std::initializer_list<Literal> pins) {
            if (std::ranges::any_of(pins, [&](Literal pin) { return readsClock[pin.variable()]; })) {
                obstructIf(true, inQuotes(name) + " reads a clock as data");
            }
        };
        for (const ComparedPorts& output : m_parts.outputs) {
            const Port& port = side == Side::Left ? output.left : output.right;
            refuseIfClocked(output.name, {Literal(port.signal), port.undefined, port.floating});
        }
        std::ranges::for_each(circuit.constraints, [&](Literal each) { refuseIfClocked("a constraint", {each}); });
        const bool hasPhases = m_cycle.hasBothEdges || pinsReadRegisters(circuit, m_cycle.latches[indexOf(side)]);
        for (const std::size_t index : m_cycle.latches[indexOf(side)]) {
            const Latch& latch = circuit.latches[index];
            refuseIfClocked(latch.name, {Literal(latch.next), latch.clear, latch.preset, latch.undefined});
            if (hasPhases && latch.undefined != Literal()) {
                obstructIf(true,
                           "register " + inQuotes(latch.name) + " can take an x that is read again within the cycle");
            }
        }
    }

    Correspondence m_parts; // with no latch paired
    Cycle m_cycle;
    std::map<std::pair<Side, SignalId>, std::size_t> m_inputOf;
    std::map<std::size_t, std::set<bool>> m_edges; // by input: whether each edge in use is the falling one
    std::string m_unclocked;
};

// Follows the registers through the events of a cycle, with a copy of the gates for each later event.
class CycleBuilder {
public:
    CycleBuilder(Circuit& circuit, std::span<const std::size_t> latches)
        : m_circuit(circuit), m_latches(latches), m_now(circuit.netlist.endId()) {
        std::iota(m_now.begin(), m_now.end(), 0);
        std::ranges::transform(latches, std::back_inserter(m_held),
                               [&](std::size_t index) { return circuit.latches[index].state; });
    }

    void edge(const std::function<bool(const Latch&)>& moves, bool clocksPulseAnyhow) {
        for (std::size_t at = 0; at < m_held.size(); ++at) {
            Latch& latch = m_circuit.latches[m_latches[at]];
            if (clocksPulseAnyhow) {
                const Literal pulses(latch.clock.variable());
                m_held[at] = add(latch, GateOp::Mux, {pulses, Literal(latch.next), Literal(forced(latch, m_held[at]))});
                latch.undefined = latch.undefined.isConstant()
                                      ? (latch.undefined == Literal() ? Literal() : pulses)
                                      : Literal(add(latch, GateOp::And, {pulses, latch.undefined}));
            } else {
                m_held[at] = moves(latch) ? m_now[latch.next] : forced(latch, m_held[at]);
            }
        }
    }

    // The gates that the pins read, on what the registers hold by now.
    void settle(const std::string& suffix, bool withData) {
        std::vector<SignalId> roots;
        for (std::size_t at = 0; at < m_held.size(); ++at) {
            const Latch& latch = m_circuit.latches[m_latches[at]];
            m_now[latch.state] = m_held[at];
            roots.insert(roots.end(), {latch.clear.variable(), latch.preset.variable(),
                                       withData && latch.clock.negated() ? latch.next : 0});
        }
        const Netlist original = m_circuit.netlist;
        for (const SignalId signal : coneOf(original, roots)) {
            if (original.op(signal) != GateOp::Input) {
                m_now[signal] =
                    m_circuit.netlist.addMapped(original, signal, std::string(original.name(signal)) + suffix, m_now);
            }
        }
    }

    void finish() {
        for (std::size_t at = 0; at < m_held.size(); ++at) {
            m_circuit.latches[m_latches[at]].next = m_held[at];
        }
    }

private:
    SignalId add(const Latch& latch, GateOp op, std::initializer_list<Literal> fanins) {
        const SignalId gate =
            m_circuit.netlist.addGate(latch.name + "$next" + std::to_string(m_circuit.netlist.endId()), op,
                                      std::span(fanins.begin(), fanins.size()));
        m_circuit.netlist.setOrigin(gate, {.isAuxiliary = true});
        return gate;
    }

    SignalId forced(const Latch& latch, SignalId value) {
        for (const auto& [pin, sets] : {std::pair(latch.preset, true), {latch.clear, false}}) {
            if (pin != Literal()) {
                const Literal acts(m_now[pin.variable()], pin.negated());
                value = pin.isConstant() ? add(latch, sets ? GateOp::Const1 : GateOp::Const0, {})
                                         : add(latch, sets ? GateOp::Or : GateOp::And, {Literal(value), acts ^ !sets});
            }
        }
        return value;
    }

    Circuit& m_circuit;
    std::span<const std::size_t> m_latches;
    std::vector<SignalId> m_now;  // by signal of the circuit as read: the one that has its value at this moment
    std::vector<SignalId> m_held; // beside m_latches
};

} // namespace

Cycle cycleOf(const Correspondence& parts) {
    return CycleFinder(parts).find();
}

Circuit withWholeCycle(Circuit circuit, std::span<const std::size_t> latches, const Cycle& cycle) {
    const bool settles = pinsReadRegisters(circuit, latches);
    CycleBuilder builder(circuit, latches);
    builder.edge([&](const Latch& latch) { return !cycle.hasBothEdges || !latch.clock.negated(); },
                 cycle.clocks.size() > 1);
    if (cycle.hasBothEdges) {
        builder.settle("$high", true);
        builder.edge([](const Latch& latch) { return latch.clock.negated(); }, false);
    }
    if (settles) {
        builder.settle("$low", false);
        builder.edge([](const Latch& /*latch*/) { return false; }, false);
    }
    builder.finish();
    return circuit;
}

} // namespace cutscope
