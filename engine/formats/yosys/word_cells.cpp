#include "engine/formats/yosys/word_cells.h"

#include "engine/formats/cells/yosys_cells.h"

#include <algorithm>
#include <bit>

namespace cutscope::yosys {

namespace {

Bits constantBits(std::string_view binary, std::size_t width) {
    Bits bits;
    for (auto digit = binary.rbegin(); digit != binary.rend(); ++digit) {
        bits.push_back(*digit == '0' || *digit == '1' ? Bit::constant(*digit == '1') : Bit::undefined());
    }
    bits.resize(width);
    return bits;
}

class WordCell {
public:
    explicit WordCell(JsonNets& nets)
        : m_nets(nets), m_terms(nets.terms()), m_cell(nets.cell()), m_type(m_cell.type().substr(1)),
          m_width(nets.outputs().size()) {}

    bool add() {
        if (isAnyOf({"ff", "dff", "dffe", "adff", "adffe", "aldff", "aldffe", "sdff", "sdffe", "sdffce", "dffsr",
                     "dffsre", "dlatch", "adlatch", "dlatchsr", "sr"})) {
            addRegisters();
            return true;
        }
        const std::optional<Bits> bits = m_width == 0 ? std::nullopt : value();
        if (bits) {
            drive(*bits);
        }
        return bits.has_value();
    }

private:
    // The cases of a $pmux from `first` to `last`.
    struct Cases {
        Bits value;
        Bit any;
        Bit several;
    };

    // A ?: between constants comes to its own condition. It keeps a gate all the same, since its line may be wrong.
    void drive(const Bits& bits) {
        const bool isChoice = m_type == "mux" && !isProcedural();
        for (std::size_t at = 0; at < m_width; ++at) {
            m_terms.module().setFolding(!isChoice || m_cell.bits("A")[at] >= 0 || m_cell.bits("B")[at] >= 0 ||
                                        bits[at].isConstant());
            m_nets.drive(std::span(m_nets.outputs()).subspan(at, 1), {at < bits.size() ? bits[at] : Bit()});
        }
        m_terms.module().setFolding(true);
    }

    bool isAnyOf(std::initializer_list<std::string_view> types) const { return std::ranges::count(types, m_type) != 0; }
    bool isSigned(const std::string& pin) const {
        return m_cell.parameters.flag(pin + "_SIGNED") && m_cell.isConnected(pin);
    }
    // An `if` or a `case` takes a condition that is x for false, where ?: merges its branches.
    bool isProcedural() const { return m_cell.name.find("$procmux$") != std::string::npos; }
    Bit condition(Bit select) { return isProcedural() ? m_terms.isOne(select) : select; }
    Bit any(const std::string& pin) { return m_terms.combine(GateOp::Or, m_nets.input(pin)); }

    Bits extended(const std::string& pin, std::size_t width) {
        Bits bits = m_nets.input(pin);
        bits.resize(width, isSigned(pin) ? bits.back() : Bit());
        return bits;
    }

    template <typename Operation>
    static Bits zipped(Bits a, const Bits& b, const Operation& operation) {
        std::ranges::transform(a, b, a.begin(), operation);
        return a;
    }
    Bits chosen(Bit select, Bits high, const Bits& low) {
        return zipped(std::move(high), low, [&](Bit a, Bit b) { return m_terms.choice(select, a, b); });
    }
    Bits strict(Bits bits, const Bits& operands) {
        const Bit all = m_terms.combine(GateOp::Xor, operands);
        std::ranges::for_each(bits, [&](Bit& bit) { bit = all.isConstant() ? bit : m_terms.strict(bit, all); });
        return bits;
    }

