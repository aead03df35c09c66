#include "engine/formats/writers/netlist_edit.h"

#include "engine/circuit/patch.h"
#include "engine/formats/source_text.h"
#include "engine/formats/writers/statement_rewriter.h"

#include <algorithm>
#include <set>

namespace cutscope {

namespace {

// The gates of one statement, after the added ones that they are the first to read.
class GatesOfStatements {
public:
    GatesOfStatements(const Circuit& circuit, const NetlistEdit& edit) {
        for (const NamedGate& gate : edit.changed) {
            m_byLine[gate.origin.line];
            m_new[gate.name] = &gate;
        }
        for (const NamedGate& gate : edit.added) {
            m_waiting.emplace(gate.name, m_waiting.size());
        }
        const Netlist& netlist = circuit.netlist;
        for (SignalId signal = 1; signal < netlist.endId(); ++signal) {
            if (isWanted(netlist.origin(signal), circuit) && netlist.op(signal) != GateOp::Input) {
                add(namedGate(netlist, signal), edit);
            }
        }
        for (const NamedGate& gate : circuit.leftovers->unread) {
            if (isWanted(gate.origin, circuit)) {
                add(gate, edit);
            }
        }
    }

    const std::map<LineNumber, std::vector<NamedGate>>& byLine() const { return m_byLine; }

private:
    bool isWanted(const Origin& origin, const Circuit& circuit) const {
        return origin.file && *origin.file == circuit.source && !origin.isAuxiliary && m_byLine.contains(origin.line);
    }

    void add(const NamedGate& old, const NetlistEdit& edit) {
        const NamedGate& gate = m_new.contains(old.name) ? *m_new.at(old.name) : old;
        std::set<std::size_t, std::greater<>> read;
        const auto note = [&](const NamedGate& reader) {
            std::ranges::for_each(reader.pins, [&](const NamedPin& pin) {
                if (auto waiting = m_waiting.extract(pin.name)) {
                    read.insert(waiting.mapped());
                }
            });
        };
        note(gate);
        std::vector<NamedGate> first;
        while (!read.empty()) {
            note(first.emplace_back(edit.added[read.extract(read.begin()).value()]));
        }
        std::vector<NamedGate>& gates = m_byLine[old.origin.line];
        gates.insert(gates.end(), first.rbegin(), first.rend());
        gates.push_back(gate);
    }

    std::map<std::string, const NamedGate*> m_new;
    std::map<std::string, std::size_t> m_waiting; // added gates that are not placed yet, with their indices
    std::map<LineNumber, std::vector<NamedGate>> m_byLine;
};

} // namespace

std::optional<Circuit> editedCircuit(Circuit circuit, const NetlistEdit& edit) {
    Netlist& netlist = circuit.netlist;
    SignalsByName names = signalsByName(netlist, 1, netlist.endId());
    appendGates(netlist, names, circuit.leftovers->unread);
    appendGates(netlist, names, edit.added);
    Patch patch;
    for (const NamedGate& gate : edit.changed) {
        LooseGate loose{gate.op, {}, gate.cover};
        for (const NamedPin& pin : gate.pins) {
            loose.fanins.emplace_back(names[pin.name], pin.negated);
        }
        if (names[gate.name] == 0 || std::ranges::any_of(loose.fanins, &Literal::isConstant)) {
            return std::nullopt;
        }
        patch.changed[names[gate.name]] = std::move(loose);
    }
    PatchedNetlist patched = applyPatchToAll(netlist, patch);
    replaceNetlist(circuit, std::move(patched.netlist), patched.newId);
    return circuit;
}

std::optional<std::string> editedText(std::string_view text, WrittenFormat format, const Circuit& circuit,
                                      const NetlistEdit& edit, const CellCatalog& cells) {
    const GatesOfStatements statements(circuit, edit);
    StatementRewriter rewriter(text, format, circuit, cells);
    std::string result;
    std::string_view rest = text;
    LineNumber line = 1;
    for (const auto& [wanted, gates] : statements.byLine()) {
        const std::string_view before = rest;
        for (; line < wanted && !rest.empty(); ++line) {
            takeLine(rest);
        }
        const std::string_view old = rest.substr(0, rewriter.statementLength(rest));
        const std::optional<std::string> statement = line == wanted ? rewriter.rewritten(old, gates) : std::nullopt;
        if (!statement) {
            return std::nullopt;
        }
        result.append(before.substr(0, before.size() - rest.size())) += *statement;
        rest.remove_prefix(old.size());
        line += static_cast<LineNumber>(std::ranges::count(old, '\n'));
    }
    return result.append(rest);
}

} // namespace cutscope
