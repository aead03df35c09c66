#include "engine/circuit/generators_arithmetic.h"

#include <algorithm>
#include <array>
#include <utility>

namespace cutscope {

namespace {

// Bits by their weight. Carries out of the last column are dropped.
using BitColumns = std::vector<Bus>;

// Its gates take fan-ins that are missing for 0.
class ArithmeticBuilder {
public:
    ArithmeticBuilder(CircuitBuilder& builder, std::size_t width, Architecture architecture)
        : m_builder(builder), m_plan(architecture), m_columns(width), m_constant(width) {}

    void addProduct(const Bus& a, const Bus& b) {
        if (m_plan.products == PartialProducts::Booth || m_plan.products == PartialProducts::SignedBooth) {
            addBoothRows(a, b);
            return;
        }
        const bool isSigned = m_plan.products != PartialProducts::And;
        for (std::size_t row = 0; row < b.size(); ++row) {
            for (std::size_t place = 0; place < a.size(); ++place) {
                addDot(row + place, both(a[place], b[row]),
                       isSigned && (row + 1 == b.size()) != (place + 1 == a.size()));
            }
        }
    }

    Bus finish() && {
        for (std::size_t weight = 0; weight < m_columns.size(); ++weight) {
            m_columns[weight].insert(m_columns[weight].end(), m_constant[weight] ? 1 : 0,
                                     m_constant[weight] ? m_builder.gate(GateOp::Const1, {}) : noBit);
        }
        while (height() > 2) {
            m_plan.tree == AdderTree::Compressors&& height() > 3 ? addCompressors() : addStage();
        }
        Bus sum = finalSum();
        std::erase(sum, noBit);
        return sum;
    }

private:
    // Whether some places make a carry, and whether they hand one on.
    struct Group {
        SignalId generates = noBit;
        SignalId propagates = noBit;
    };

    SignalId both(SignalId x, SignalId y) {
        return x == noBit || y == noBit ? noBit : m_builder.gate(GateOp::And, {x, y});
    }
    SignalId merged(GateOp op, SignalId x, SignalId y) {
        return x == noBit || y == noBit ? std::max(x, y) : m_builder.gate(op, {x, y});
    }
    SignalId inverse(SignalId x) {
        return x == noBit ? m_builder.gate(GateOp::Const1, {}) : m_builder.gate(GateOp::Not, {x});
    }
    SignalId chosen(SignalId select, SignalId high, SignalId low) {
        return select == noBit ? low : merged(GateOp::Or, both(select, high), both(inverse(select), low));
    }
    std::size_t height() const { return std::ranges::max(m_columns, {}, &Bus::size).size(); }

    // −x is ¬x − 1, or else x in every column from there up.
    void addDot(std::size_t weight, SignalId bit, bool isNegative) {
        const bool extends = isNegative && m_plan.products == PartialProducts::SignExtended;
        if (bit == noBit || weight >= m_columns.size()) {
            return;
        }
        for (Bus& column : std::span(m_columns).subspan(weight, extends ? m_columns.size() - weight : 1)) {
            column.push_back(isNegative && !extends ? inverse(bit) : bit);
        }
        for (bool borrows = isNegative && !extends; borrows && weight < m_constant.size(); ++weight) {
            m_constant[weight].flip();
            borrows = m_constant[weight];
        }
    }

    // Each row is 0, a or 2a, negated if the top bit of its three is set.
    void addBoothRows(const Bus& a, const Bus& b) {
        const bool isSigned = m_plan.products == PartialProducts::SignedBooth;
        // Below place 0 the index wraps.
        const auto bitAt = [isSigned](const Bus& bus, std::size_t place) {
            return place < bus.size() ? bus[place] : isSigned && place + 1 != 0 ? bus.back() : noBit;
        };
        for (std::size_t low = 0; low < b.size() + (isSigned ? 0 : 1); low += 2) {
            const SignalId negative = bitAt(b, low + 1);
            const SignalId once = merged(GateOp::Xor, bitAt(b, low), bitAt(b, low - 1));
            const SignalId twice = both(merged(GateOp::Xor, negative, bitAt(b, low)), inverse(once));
            const std::size_t top = a.size() + (isSigned ? 0 : 1);
            for (std::size_t place = 0; place <= top; ++place) {
                const SignalId single = both(once, bitAt(a, place));
                addDot(low + place,
                       merged(GateOp::Xor, merged(GateOp::Or, single, both(twice, bitAt(a, place - 1))), negative),
                       place == top);
            }
            addDot(low, negative, false);
        }
    }

