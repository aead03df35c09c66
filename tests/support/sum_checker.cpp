#include "tests/support/sum_checker.h"

#include "tests/support/clause_checker.h"

#include <array>
#include <gmpxx.h>
#include <set>
#include <sstream>
#include <stdexcept>

namespace cutscope {

namespace {

class SumChecker {
public:
    explicit SumChecker(std::string_view dimacs) : m_clauses(dimacs) {}

    bool isRefuted() const { return m_clauses.isRefuted(); }

    // Throws std::exception for a line that does not follow.
    void take(std::string_view line) {
        std::istringstream in{std::string(line)};
        std::string word;
        in >> word;
        if (word == "and") {
            define(listIn(in));
        } else if (word == "sum") {
            open(listIn(in));
        } else if (word == "step") {
            step(in);
        } else if (word == "end") {
            close();
        } else if (word == "d") {
            m_clauses.remove(listIn(in));
        } else {
            require(m_clauses.isImplied(checked(numbersOf(line))), "the clause does not follow by propagation");
            m_clauses.add(numbersOf(line));
        }
    }

private:
    using Polynomial = std::map<std::set<int>, mpz_class>;

    static void require(bool holds, const char* fault) {
        if (!holds) {
            throw std::runtime_error(fault);
        }
    }

    static Numbers listIn(std::istream& in) {
        Numbers numbers;
        for (int number = 0; in >> number && number != 0;) {
            numbers.push_back(number);
        }
        require(!in.fail(), "a list has no end");
        return numbers;
    }

    Numbers checked(Numbers literals) const {
        require(std::ranges::all_of(
                    literals,
                    [this](int each) { return each > -m_clauses.endVariable() && each < m_clauses.endVariable(); }),
                "a variable is not defined");
        return literals;
    }

    std::set<int> variablesIn(std::istream& in) const {
        const Numbers variables = checked(listIn(in));
        require(std::ranges::all_of(variables, [](int each) { return each > 0; }), "a variable is negated");
        return {variables.begin(), variables.end()};
    }

    void define(const Numbers& gate) {
        require(gate.size() == 3 && gate[0] == m_clauses.endVariable(), "the gate is not the next variable");
        checked({gate[1], gate[2]});
        m_gates[gate[0]] = {gate[1], gate[2]};
        m_clauses.add({gate[0], -gate[1], -gate[2]});
        m_clauses.add({-gate[0], gate[1]});
        m_clauses.add({-gate[0], gate[2]});
    }

    void add(const std::set<int>& product, const mpz_class& weight) {
        mpz_class& total = m_sum[product];
        total = (total + weight) % m_modulus;
        if (total == 0) {
            m_sum.erase(product);
        }
    }

    void open(const Numbers& bits) {
        require(bits.size() % 2 == 0, "a bit has no partner");
        m_bits = checked(bits);
        m_modulus = mpz_class(1) << bits.size() / 2;
        m_sum.clear();
        for (std::size_t at = 0; at < bits.size(); ++at) {
            const mpz_class weight = (at % 2 == 0 ? 1 : -1) * (mpz_class(1) << at / 2);
            add({}, bits[at] < 0 ? weight : 0);
            add({std::abs(bits[at])}, bits[at] < 0 ? -weight : weight);
        }
    }

    bool valueOf(int literal, std::map<int, bool>& values) const {
        constexpr std::size_t mostGates = 1'000;
        if (const int variable = std::abs(literal); !values.contains(variable)) {
            require(m_gates.contains(variable) && values.size() < mostGates, "the leaves do not decide a term");
            values[variable] = false;
            const bool first = valueOf(m_gates.at(variable)[0], values);
            values[variable] = valueOf(m_gates.at(variable)[1], values) && first;
        }
        return values[std::abs(literal)] != (literal < 0);
    }

    // With no leaves, the clauses must rule out all values of the identity's own variables on which it is not 0.
    void verify(const Polynomial& identity, std::set<int> leaves) {
        constexpr std::size_t mostLeaves = 12;
        const bool isByClauses = leaves.empty();
        for (const auto& [product, weight] : isByClauses ? identity : Polynomial()) {
            leaves.insert(product.begin(), product.end());
        }
        require(leaves.size() <= mostLeaves, "there are too many leaves");
        for (unsigned row = 0; row < 1U << leaves.size(); ++row) {
            std::map<int, bool> values;
            Numbers elsewhere;
            for (const int leaf : leaves) {
                values[leaf] = (row >> elsewhere.size() & 1) != 0;
                elsewhere.push_back(values[leaf] ? -leaf : leaf);
            }
            mpz_class total;
            for (const auto& [product, weight] : identity) {
                total += std::ranges::all_of(product, [&](int each) { return valueOf(each, values); }) ? weight : 0;
            }
            require(total % m_modulus == 0 || (isByClauses && m_clauses.isImplied(elsewhere)), "the identity is not 0");
        }
    }

    void step(std::istream& in) {
        const std::set<int> factor = variablesIn(in);
        const std::set<int> leaves = variablesIn(in);
        Polynomial identity;
        for (std::string weight; in >> weight;) {
            identity[variablesIn(in)] += mpz_class(weight, 10);
        }
        verify(identity, leaves);
        for (const auto& [own, weight] : identity) {
            std::set<int> product = own;
            product.insert(factor.begin(), factor.end());
            add(product, -weight);
        }
    }

    // Two words of n bits whose difference is 0 modulo 2 to the n are equal.
    void close() {
        require(m_sum.empty(), "the sum has not come to 0");
        for (std::size_t at = 0; at < m_bits.size(); at += 2) {
            m_clauses.add({m_bits[at], -m_bits[at + 1]});
            m_clauses.add({-m_bits[at], m_bits[at + 1]});
        }
    }

    DratChecker m_clauses;
    std::map<int, std::array<int, 2>> m_gates;
    Numbers m_bits;
    mpz_class m_modulus = 1;
    Polynomial m_sum;
};

} // namespace

std::string faultInSums(std::string_view dimacs, std::string_view certificate) {
    SumChecker checker(dimacs);
    for (std::size_t number = 1; !certificate.empty() && !checker.isRefuted(); ++number) {
        try {
            checker.take(nextLine(certificate));
        } catch (const std::exception& error) {
            return "line " + std::to_string(number) + ": " + error.what();
        }
    }
    return checker.isRefuted() ? "" : "the certificate ends before the formula is refuted";
}

} // namespace cutscope
