#include "engine/formats/build/clock_gates.h"
#include "engine/formats/build/gate_order.h"
#include "engine/formats/build/latch_names.h"
#include "engine/formats/build/leftovers.h"
#include "engine/formats/supplies.h"
#include "engine/support/text.h"

namespace cutscope {

namespace {

std::size_t freeSignalCount(const Module& module) {
    std::size_t count = module.inputs().size() + module.latches().size();
    for (const ModuleBox& box : module.boxes()) {
        count += box.outputs.size();
    }
    return count;
}

class CircuitBuilder {
public:
    explicit CircuitBuilder(const Module& module)
        : m_module(module), m_draft(m_circuit.netlist, freeSignalCount(module), module.source()),
          m_values(module, m_draft), m_clocks(m_draft) {
        GateOrder order = orderGates(module);
        m_unread = std::move(order.unread);
        m_circuit.source = module.source().name();
        m_circuit.latches = namedLatches(module);
        addFreeSignals();
        for (const ModuleNet net : order.needed) {
            module.driver(net).kind == DriverKind::Gate ? m_values.addGate(net) : followPins(net);
        }
    }

    // A case that lists every value and has no default is written as such a latch.
    std::vector<std::size_t> latchesThatNeverClose() {
        std::vector<std::size_t> indices;
        for (std::size_t index = 0; index < m_module.latches().size(); ++index) {
            const ModuleLatch& latch = m_module.latches()[index];
            if (isPlainLevelLatch(latch) && m_module.driver(latch.state).folds &&
                m_draft.unlessNever(~m_draft.edgeOf(m_values.of(*latch.clock).signal)) == Edge()) {
                indices.push_back(index);
            }
        }
        return indices;
    }

    Circuit finish() && {
        for (std::size_t index = 0; index < m_module.latches().size(); ++index) {
            if (const ModuleLatch& latch = m_module.latches()[index]; isPlainLevelLatch(latch)) {
                m_clocks.addLatch(index, Literal(m_circuit.latches[index].state), m_values.of(*latch.clock).signal);
            }
        }
        for (std::size_t index = 0; index < m_module.latches().size(); ++index) {
            connect(m_module.latches()[index], m_circuit.latches[index]);
        }
        m_circuit.outputs = outputPorts(m_module.outputs());
        for (std::size_t index = 0; index < m_module.boxes().size(); ++index) {
            m_circuit.boxes[index].inputs = outputPorts(m_module.boxes()[index].inputs);
        }
        for (const ModuleNet net : m_module.constraints()) {
            m_circuit.constraints.push_back(m_values.of(NetLiteral(net)).signal);
        }
        m_circuit.leftovers =
            std::make_shared<const Leftovers>(leftoversOf(m_module, m_unread, m_values, m_circuit.netlist));
        dropUnreadGates(m_circuit, m_values.betterNames());
        return std::move(m_circuit);
    }

private:
    bool isDriven(NetLiteral net) const { return m_module.driver(net.variable()).kind != DriverKind::None; }
    bool isPlainLevelLatch(const ModuleLatch& latch) const {
        return latch.trigger == Trigger::Level && !latch.clear && !latch.preset && isDriven(*latch.clock);
    }
    void workOn(ModuleNet net) { m_draft.workOn(m_module.names().name(net), m_module.origin(net)); }

    SignalId addFreeSignal(ModuleNet net) {
        workOn(net);
        const Literal signal = m_draft.addInput();
        m_values.set(net, {signal});
        return signal.variable();
    }

    void addFreeSignals() {
        for (const ModulePort& input : m_module.inputs()) {
            m_circuit.inputs.push_back({input.name, addFreeSignal(input.net)});
        }
        for (std::size_t index = 0; index < m_module.latches().size(); ++index) {
            m_latchOf[m_module.latches()[index].state] = index;
            m_circuit.latches[index].state = addFreeSignal(m_module.latches()[index].state);
        }
        for (const ModuleBox& box : m_module.boxes()) {
            m_circuit.boxes.push_back({box.site->path(), box.site->type, {}, {}});
            for (const ModulePort& output : box.outputs) {
                m_circuit.boxes.back().outputs.push_back({output.name, addFreeSignal(output.net)});
            }
        }
    }

    std::vector<Port> outputPorts(std::span<const ModulePort> outputs) {
        std::vector<Port> ports;
        for (const ModulePort& output : outputs) {
            workOn(output.net);
            const NetValue value = m_values.of(NetLiteral(output.net));
            ports.push_back({output.name, m_draft.signalFor(value.signal),
                             m_draft.literalFor(m_draft.unlessNever(value.unknown)),
                             m_draft.literalFor(m_draft.unlessNever(value.floating))});
        }
        return ports;
    }

    void obstruct(const ModuleLatch& latch, const std::string& cause) {
        if (m_circuit.obstacle.empty()) {
            m_circuit.obstacle = m_module.source().notice(m_module.driver(latch.state).line, cause);
        }
    }

    // What a simulator makes of an x on such a pin depends on how the register is written.
    Literal controlPin(const ModuleLatch& latch, std::optional<NetLiteral> pin, bool otherwise = false) {
        if (!pin) {
            return Literal::constant(otherwise);
        }
        const NetValue value = m_values.of(*pin);
        if (m_draft.unlessNever(value.unknown) != Edge()) {
            obstruct(latch, "the clock, the enable or an asynchronous pin of register " + inQuotes(m_draft.name()) +
                                " can be x or z; give it 0 or 1 in every case");
        }
        return m_draft.knownLiteral(m_draft.edgeOf(value.signal)).value();
    }

