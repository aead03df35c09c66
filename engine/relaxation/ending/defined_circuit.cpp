#include "engine/relaxation/ending/defined_circuit.h"

#include "engine/circuit/gate_clauses.h"
#include "engine/logic/truth_table.h"

namespace cutscope {

DefinedCircuit::DefinedCircuit(const CircuitPair& pair, Side side, std::span<const Relation> relations)
    : m_pair(pair), m_side(side), m_definitions(pair.netlist.endId(), nullptr) {
    for (const Relation& relation : relations) {
        define(relation);
    }
}

void DefinedCircuit::define(const Relation& relation) {
    if (relation.defined != 0 && isOwn(relation.defined)) {
        m_definitions[relation.defined] =
            m_definitions[relation.defined] != nullptr ? m_definitions[relation.defined] : &relation;
    } else if (relation.isEquality() && !relation.operands[0].isConstant() && isOwn(relation.operands[0].variable())) {
        Relation turned = relation;
        turned.defined = relation.operands[0].variable();
        turned.operands[0] = Literal(relation.defined, relation.operands[0].negated());
        define(m_turned.try_emplace(turned.defined, turned).first->second);
    }
}

bool DefinedCircuit::hasClauses(SignalId signal) const {
    const GateOp op = m_pair.netlist.op(signal);
    const std::size_t pins = m_pair.netlist.fanins(signal).size();
    return m_definitions[signal] != nullptr || (op == GateOp::Xor || op == GateOp::Xnor ? pins <= widestPlainParity
                                                : op == GateOp::Cover                   ? pins <= tableVariables
                                                                                        : op != GateOp::Input);
}

Cnf DefinedCircuit::clausesOf(SignalId signal) const {
    return m_definitions[signal] != nullptr
               ? m_definitions[signal]->clauses()
               : gateClauses(m_pair.netlist, signal, Literal(signal), m_pair.netlist.fanins(signal), {});
}

} // namespace cutscope
