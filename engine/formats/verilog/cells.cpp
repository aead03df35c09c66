#include "engine/formats/verilog/cells.h"

#include "engine/formats/text.h"

#include <map>

namespace cutscope::verilog {

namespace {

std::vector<std::string> pinsOf(std::string_view letters) {
    std::vector<std::string> pins;
    for (const char letter : letters) {
        pins.emplace_back(1, letter);
    }
    return pins;
}

Cell twoInputGate(GateOp op, bool negatesSecond, bool negatesOutput) {
    return {pinsOf("ABY"), [=](Terms& terms, const Bits& in) {
                return terms.combine(op, {in[0], in[1] ^ negatesSecond}) ^ negatesOutput;
            }};
}

// And-or-invert, or with the operations exchanged.
Cell twoLevelGate(GateOp inner, std::string_view pins) {
    return {pinsOf(pins), [=](Terms& terms, const Bits& in) {
                const Bit second = in.size() == 5 ? terms.combine(inner, {in[2], in[3]}) : in[2];
                const GateOp outer = inner == GateOp::And ? GateOp::Or : GateOp::And;
                return ~terms.combine(outer, {terms.combine(inner, {in[0], in[1]}), second});
            }};
}

Cell multiplexer(std::string_view data, std::string_view selects, bool negatesOutput = false) {
    return {pinsOf(std::string(data).append(selects) + "Y"), [=](Terms& terms, Bits in) {
                std::size_t select = data.size();
                for (std::size_t ways = data.size() / 2; ways > 0; ways /= 2, ++select) {
                    for (std::size_t way = 0; way < ways; ++way) {
                        in[way] = terms.choice(in[select], in[2 * way + 1], in[2 * way]);
                    }
                }
                return in[0] ^ negatesOutput;
            }};
}

// A name such as $_SDFFE_PN0P_ gives the polarities of the clock and the reset, the reset value, and the enable's.
std::optional<Cell> flipFlop(std::string_view name) {
    const std::size_t split = name.find('_');
    const std::string_view family = name.substr(0, split);
    const std::string flags(split == std::string_view::npos ? "" : name.substr(split + 1));
    const bool resets = family == "SDFF" || family == "SDFFE" || family == "SDFFCE";
    const bool enables = family == "DFFE" || family == "SDFFE" || family == "SDFFCE";
    const std::string pins = std::string("DC") + (resets ? "R" : "") + (enables ? "E" : "") + "Q";
    if ((!resets && !enables && family != "DFF") || flags.size() != pins.size() - (resets ? 1 : 2)) {
        return std::nullopt;
    }
    for (std::size_t at = 0; at < flags.size(); ++at) {
        if (std::string_view(resets && at == 2 ? "01" : "PN").find(flags[at]) == std::string_view::npos) {
            return std::nullopt;
        }
    }
    const bool enablesReset = family == "SDFFCE";
    const auto next = [=](Terms& terms, const Bits& in) {
        const Bit enable = enables ? in[in.size() - 2] ^ (flags.back() == 'N') : Bit::constant(true);
        const auto reset = [&](Bit value) {
            return resets ? terms.choice(in[2] ^ (flags[1] == 'N'), Bit::constant(flags[2] == '1'), value) : value;
        };
        return enablesReset ? terms.choice(enable, reset(in[0]), in.back())
                            : reset(terms.choice(enable, in[0], in.back()));
    };
    return Cell{pinsOf(pins), next, true, flags[0]};
}

} // namespace

std::optional<Cell> yosysCell(std::string_view name) {
    static const std::map<std::string_view, Cell> cells{
        {"BUF", {pinsOf("AY"), [](Terms&, const Bits& in) { return in[0]; }}},
        {"NOT", {pinsOf("AY"), [](Terms&, const Bits& in) { return ~in[0]; }}},
        {"FF", {pinsOf("DQ"), [](Terms&, const Bits& in) { return in[0]; }, true}},
        {"AND", twoInputGate(GateOp::And, false, false)},
        {"NAND", twoInputGate(GateOp::And, false, true)},
        {"ANDNOT", twoInputGate(GateOp::And, true, false)},
        {"OR", twoInputGate(GateOp::Or, false, false)},
        {"NOR", twoInputGate(GateOp::Or, false, true)},
        {"ORNOT", twoInputGate(GateOp::Or, true, false)},
        {"XOR", twoInputGate(GateOp::Xor, false, false)},
        {"XNOR", twoInputGate(GateOp::Xor, false, true)},
        {"AOI3", twoLevelGate(GateOp::And, "ABCY")},
        {"OAI3", twoLevelGate(GateOp::Or, "ABCY")},
        {"AOI4", twoLevelGate(GateOp::And, "ABCDY")},
        {"OAI4", twoLevelGate(GateOp::Or, "ABCDY")},
        {"MUX", multiplexer("AB", "S")},
        {"NMUX", multiplexer("AB", "S", true)},
        {"MUX4", multiplexer("ABCD", "ST")},
        {"MUX8", multiplexer("ABCDEFGH", "STU")},
        {"MUX16", multiplexer("ABCDEFGHIJKLMNOP", "STUV")},
    };
    if (name.size() < 4 || !name.starts_with("$_") || !name.ends_with('_')) {
        return std::nullopt;
    }
    name = name.substr(2, name.size() - 3);
    const auto cell = cells.find(name);
    return cell != cells.end() ? cell->second : flipFlop(name);
}

} // namespace cutscope::verilog