    Literal forced(const ModuleLatch& latch, Literal value, const std::string& suffix) {
        if (latch.preset) {
            value =
                m_draft.folded(GateOp::Or, {value, controlPin(latch, latch.preset)}, suffix + (latch.clear ? "1" : ""));
        }
        return latch.clear ? m_draft.folded(GateOp::And, {value, ~controlPin(latch, latch.clear)}, suffix) : value;
    }

    // Asynchronous pins act at once, so the readers of such a latch see more than what it holds.
    void followPins(ModuleNet state) {
        workOn(state);
        const Literal now =
            forced(m_module.latches()[m_latchOf.at(state)], m_values.of(NetLiteral(state)).signal, "$now");
        m_values.set(state, {now.isConstant() ? Literal(m_draft.signalFor(now, "$now")) : now});
    }

    // What a level latch reads while it is closed does not matter.
    NetValue dataOf(const ModuleLatch& latch) {
        NetValue data = m_values.of(NetLiteral(latch.next));
        if (latch.trigger == Trigger::Level && data.unknown != Edge() && isDriven(*latch.clock)) {
            const Edge isOpen = m_draft.edgeOf(m_values.of(*latch.clock).signal);
            data.unknown = m_draft.unlessNever(m_draft.graph().conjunction(data.unknown, isOpen));
        }
        return data;
    }

    // Gives the condition under which its clock gates let a pulse through.
    Literal connectClock(const ModuleLatch& pins, Latch& latch) {
        if (pins.clock && !isDriven(*pins.clock)) {
            if (!m_module.source().isSavedWork()) {
                failOnUndriven(m_module, pins.clock->variable(), m_module.driver(pins.state).line);
            }
            obstruct(pins, "nothing drives the clock of register " + inQuotes(latch.name) + "; make it an input");
            return Literal::constant(true);
        }
        latch.clock = controlPin(pins, pins.clock);
        if (latch.trigger != Trigger::Edge) {
            return Literal::constant(true);
        }
        const GatedClock clock = m_clocks.trace(latch.clock);
        latch.clock = clock.root;
        std::vector<Literal> conditions;
        for (const std::size_t gate : clock.gates) {
            const NetValue data = dataOf(m_module.latches()[gate]);
            if (data.unknown != Edge()) {
                obstruct(pins, "the clock gate of register " + inQuotes(latch.name) + " can get an x; give it 0 or 1");
            }
            m_circuit.latches[gate].gatesClock = true;
            conditions.push_back(data.signal);
        }
        return m_draft.folded(GateOp::And, conditions, "$gate");
    }

    void connect(const ModuleLatch& pins, Latch& latch) {
        workOn(pins.state);
        const Literal pulses = connectClock(pins, latch);
        latch.enable = m_draft.folded(GateOp::And, {pulses, controlPin(pins, pins.enable, true)}, "$enable");
        latch.clear = controlPin(pins, pins.clear);
        latch.preset = m_draft.folded(GateOp::And, {controlPin(pins, pins.preset), ~latch.clear}, "$preset");
        NetValue next = dataOf(pins);
        if (pulses != Literal::constant(true)) {
            const Literal held = m_values.of(NetLiteral(pins.state)).signal;
            next.signal = m_draft.folded(GateOp::Mux, {pulses, next.signal, held}, "$gated");
        }
        latch.next = m_draft.signalFor(forced(pins, next.signal, "$next"), "$next");
        if (next.unknown != Edge()) {
            for (const Literal lets : {pulses, ~latch.clear, ~latch.preset}) {
                next.unknown = m_draft.graph().conjunction(next.unknown, m_draft.edgeOf(lets));
            }
            latch.undefined = m_draft.literalFor(m_draft.unlessNever(next.unknown));
        }
    }

    const Module& m_module;
    Circuit m_circuit;
    Draft m_draft;
    NetValues m_values;
    ClockGates m_clocks;
    std::vector<ModuleNet> m_unread;
    std::unordered_map<ModuleNet, std::size_t> m_latchOf;
};

// A supply becomes the constant that it is, and any other inout port an input and an output.
void closeInouts(Module& module, std::vector<std::string>& notices, std::vector<std::string>& assumptions) {
    std::vector<std::string> supplies;
    std::vector<std::string> pads;
    for (const ModulePort& port : module.inouts()) {
        const std::optional<bool> level = supplyLevel(port.name);
        const bool isDriven = module.driver(port.net).kind != DriverKind::None;
        if (!level) {
            module.splitInout(port);
            pads.insert(pads.end(), isDriven ? 1 : 0, port.name);
            continue;
        }
        supplies.push_back(port.name);
        if (!isDriven) {
            module.addGate(port.net, *level ? GateOp::Const1 : GateOp::Const0, {}, port.line);
        }
    }
    if (!supplies.empty()) {
        notices.push_back(module.source().notice(0, "dropped the supply port " + someNames(supplies)));
        assumptions.emplace_back("the supplies are on");
    }
    if (!pads.empty()) {
        assumptions.push_back("the outside drives the inout port " + someNames(pads) +
                              " just when the circuit does not");
    }
}

} // namespace

Circuit buildCircuit(Module module) {
    std::vector<std::string> notices;
    std::vector<std::string> assumptions;
    module.joinDrivers();
    closeInouts(module, notices, assumptions);
    while (true) {
        CircuitBuilder builder(module);
        if (const std::vector<std::size_t> wires = builder.latchesThatNeverClose(); !wires.empty()) {
            module.openLatches(wires);
            continue;
        }
        Circuit circuit = std::move(builder).finish();
        circuit.notices = std::move(notices);
        circuit.assumptions = std::move(assumptions);
        return circuit;
    }
}

} // namespace cutscope