    std::optional<Bits> value() {
        const GateOp op = m_type.ends_with("and")                               ? GateOp::And
                          : m_type.ends_with("xor") || m_type.ends_with("xnor") ? GateOp::Xor
                                                                                : GateOp::Or;
        const bool negates = m_type.ends_with("xnor") || m_type.ends_with("not") || isAnyOf({"eq", "eqx"});
        if (isAnyOf({"not", "pos", "buf"})) {
            return zipped(extended("A", m_width), Bits(m_width), [&](Bit a, Bit) { return a ^ negates; });
        }
        if (isAnyOf({"and", "or", "xor", "xnor"})) {
            const Bits a = extended("A", m_width);
            return zipped(a, extended("B", m_width), [&](Bit x, Bit y) {
                return m_terms.combine(op, {x, y}) ^ negates;
            });
        }
        if (isAnyOf({"reduce_and", "reduce_or", "reduce_xor", "reduce_xnor", "reduce_bool", "logic_not"})) {
            return Bits{m_terms.combine(op, m_nets.input("A")) ^ negates};
        }
        if (isAnyOf({"logic_and", "logic_or"})) {
            return Bits{m_terms.combine(op, {any("A"), any("B")})};
        }
        if (isAnyOf({"eq", "ne", "eqx", "nex"})) {
            const std::size_t width = std::max(m_cell.bits("A").size(), m_cell.bits("B").size());
            const auto differ = [&](Bit x, Bit y) {
                return m_type.ends_with('x') ? ~m_terms.isSame(x, y) : m_terms.combine(GateOp::Xor, {x, y});
            };
            const Bits a = extended("A", width);
            return Bits{m_terms.combine(GateOp::Or, zipped(a, extended("B", width), differ)) ^ negates};
        }
        if (isAnyOf({"shl", "sshl", "shr", "sshr", "shift", "shiftx"})) {
            return shift();
        }
        if (m_type == "tribuf") {
            const Bit enable = m_nets.input("EN", 1)[0];
            return zipped(m_nets.input("A", m_width), Bits(m_width),
                          [&](Bit a, Bit) { return m_terms.threeState(enable, a); });
        }
        return isAnyOf({"mux", "pmux"}) ? std::optional(selection())
               : m_type == "lut"        ? std::optional(lookUp())
               : m_type == "pow"        ? std::optional(power())
                                        : std::nullopt;
    }

    // A tree, so that a long `case` is not a long path.
    Cases casesOf(std::span<const Bit> selects, std::span<const Bit> values) {
        if (selects.size() == 1) {
            return {{values.begin(), values.end()}, condition(selects[0]), {}};
        }
        const std::size_t half = selects.size() / 2;
        const Cases low = casesOf(selects.first(half), values.first(half * m_width));
        const Cases high = casesOf(selects.subspan(half), values.subspan(half * m_width));
        return {chosen(high.any, high.value, low.value), m_terms.combine(GateOp::Or, {low.any, high.any}),
                m_terms.combine(GateOp::Or,
                                {low.several, high.several, m_terms.combine(GateOp::And, {low.any, high.any})})};
    }

    // Yosys puts only cases that exclude each other into one cell, unless it was told parallel_case.
    Bits selection() {
        const Bits selects = m_nets.input("S", std::max<std::size_t>(m_cell.bits("S").size(), 1));
        Cases cases = casesOf(selects, m_nets.input("B", selects.size() * m_width));
        if (!isProcedural() || m_cell.attributes.flag("parallel_case")) {
            cases.value = chosen(cases.several, Bits(m_width, Bit::undefined()), cases.value);
        }
        return chosen(cases.any, cases.value, m_nets.input("A", m_width));
    }

    Bits lookUp() {
        const Bits address = m_nets.input("A");
        const std::string_view table = m_cell.parameters.text("LUT");
        if (address.size() >= static_cast<std::size_t>(std::bit_width(table.size()))) {
            m_nets.failOnCell();
        }
        Bits rows = constantBits(table, std::size_t{1} << address.size());
        for (const Bit select : address) {
            for (std::size_t row = 0; row < rows.size() / 2; ++row) {
                rows[row] = m_terms.choice(select, rows[2 * row + 1], rows[2 * row]);
            }
            rows.resize(rows.size() / 2);
        }
        return rows;
    }

    static Bits moved(Bits bits, std::size_t by, bool up, Bit fill) {
        const auto count = static_cast<std::ptrdiff_t>(std::min(by, bits.size()));
        bits.erase(up ? bits.end() - count : bits.begin(), up ? bits.end() : bits.begin() + count);
        bits.insert(up ? bits.begin() : bits.end(), static_cast<std::size_t>(count), fill);
        return bits;
    }

    Bits shifted(Bits bits, const Bits& amount, bool up, Bit fill) {
        const std::size_t stages = std::min<std::size_t>(amount.size(), std::bit_width(bits.size() - 1));
        for (std::size_t stage = 0; stage < stages; ++stage) {
            bits = chosen(amount[stage], moved(bits, std::size_t{1} << stage, up, fill), bits);
        }
        const Bit isPast =
            m_terms.combine(GateOp::Or, {amount.begin() + static_cast<std::ptrdiff_t>(stages), amount.end()});
        return chosen(isPast, Bits(bits.size(), fill), bits);
    }

