#pragma once

#include "engine/relaxation/relation.h"

#include <unordered_map>

namespace cutscope {

// The pair as one circuit, on equal inputs: a signal of one side that has a definition is that function, and any other
// signal is its gate. A definition reads the other side and earlier signals of its own, so there is no loop.
class DefinedCircuit {
public:
    // It takes the relations that define a signal of this side, turning equalities round where it must.
    DefinedCircuit(const CircuitPair& pair, Side side, std::span<const Relation> relations);

    const CircuitPair& pair() const { return m_pair; }
    Side side() const { return m_side; }
    bool isOwn(SignalId signal) const { return m_pair.side(signal) == m_side; }

    // The relation must outlive this. It is ignored if the signal has a definition.
    void define(const Relation& relation);
    const Relation* definitionOf(SignalId signal) const { return m_definitions[signal]; }
    // Constants may be among them.
    std::span<const Literal> operandsOf(SignalId signal) const {
        return m_definitions[signal] != nullptr ? m_definitions[signal]->operands : m_pair.netlist.fanins(signal);
    }
    // False for an input, and for a gate whose clauses would need variables of their own.
    bool hasClauses(SignalId signal) const;
    Cnf clausesOf(SignalId signal) const;

private:
    const CircuitPair& m_pair;
    Side m_side;
    std::vector<const Relation*> m_definitions; // by signal
    std::unordered_map<SignalId, Relation> m_turned;
};

} // namespace cutscope
