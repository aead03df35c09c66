#include "engine/methods/examples.h"

#include "engine/circuit/patterns.h"

#include <algorithm>
#include <bit>
#include <stdexcept>
#include <utility>

namespace cutscope {

namespace {

using Nets = std::vector<std::string>;

struct BenchLines {
    std::string text;
    std::string newGates; // their names, since this was last cleared
    std::size_t count = 0;

    std::string gate(const std::string& op, const Nets& fanins, std::string name = {}) {
        name = name.empty() ? "n" + std::to_string(count++) : name;
        text += name + " = " + op;
        for (const std::string& fanin : fanins) {
            text += (&fanin == fanins.data() ? "(" : ", ") + fanin;
        }
        text += ")\n";
        newGates += " " + name;
        return name;
    }
    std::string port(const char* kind, const std::string& name) {
        text += kind + ("(" + name) + ")\n";
        return name;
    }
    // 1 when the bits spell the value.
    std::string decode(const Nets& bits, std::uint64_t value) {
        Nets factors;
        for (const std::string& bit : bits) {
            factors.push_back((value >> factors.size() & 1) != 0 ? bit : gate("NOT", {bit}));
        }
        while (factors.size() > 2) {
            factors.push_back(gate("AND", {factors[0], factors[1]}));
            factors.erase(factors.begin(), factors.begin() + 2);
        }
        return gate("AND", factors);
    }
    Nets choose(const std::string& select, const Nets& high, const Nets& low) {
        const std::string unselected = gate("NOT", {select});
        Nets bits;
        for (const std::string& bit : high) {
            bits.push_back(gate("OR", {gate("AND", {select, bit}), gate("AND", {unselected, low[bits.size()]})}));
        }
        return bits;
    }
    // Adds `carry`, or subtracts it while `down` is 1.
    Nets stepped(const Nets& number, std::string carry, const std::string& down = {}) {
        Nets bits;
        for (const std::string& bit : number) {
            bits.push_back(gate("XOR", {bit, carry}));
            carry = bits.size() == number.size() ? carry
                                                 : gate("AND", {down.empty() ? bit : gate("XOR", {bit, down}), carry});
        }
        return bits;
    }
};

void requireRange(const std::string& what, int value, int least, int most) {
    if (value < least || value > most) {
        throw std::invalid_argument("choose from " + std::to_string(least) + " to " + std::to_string(most) + " " +
                                    what + ", not " + std::to_string(value));
    }
}

Nets busNamed(const std::string& name, std::size_t width) {
    Nets bits;
    while (bits.size() < width) {
        bits.push_back(name + "[" + std::to_string(bits.size()) + "]");
    }
    return bits;
}

// Entry a + 4b is the value for a and b. Each row and column has every value, so no block loses its inputs.
std::array<unsigned, 16> randomLatinSquare(Random& random) {
    std::array<std::array<unsigned, 4>, 3> orders{};
    for (auto& order : orders) {
        for (unsigned value = 0; value < 4; ++value) {
            order[value] = value;
            std::swap(order[value], order[random() % (value + 1)]);
        }
    }
    std::array<unsigned, 16> table{};
    for (unsigned row = 0; row < 16; ++row) {
        table[row] = orders[2][(orders[0][row % 4] + orders[1][row / 4]) % 4];
    }
    return table;
}

Nets binaryBlock(BenchLines& lines, std::array<unsigned, 16> table, const Nets& a, const Nets& b, const Nets& names) {
    const Nets inputs{a[0], a[1], b[0], b[1]};
    // The Möbius transform gives the coefficients of both bits' polynomials.
    for (unsigned bit = 1; bit < 16; bit *= 2) {
        for (unsigned row = 0; row < 16; ++row) {
            table[row] ^= (row & bit) != 0 ? table[row ^ bit] : 0;
        }
    }
    std::array<Nets, 2> terms;
    for (unsigned row = 1; row < 16; ++row) {
        Nets factors;
        for (unsigned bit = 0; bit < 4 && table[row] != 0; ++bit) {
            factors.resize(factors.size() + (row >> bit & 1), inputs[bit]);
        }
        const std::string product = factors.size() > 1 ? lines.gate("AND", factors) : factors.empty() ? "" : factors[0];
        for (unsigned bit = 0; bit < 2; ++bit) {
            terms[bit].resize(terms[bit].size() + (table[row] >> bit & 1), product);
        }
    }
    // Some readers of BENCH take no wider parity.
    for (Nets& sum : terms) {
        for (; sum.size() > 2; sum.pop_back()) {
            sum[sum.size() - 2] = lines.gate("XOR", {sum[sum.size() - 2], sum.back()});
        }
    }
    return {lines.gate((table[0] & 1) != 0 ? "XNOR" : "XOR", terms[0], names[0]),
            lines.gate((table[0] & 2) != 0 ? "XNOR" : "XOR", terms[1], names[1])};
}

// A port is in binary. Any other variable has a wire for each value but 0.
Nets oneHotBlock(BenchLines& lines, const std::array<unsigned, 16>& table, const Nets& a, const Nets& b,
                 const Nets& names) {
    const auto values = [&](const Nets& code) {
        if (code.size() == 3) {
            return Nets{lines.gate("NOR", code), code[0], code[1], code[2]};
        }
        const Nets negated{lines.gate("NOT", {code[0]}), lines.gate("NOT", {code[1]})};
        return Nets{lines.gate("AND", negated), lines.gate("AND", {code[0], negated[1]}),
                    lines.gate("AND", {negated[0], code[1]}), lines.gate("AND", code)};
    };
    const Nets first = values(a);
    const Nets second = values(b);
    std::vector<Nets> terms(names.size());
    for (unsigned row = 0; row < 16; ++row) {
        const std::string product = table[row] == 0 ? "" : lines.gate("AND", {first[row % 4], second[row / 4]});
        for (unsigned bit = 0; bit < names.size(); ++bit) {
            if (names.size() == 3 ? table[row] == bit + 1 : (table[row] >> bit & 1) != 0) {
                terms[bit].push_back(product);
            }
        }
    }
    for (std::size_t bit = 0; bit < names.size(); ++bit) {
        lines.gate("OR", terms[bit], names[bit]);
    }
    return names;
}

std::string fifoText(std::size_t elements, std::size_t bits, bool hasBug) {
    constexpr std::uint64_t lostValue = 0x5eed'1e55'c0ff'ee46;
    BenchLines lines;
    const std::string write = lines.port("INPUT", "write");
    const std::string read = lines.port("INPUT", "read");
    const Nets in = busNamed("in", bits);
    Nets out = busNamed("out", bits);
    for (std::size_t bit = 0; bit < bits; ++bit) {
        lines.port("INPUT", in[bit]);
        lines.port("OUTPUT", out[bit]);
    }
    const auto latch = [&](const Nets& state, const Nets& next) {
        for (std::size_t bit = 0; bit < state.size(); ++bit) {
            lines.gate("DFF", {next[bit]}, state[bit]);
        }
    };
    const Nets size = busNamed("size", std::bit_width(elements));
    const Nets tail = busNamed("tail", size.size() - 1);
    const Nets head = busNamed("head", size.size() - 1);
    Nets conditions{write, lines.gate("NOT", {size.back()}, "has_room")};
    if (hasBug) {
        conditions.push_back(lines.gate("NOT", {lines.decode(in, lostValue)}, "bug"));
    }
    const std::string writes = lines.gate("AND", conditions, "writes");
    const std::string reads = lines.gate("AND", {read, lines.gate("OR", size, "has_data")}, "reads");
    latch(tail, lines.stepped(tail, writes));
    latch(head, lines.stepped(head, reads));
    latch(size, lines.stepped(size, lines.gate("XOR", {writes, reads}), reads));
    std::vector<Nets> ways;
    for (std::size_t element = 0; element < elements; ++element) {
        ways.push_back(busNamed("data" + std::to_string(element), bits));
        latch(ways.back(), lines.choose(lines.gate("AND", {writes, lines.decode(tail, element)}), in, ways.back()));
    }
    for (const std::string& select : head) {
        for (std::size_t way = 0; 2 * way < ways.size(); ++way) {
            ways[way] = lines.choose(select, ways[2 * way + 1], ways[2 * way]);
        }
        ways.resize(ways.size() / 2);
    }
    latch(out, lines.choose(reads, ways[0], out));
    return lines.text;
}

} // namespace

GeneratedTexts generateBlocks(int count) {
    requireRange("blocks", count, 1, 100'000);
    const auto blocks = static_cast<std::size_t>(count);
    const std::size_t inputs = std::clamp<std::size_t>(blocks / 2 + 1, 2, 16);
    Random random;
    BenchLines left;
    BenchLines right;
    std::vector<std::array<Nets, 2>> codes;
    std::string partition;
    for (std::size_t variable = 0; variable < inputs + blocks; ++variable) {
        const bool isInput = variable < inputs;
        const bool isPort = isInput || variable >= blocks;
        const std::string name = (isInput ? "x" : isPort ? "z" : "v") + std::to_string(variable);
        codes.push_back({busNamed(name, 2), busNamed(name, isPort ? 2 : 3)});
        for (const std::string& bit : isPort ? codes.back()[0] : Nets()) {
            left.port(isInput ? "INPUT" : "OUTPUT", right.port(isInput ? "INPUT" : "OUTPUT", bit));
        }
        if (!isInput) {
            const std::array<unsigned, 16> table = randomLatinSquare(random);
            const auto& a = codes[variable - inputs];
            const auto& b = codes[variable - 1 - random() % (inputs - 1)];
            binaryBlock(left, table, a[0], b[0], codes.back()[0]);
            oneHotBlock(right, table, a[1], b[1], codes.back()[1]);
            partition += "block " + name + "\nleft" + std::exchange(left.newGates, {}) + "\nright" +
                         std::exchange(right.newGates, {}) + "\n";
        }
    }
    return {left.text, right.text, partition};
}

GeneratedTexts generateFifo(int elements, int bits) {
    requireRange("elements", elements, 2, 1024);
    requireRange("bits", bits, 2, 64);
    if (!std::has_single_bit(static_cast<unsigned>(elements))) {
        throw std::invalid_argument("the number of elements must be a power of two, such as 8");
    }
    return {fifoText(elements, bits, false), fifoText(elements, bits, true), {}};
}

} // namespace cutscope