    Bits shift() {
        const std::size_t width = std::max(m_width, m_cell.bits("A").size());
        Bits bits = m_type == "shiftx" ? m_nets.input("A") : extended("A", width);
        const Bit fill = m_type == "shiftx"                  ? Bit::undefined()
                         : m_type == "sshr" && isSigned("A") ? bits.back()
                                                             : Bit();
        bits.resize(width, fill);
        const Bits amount = m_nets.input("B");
        if (!m_type.starts_with("shift") || !isSigned("B")) {
            return strict(shifted(bits, amount, m_type.ends_with('l'), fill), amount);
        }
        // A negative amount shifts up, by its complement and one more.
        const Bits down(amount.begin(), amount.end() - 1);
        const Bits up = zipped(down, down, [](Bit bit, Bit) { return ~bit; });
        const Bits upwards = shifted(moved(bits, 1, true, fill), up, true, fill);
        return strict(chosen(amount.back(), upwards, shifted(bits, down, false, fill)), amount);
    }

    Bits product(const Bits& a, const Bits& b) {
        Bits sum(m_width);
        for (std::size_t row = 0; row < m_width; ++row) {
            Bit carry;
            for (std::size_t column = row; column < m_width && b[row] != Bit(); ++column) {
                const Bit addend = m_terms.combine(GateOp::And, {a[column - row], b[row]});
                const Bit odd = m_terms.combine(GateOp::Xor, {sum[column], addend});
                sum[column] = m_terms.combine(GateOp::Xor, {odd, carry});
                carry = m_terms.choice(odd, carry, addend);
            }
        }
        return sum;
    }

    // By squaring. Yosys has no gates for it.
    Bits power() {
        Bits exponent = m_nets.input("B");
        if (isSigned("B") && exponent.back() != Bit()) {
            m_nets.fail("the exponent of this ** may be negative; make it unsigned");
        }
        Bits operands = m_nets.input("A");
        operands.insert(operands.end(), exponent.begin(), exponent.end());
        while (!exponent.empty() && exponent.back() == Bit()) {
            exponent.pop_back();
        }
        Bits square = extended("A", m_width);
        Bits result = constantBits("1", m_width);
        for (std::size_t place = 0; place < exponent.size(); ++place) {
            square = place == 0 ? square : product(square, square);
            result = chosen(exponent[place], product(square, result), result);
        }
        return strict(result, operands);
    }

    void addRegisters() {
        const auto pins = [&](const std::string& name, std::size_t width) {
            const bool isLow =
                !m_cell.parameters.text(name + "_POLARITY").empty() && !m_cell.parameters.flag(name + "_POLARITY");
            std::vector<std::optional<Bit>> bits(m_width);
            const Bits given = m_cell.isConnected(name) ? m_nets.input(name, width) : Bits();
            for (std::size_t position = 0; position < m_width && !given.empty(); ++position) {
                bits[position] = given[position % width] ^ isLow;
            }
            return bits;
        };
        const bool isLevel = m_type.find("latch") != std::string_view::npos || m_type == "sr";
        const auto clock = pins(isLevel ? "EN" : "CLK", 1);
        const auto enable = pins(isLevel ? "" : "EN", 1);
        const auto reset = pins("SRST", 1);
        const auto load = pins(m_cell.isConnected("ALOAD") ? "ALOAD" : "ARST", 1);
        const auto data = pins("D", m_width);
        const auto loaded = pins("AD", m_width);
        const auto clear = pins("CLR", m_width);
        const auto preset = pins("SET", m_width);
        const Bits values =
            constantBits(m_cell.parameters.text(m_cell.isConnected("SRST") ? "SRST_VALUE" : "ARST_VALUE"), m_width);
        for (std::size_t at = 0; at < m_width; ++at) {
            addRegister(m_terms, m_nets.outputs()[at],
                        {isLevel     ? Trigger::Level
                         : clock[at] ? Trigger::Edge
                                     : Trigger::Step,
                         clock[at].value_or(Bit()), data[at].value_or(Bit()), enable[at], reset[at], m_type == "sdffce",
                         load[at], loaded[at].value_or(values[at]), clear[at], preset[at]});
        }
    }

    JsonNets& m_nets;
    Terms& m_terms;
    const JsonItem& m_cell;
    std::string_view m_type; // without its dollar sign
    std::size_t m_width;     // of the output
};

} // namespace

bool addWordCell(JsonNets& nets) {
    return WordCell(nets).add();
}

} // namespace cutscope::yosys
