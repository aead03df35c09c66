#include "engine/formats/pairing/pair_draft.h"

#include "engine/circuit/aig_encoder.h"
#include "engine/circuit/lowering.h"

#include <algorithm>

namespace cutscope {

PairDraft::PairDraft(const Correspondence& parts, CircuitPair pair)
    : m_pair(std::move(pair)), m_graph(parts.inputs.size() + parts.left.latches.size() + parts.right.latches.size()),
      m_lowering(m_pair.netlist, m_graph) {
    m_pair.leftovers = {parts.left.leftovers, parts.right.leftovers};
    copy(Side::Left, parts);
    copy(Side::Right, parts);
    for (const SharedInput& input : parts.inputs) {
        if (!input.tie) {
            addInput(input.port.name, m_ids[0][input.port.left], m_ids[1][input.port.right]);
        }
    }
    for (const LatchMatch& match : parts.latches) {
        LatchPair latches{parts.left.latches[match.left], parts.right.latches[match.right], match.isInverse};
        latches.left.renumber([this](SignalId signal) { return m_ids[0][signal]; });
        latches.right.renumber([this](SignalId signal) { return m_ids[1][signal]; });
        addInput(parts.left.hasNames || !parts.right.hasNames ? latches.left.name : latches.right.name,
                 latches.left.state, latches.right.state - (match.isInverse ? 1 : 0));
        m_pair.latches.push_back(std::move(latches));
    }
    for (const std::size_t index : parts.loneLatches[0]) {
        addInput(parts.left.latches[index].name, m_ids[0][parts.left.latches[index].state], 0);
    }
    for (const std::size_t index : parts.loneLatches[1]) {
        addInput(parts.right.latches[index].name, 0, m_ids[1][parts.right.latches[index].state]);
    }
}

void PairDraft::copy(Side side, const Correspondence& parts) {
    const Netlist& from = parts.on(side).netlist;
    std::unordered_map<SignalId, GateOp> replaced;
    for (const SharedInput& input : parts.inputs) {
        if (input.tie) {
            replaced[input.port.on(side)] = *input.tie ? GateOp::Const1 : GateOp::Const0;
        }
    }
    for (const LatchMatch& match : parts.latches) {
        if (match.isInverse && side == Side::Right) {
            replaced[parts.right.latches[match.right].state] = GateOp::Not;
        }
    }
    std::vector<SignalId>& newId = m_ids[side == Side::Left ? 0 : 1];
    newId.resize(from.endId());
    for (SignalId signal = 1; signal < from.endId(); ++signal) {
        const auto other = from.op(signal) == GateOp::Input ? replaced.find(signal) : replaced.end();
        if (other == replaced.end()) {
            newId[signal] = m_pair.netlist.addMapped(from, signal, from.name(signal), newId);
            m_sides.push_back(side);
            continue;
        }
        const std::string name(from.name(signal));
        std::vector<Literal> fanins;
        if (other->second == GateOp::Not) {
            fanins.emplace_back(add(side, name + "$inverse", GateOp::Input, {}));
        }
        newId[signal] = add(side, name, other->second, fanins);
        Origin origin = from.origin(signal);
        origin.isAuxiliary = true;
        m_pair.netlist.setOrigin(newId[signal], origin);
    }
}

void PairDraft::addInput(const std::string& name, SignalId left, SignalId right) {
    for (const SignalId signal : {left, right}) {
        if (signal != 0) {
            m_lowering.bind(signal, Aig::input(m_pair.inputs.size()));
            m_inputOf[signal] = m_pair.inputs.size();
        }
    }
    m_pair.inputs.push_back({name, left, right});
}

SignalId PairDraft::add(Side side, const std::string& name, GateOp op, std::span<const Literal> fanins) {
    const SignalId signal = m_pair.netlist.addGate(name, op, fanins);
    m_pair.netlist.setOrigin(signal, {.isAuxiliary = true});
    m_sides.push_back(side);
    return signal;
}

SignalId PairDraft::addMirror(SignalId signal) {
    Netlist& netlist = m_pair.netlist;
    const Side side = opposite(m_sides[signal]);
    const std::string name = std::string(netlist.name(signal)) + (side == Side::Left ? "$right" : "$left");
    if (netlist.op(signal) == GateOp::Input) {
        const std::size_t index = m_inputOf.at(signal);
        SignalId& half = side == Side::Left ? m_pair.inputs[index].left : m_pair.inputs[index].right;
        if (half == 0) {
            half = add(side, name, GateOp::Input, {});
            m_lowering.bind(half, Aig::input(index));
            m_inputOf[half] = index;
        }
        return half;
    }
    std::vector<Literal> fanins;
    for (const Literal fanin : netlist.fanins(signal)) {
        fanins.emplace_back(m_mirrors[fanin.variable()], fanin.negated());
    }
    Origin origin = netlist.origin(signal);
    origin.isAuxiliary = true;
    const SignalId mirror = netlist.op(signal) == GateOp::Cover ? netlist.addCover(name, fanins, netlist.cover(signal))
                                                                : netlist.addGate(name, netlist.op(signal), fanins);
    netlist.setOrigin(mirror, origin);
    m_sides.push_back(side);
    return mirror;
}

Literal PairDraft::mirrored(Literal literal) {
    m_mirrors.resize(m_pair.netlist.endId());
    for (std::vector<SignalId> wanted(literal.isConstant() ? 0 : 1, literal.variable()); !wanted.empty();) {
        const SignalId signal = wanted.back();
        for (const Literal fanin : m_pair.netlist.fanins(signal)) {
            wanted.insert(wanted.end(), m_mirrors[fanin.variable()] == 0 ? 1 : 0, fanin.variable());
        }
        if (wanted.back() == signal) {
            m_mirrors[signal] = m_mirrors[signal] == 0 ? addMirror(signal) : m_mirrors[signal];
            wanted.pop_back();
        }
    }
    const SignalId own = literal.variable();
    if (own != 0 && m_mirroredRoots.insert(own).second) {
        m_pair.mirrors.push_back(m_sides[own] == Side::Left ? PortPair{{}, own, m_mirrors[own]}
                                                            : PortPair{{}, m_mirrors[own], own});
    }
    return Literal(m_mirrors[own], literal.negated());
}

Literal PairDraft::conjunction(Side side, std::vector<Literal> literals, const std::string& name) {
    std::erase(literals, Literal::constant(true));
    if (std::ranges::count(literals, Literal::constant(false)) != 0) {
        return Literal::constant(false);
    }
    return literals.empty()       ? Literal::constant(true)
           : literals.size() == 1 ? literals[0]
                                  : Literal(add(side, name, GateOp::And, literals));
}

Literal PairDraft::choice(Side side, Literal select, Literal high, Literal low, const std::string& name) {
    return select.isConstant() ? (select.negated() ? high : low)
                               : Literal(add(side, name, GateOp::Mux, std::array{select, high, low}));
}

void PairDraft::addOutput(const std::string& name, Literal left, Literal right) {
    const auto signalFor = [&](Side side, Literal literal) {
        if (literal.isConstant()) {
            return add(side, name + "$fixed", literal.negated() ? GateOp::Const1 : GateOp::Const0, {});
        }
        return literal.negated() ? add(side, name + "$not", GateOp::Not, std::array{~literal}) : literal.variable();
    };
    m_pair.outputs.push_back({name, signalFor(Side::Left, left), signalFor(Side::Right, right)});
}

bool PairDraft::isNever(Edge edge) const {
    constexpr int conflictLimit = 20'000;
    Budget budget;
    AigEncoder encoder(m_graph, SatWorkload::ManyEasyCalls);
    return encoder.solver().solve(std::array{encoder.encode(edge)}, budget, conflictLimit).unsatisfiable();
}

void PairDraft::renumberMachine(const std::function<SignalId(SignalId)>& renumbered) {
    if (!m_pair.machine) {
        return;
    }
    const auto renumber = [&](Literal& literal) {
        literal = Literal(renumbered(literal.variable()), literal.negated());
    };
    for (Register& each : m_pair.machine->registers) {
        each.state = renumbered(each.state);
        each.next = renumbered(each.next);
        std::ranges::for_each(std::array{&each.start, &each.namesake, &each.undefined},
                              [&](Literal* literal) { renumber(*literal); });
    }
    std::ranges::for_each(m_pair.machine->reset, renumber);
    renumber(m_pair.machine->constraints);
}

CircuitPair PairDraft::finish() && {
    std::vector<SignalId> roots;
    for (const auto* ports : {&m_pair.inputs, &m_pair.outputs}) {
        std::ranges::for_each(*ports, [&](const PortPair& port) {
            roots.insert(roots.end(), {port.left, port.right});
        });
    }
    renumberMachine([&](SignalId signal) { return roots.emplace_back(signal); });
    std::vector<SignalId> cone = coneOf(m_pair.netlist, roots);
    const auto isLeft = [this](SignalId signal) { return m_sides[signal] == Side::Left; };
    m_pair.firstRight = 1 + static_cast<SignalId>(std::ranges::count_if(cone, isLeft));
    if (cone.size() + 1 == m_pair.netlist.endId() && std::ranges::is_partitioned(cone, isLeft)) {
        return std::move(m_pair);
    }
    std::stable_partition(cone.begin(), cone.end(), isLeft);
    Netlist kept;
    std::vector<SignalId> newId(m_pair.netlist.endId());
    for (const SignalId signal : cone) {
        newId[signal] = kept.addMapped(m_pair.netlist, signal, m_pair.netlist.name(signal), newId);
    }
    m_pair.netlist = std::move(kept);
    for (auto* ports : {&m_pair.inputs, &m_pair.outputs, &m_pair.mirrors}) {
        std::ranges::for_each(*ports, [&](PortPair& port) {
            port = {std::move(port.name), newId[port.left], newId[port.right]};
        });
    }
    std::erase_if(m_pair.mirrors, [](const PortPair& both) { return both.left == 0 || both.right == 0; });
    renumberMachine([&](SignalId signal) { return newId[signal]; });
    for (LatchPair& latches : m_pair.latches) {
        latches.left.renumber([&](SignalId signal) { return newId[signal]; });
        latches.right.renumber([&](SignalId signal) { return newId[signal]; });
    }
    return std::move(m_pair);
}

} // namespace cutscope