    SumAndCarry addCell(SignalId x, SignalId y, SignalId z) {
        if (m_plan.cell == AdderCell::Gates || z == noBit) {
            return addBits(m_builder, x, y, z);
        }
        if (m_plan.cell == AdderCell::Multiplexers) {
            const SignalId differ = chosen(x, inverse(y), y);
            const SignalId sum = chosen(differ, inverse(z), z);
            return {sum, chosen(differ, z, x)};
        }
        const auto half = [this](SignalId p, SignalId q) {
            const SignalId notBoth = m_builder.gate(GateOp::Nand, {p, q});
            const SignalId first = m_builder.gate(GateOp::Nand, {p, notBoth});
            return SumAndCarry{m_builder.gate(GateOp::Nand, {first, m_builder.gate(GateOp::Nand, {q, notBoth})}),
                               notBoth};
        };
        const SumAndCarry low = half(x, y);
        const SumAndCarry high = half(low.sum, z);
        return {high.sum, m_builder.gate(GateOp::Nand, {low.carry, high.carry})};
    }

    // An array adds one row in a stage, Wallace's tree all that it can, and Dadda's only what it must.
    void addStage() {
        std::size_t goal = 2;
        while (goal * 3 / 2 < height()) {
            goal = goal * 3 / 2;
        }
        BitColumns next(m_columns.size() + 1);
        for (std::size_t weight = 0; weight < m_columns.size(); ++weight) {
            std::span<const SignalId> bits = m_columns[weight];
            const std::size_t own = next[weight].size();
            while (bits.size() > (m_plan.tree == AdderTree::Dadda ? 1 : 2) &&
                   (m_plan.tree != AdderTree::Dadda || bits.size() + next[weight].size() > goal) &&
                   (m_plan.tree != AdderTree::Array || next[weight].size() == own)) {
                const bool isHalf = bits.size() == 2 ||
                                    (m_plan.tree == AdderTree::Dadda && bits.size() + next[weight].size() == goal + 1);
                const SumAndCarry cell = addCell(bits[0], bits[1], isHalf ? noBit : bits[2]);
                next[weight].push_back(cell.sum);
                next[weight + 1].push_back(cell.carry);
                bits = bits.subspan(isHalf ? 2 : 3);
            }
            next[weight].insert(next[weight].end(), bits.begin(), bits.end());
        }
        next.pop_back();
        m_columns = std::move(next);
    }

    // A 4:2 compressor hands one carry sideways, and has no gate for the sum of its first three bits.
    void addCompressors() {
        BitColumns next(m_columns.size() + 1);
        Bus sideways;
        for (std::size_t weight = 0; weight < m_columns.size(); ++weight) {
            Bus taken = std::exchange(sideways, {});
            std::span<const SignalId> bits = m_columns[weight];
            for (; bits.size() >= 4; bits = bits.subspan(4)) {
                const SignalId in = taken.empty() ? noBit : taken.back();
                taken.resize(taken.size() - (in == noBit ? 0 : 1));
                const SignalId low = merged(GateOp::Xor, bits[0], bits[1]);
                const SignalId odd = merged(GateOp::Xor, low, merged(GateOp::Xor, bits[2], bits[3]));
                sideways.push_back(chosen(low, bits[2], bits[0]));
                next[weight].push_back(merged(GateOp::Xor, odd, in));
                next[weight + 1].push_back(chosen(odd, in, bits[3]));
            }
            next[weight].insert(next[weight].end(), bits.begin(), bits.end());
            next[weight].insert(next[weight].end(), taken.begin(), taken.end());
        }
        next.pop_back();
        m_columns = std::move(next);
    }

