#pragma once

#include "engine/difference/repair/trial.h"
#include "engine/formats/cells/cell_catalog.h"

namespace cutscope {

// In the order in which a repair tries them.
enum class ChangeKind : std::uint8_t {
    Type,     // another plain gate or cell on the same fan-ins
    Wire,     // one pin reads another signal, or is added or dropped
    Inverter, // before a pin
    Function, // up to three gates on nearby signals
    Table,    // any function of the same fan-ins
};

inline constexpr std::array<ChangeKind, 5> allChangeKinds{ChangeKind::Type, ChangeKind::Wire, ChangeKind::Inverter,
                                                          ChangeKind::Function, ChangeKind::Table};

inline constexpr std::array<GateOp, 8> plainTypes{GateOp::Buf, GateOp::Not, GateOp::And, GateOp::Nand,
                                                  GateOp::Or,  GateOp::Nor, GateOp::Xor, GateOp::Xnor};

struct ChangeRules {
    const CellCatalog* cells = nullptr; // with it, a cell stays a cell
    bool isForFile = false;             // only what a netlist can hold: no change within a register
    bool needsNames = false;            // only nets that the user's text has a name for
};

// Proposes changes to one gate that do on the trial inputs what is needed. None is proved.
class ChangeFinder {
public:
    ChangeFinder(const TrialPair& trial, ChangeRules rules);

    bool mayChange(SignalId gate) const { return m_mayChange[gate]; }
    bool mayRead(SignalId signal) const { return m_mayRead[signal]; }
    bool restoresEqual(SignalId gate, const LooseGate& changed) const;
    // It reaches no output, as the gate that a wrong wire has left does.
    bool isUnread(SignalId signal) const { return !m_isRead[signal]; }

    // Of several, it takes one that gives the gate an equal in the other circuit.
    std::optional<Patch> propose(SignalId gate, const Need& need, ChangeKind kind) const;
    // Another type, and for each pin another wire, that repair many inputs and spoil few; each with its gain.
    std::vector<std::pair<int, LooseGate>> improvements(SignalId gate, const FlipEffect& effect) const;

private:
    bool isCell(SignalId gate) const;
    std::optional<LooseGate> likeliest(SignalId gate, std::vector<LooseGate> changes) const;
    std::vector<LooseGate> otherTypes(SignalId gate) const;
    // What the gate may read, the likeliest first.
    std::vector<SignalId> sourcesFor(SignalId gate) const;
    std::vector<SignalId> nearbySources(SignalId gate) const;
    // The gate's values with this pin's signal at 0 and at 1.
    std::array<Row, 2> cofactors(LooseGate gate, std::size_t pin) const;
    std::optional<LooseGate> rewired(SignalId gate, const Need& need) const;
    std::optional<Patch> inverted(SignalId gate, const Need& need) const;
    std::optional<LooseGate> tabled(SignalId gate, const Need& need) const;

    const TrialPair& m_trial;
    const Netlist& m_netlist;
    ChangeRules m_rules;
    std::vector<bool> m_mayChange;
    std::vector<bool> m_mayRead;
    std::vector<bool> m_isRead;
    mutable std::map<SignalId, SignalId> m_namesakes; // as far as they were looked up; 0 for none
};

// What a changed gate becomes: "OR", "p1 in place of a1", "AND(a, ¬b)".
std::string describeChange(const Netlist& netlist, const Patch& patch, SignalId gate);

} // namespace cutscope
