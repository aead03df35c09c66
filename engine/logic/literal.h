#pragma once

#include <compare>
#include <cstdint>
#include <cstdlib>
#include <vector>

namespace cutscope {

// Variables count from 1, as in DIMACS. Variable 0 is the constant false.
using Variable = std::uint32_t;

// A variable or its negation. The tag keeps the literals of formulas apart from the edges of graphs.
template <typename Tag>
class BasicLiteral {
public:
    constexpr BasicLiteral() = default;
    constexpr explicit BasicLiteral(Variable variable, bool negated = false)
        : m_code(variable * 2 + (negated ? 1 : 0)) {}

    static constexpr BasicLiteral constant(bool value) { return BasicLiteral(0, value); }
    static constexpr BasicLiteral fromCode(std::uint32_t code) { return BasicLiteral(code / 2, code % 2 != 0); }
    static BasicLiteral fromDimacs(int number) {
        return BasicLiteral(static_cast<Variable>(std::abs(number)), number < 0);
    }

    constexpr Variable variable() const { return m_code / 2; }
    constexpr bool negated() const { return m_code % 2 != 0; }
    constexpr bool isConstant() const { return m_code < 2; }
    // Dense, so that it can index an array: a literal and its negation are neighbours.
    constexpr std::uint32_t code() const { return m_code; }
    constexpr int toDimacs() const { return static_cast<int>(variable()) * (negated() ? -1 : 1); }

    constexpr BasicLiteral operator~() const { return fromCode(m_code ^ 1U); }
    constexpr BasicLiteral operator^(bool negate) const { return fromCode(m_code ^ (negate ? 1U : 0U)); }
    constexpr auto operator<=>(const BasicLiteral&) const = default; // NOLINT(modernize-use-nullptr): false report

private:
    std::uint32_t m_code = 0;
};

using Literal = BasicLiteral<struct FormulaTag>;
using Clause = std::vector<Literal>;
using Cnf = std::vector<Clause>;

} // namespace cutscope
