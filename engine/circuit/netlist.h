#pragma once

#include "engine/circuit/origin.h"
#include "engine/logic/literal.h"

#include <span>
#include <string>
#include <string_view>

namespace cutscope {

// A signal's id is also its variable in every formula, and its id in the report. 0 is no signal.
using SignalId = Variable;

// A Mux reads select, high, low. And, Or, Xor and their negations take any number of fan-ins.
enum class GateOp : std::uint8_t { Input, Const0, Const1, Buf, Not, And, Nand, Or, Nor, Xor, Xnor, Mux, Cover };

// The word that the report uses.
std::string_view opName(GateOp op);
constexpr bool negatesOutput(GateOp op) {
    return op == GateOp::Not || op == GateOp::Nand || op == GateOp::Nor || op == GateOp::Xnor;
}

// A BLIF table: the gate has `value` where a cube (a '0', '1' or '-' for each fan-in) matches, else its negation.
struct Cover {
    std::vector<std::string> cubes;
    bool value = true;
};

// The user's gates under the user's names, in flat arrays. A gate's fan-ins have smaller ids, and none is a constant.
class Netlist {
public:
    SignalId addInput(std::string_view name) { return addGate(name, GateOp::Input, {}); }
    SignalId addGate(std::string_view name, GateOp op, std::span<const Literal> fanins);
    SignalId addCover(std::string_view name, std::span<const Literal> fanins, Cover cover);
    // Adds a gate like one of another netlist and of the same origin, on new fan-ins.
    SignalId addCopy(const Netlist& from, SignalId signal, std::string_view name, std::span<const Literal> fanins);
    // The same, on the signals that `newId` gives for its fan-ins.
    SignalId addMapped(const Netlist& from, SignalId signal, std::string_view name, std::span<const SignalId> newId);
    void setOrigin(SignalId signal, const Origin& origin);

    // Ids run from 1 to endId() - 1, so this is also the size of an array indexed by id.
    SignalId endId() const { return static_cast<SignalId>(m_gates.size()); }
    GateOp op(SignalId signal) const { return m_gates[signal].op; }
    std::string_view name(SignalId signal) const;
    std::span<const Literal> fanins(SignalId signal) const {
        const std::size_t begin = m_gates[signal - 1].faninEnd;
        return {m_fanins.data() + begin, m_gates[signal].faninEnd - begin};
    }
    const Cover& cover(SignalId signal) const { return m_covers[m_gates[signal].cover]; }
    Origin origin(SignalId signal) const;

private:
    struct Gate {
        std::size_t nameEnd = 0;
        std::uint32_t faninEnd = 0;
        std::uint32_t cover = 0;
        std::uint32_t line = 0;
        std::uint32_t origin = 0;
        GateOp op = GateOp::Const0;
    };

    std::vector<Gate> m_gates{Gate{}};
    std::vector<Literal> m_fanins;
    std::vector<Cover> m_covers;
    std::vector<Origin> m_origins{Origin{}}; // without their lines, so that neighbours can share one
    std::string m_names;
};

} // namespace cutscope
