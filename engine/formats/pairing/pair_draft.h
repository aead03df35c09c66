#pragma once

#include "engine/circuit/lazy_lowering.h"
#include "engine/formats/pairing/correspondence.h"

#include <functional>
#include <set>
#include <unordered_map>

namespace cutscope {

// A pair while its outputs are still being added. Gates may join either side at any time, and no gate reads the other
// side: what one side needs to know of the other, it gets as a copy on its own inputs.
class PairDraft {
public:
    // Copies both circuits, with tied inputs as constants and an inverter behind each inverse latch.
    PairDraft(const Correspondence& parts, CircuitPair pair);

    CircuitPair& pair() { return m_pair; }
    // One of a circuit's own literals in the pair.
    Literal placed(Side side, Literal literal) const {
        return Literal(ids(side)[literal.variable()], literal.negated());
    }
    // The same value on the other side.
    Literal mirrored(Literal literal);
    // These take constants, and add no gate where there is nothing to do.
    Literal conjunction(Side side, std::vector<Literal> literals, const std::string& name);
    Literal choice(Side side, Literal select, Literal high, Literal low, const std::string& name);
    void addOutput(const std::string& name, Literal left, Literal right);

    Aig& graph() { return m_graph; }
    // On equal inputs.
    Edge edgeOf(Literal literal) { return m_lowering.edgeOf(literal); }
    // With some effort; false if that does not settle it.
    bool isNever(Edge edge) const;

    CircuitPair finish() &&;

private:
    const std::vector<SignalId>& ids(Side side) const { return m_ids[side == Side::Left ? 0 : 1]; }
    void copy(Side side, const Correspondence& parts);
    void addInput(const std::string& name, SignalId left, SignalId right);
    SignalId add(Side side, const std::string& name, GateOp op, std::span<const Literal> fanins);
    SignalId addMirror(SignalId signal);
    void renumberMachine(const std::function<SignalId(SignalId)>& renumbered);

    CircuitPair m_pair;
    std::vector<Side> m_sides{Side::Left}; // by signal
    std::array<std::vector<SignalId>, 2> m_ids;
    std::unordered_map<SignalId, std::size_t> m_inputOf;
    std::vector<SignalId> m_mirrors; // by signal; 0 until it has one
    std::set<SignalId> m_mirroredRoots;
    Aig m_graph;
    LazyLowering m_lowering;
};

} // namespace cutscope