    // Afterwards each group reaches down to place 0.
    void joinGroups(std::vector<Group>& groups) {
        const auto join = [&](std::size_t high, std::size_t low) {
            const SignalId handed = both(groups[high].propagates, groups[low].generates);
            const SignalId generates = merged(GateOp::Or, groups[high].generates, handed);
            groups[high] = {generates, both(groups[high].propagates, groups[low].propagates)};
        };
        for (std::size_t span = 1; span < groups.size(); span *= 2) {
            for (std::size_t place = groups.size(); place-- > span;) {
                if (m_plan.adder == FinalAdder::KoggeStone ||
                    (m_plan.adder == FinalAdder::BrentKung && (place + 1) % (2 * span) == 0)) {
                    join(place, place - span);
                } else if (m_plan.adder == FinalAdder::Sklansky && (place & span) != 0) {
                    join(place, place / span * span - 1);
                }
            }
        }
        for (std::size_t span = std::bit_floor(groups.size()); span > 0 && m_plan.adder == FinalAdder::BrentKung;
             span /= 2) {
            for (std::size_t place = 3 * span - 1; place < groups.size(); place += 2 * span) {
                join(place, place - span);
            }
        }
    }

    Bus rippled(std::span<const Bus> columns, SignalId& carry) {
        Bus sum;
        for (const Bus& column : columns) {
            Bus bits = column;
            bits.push_back(carry);
            std::erase(bits, noBit);
            bits.resize(3, noBit);
            const SumAndCarry cell = addCell(bits[0], bits[1], bits[2]);
            sum.push_back(cell.sum);
            carry = cell.carry;
        }
        return sum;
    }

    // Each block is added for both values of its carry, which then chooses.
    Bus selectedSum() {
        constexpr std::size_t blockBits = 6;
        Bus sum;
        SignalId carry = noBit;
        for (std::size_t low = 0; low < m_columns.size(); low += blockBits) {
            const std::span<const Bus> block =
                std::span(m_columns).subspan(low, std::min(blockBits, m_columns.size() - low));
            std::array carries{noBit, inverse(noBit)};
            const Bus without = rippled(block, carries[0]);
            const Bus with = rippled(block, carries[1]);
            std::ranges::transform(with, without, std::back_inserter(sum),
                                   [&](SignalId high, SignalId plain) { return chosen(carry, high, plain); });
            carry = chosen(carry, carries[1], carries[0]);
        }
        return sum;
    }

    Bus finalSum() {
        SignalId carry = noBit;
        if (m_plan.adder == FinalAdder::Ripple || m_plan.adder == FinalAdder::CarrySelect) {
            return m_plan.adder == FinalAdder::Ripple ? rippled(m_columns, carry) : selectedSum();
        }
        std::vector<Group> groups;
        Bus sum;
        for (Bus& column : m_columns) {
            column.resize(2, noBit);
            groups.push_back({both(column[0], column[1]), sum.emplace_back(merged(GateOp::Xor, column[0], column[1]))});
        }
        joinGroups(groups);
        for (std::size_t place = 1; place < sum.size(); ++place) {
            sum[place] = merged(GateOp::Xor, sum[place], groups[place - 1].generates);
        }
        return sum;
    }

    CircuitBuilder& m_builder;
    Architecture m_plan;
    BitColumns m_columns;
    std::vector<bool> m_constant; // by weight
};

} // namespace

Bus sumOfProducts(CircuitBuilder& builder, std::span<const Bus> operands, std::size_t width,
                  Architecture architecture) {
    ArithmeticBuilder sum(builder, width, architecture);
    for (; !operands.empty(); operands = operands.subspan(2)) {
        sum.addProduct(operands[0], operands[1]);
    }
    return std::move(sum).finish();
}

} // namespace cutscope
