#include "tests/support/induction_checker.h"

#include "tests/support/drat_checker.h"

#include <array>
#include <map>
#include <set>
#include <sstream>
#include <stdexcept>
#include <vector>

namespace cutscope {

namespace {

// Literals are AIGER's, and each that a node reads or equals is an earlier node's.
struct StatedMachine {
    explicit StatedMachine(const std::string& text) {
        std::istringstream in(text);
        const auto number = [&in](std::size_t end) {
            std::size_t value = 0;
            if (!(in >> value) || value >= end) {
                throw std::runtime_error("the machine has a number that is missing or out of range");
            }
            return value;
        };
        const auto expectNode = [&](std::size_t node) {
            if (number(2 * node + 1) != 2 * node) {
                throw std::runtime_error("the nodes are out of order");
            }
        };
        std::string word;
        in >> word;
        end = number(text.size()) + 1;
        inputs = number(end);
        latches.resize(number(end));
        outputs.resize(number(text.size()));
        gates.resize(number(end));
        if (word != "aag" || 1 + inputs + latches.size() + gates.size() != end) {
            throw std::runtime_error("the header is wrong");
        }
        std::size_t node = 1;
        for (; node <= inputs; ++node) {
            expectNode(node);
        }
        for (auto& latch : latches) {
            expectNode(node);
            latch = {number(2 * end), number(2 * node++ + 1)};
        }
        for (std::size_t& output : outputs) {
            output = number(2 * end);
        }
        for (auto& gate : gates) {
            expectNode(node);
            gate = {number(2 * node), number(2 * node)};
            ++node;
        }
        while (in >> word) {
            if (word == "depth" || word == "reset-cycles") {
                (word == "depth" ? depth : resetCycles) = number(1'000'000);
            } else if (word == "reset") {
                const std::size_t literal = number(2 * inputs + 2);
                held[literal / 2] = literal % 2 == 0;
            } else if (word == "equal") {
                const std::size_t own = number(2 * end) / 2;
                equals[own] = number(2 * own);
            }
        }
        if (depth == 0) {
            throw std::runtime_error("the induction has no depth");
        }
    }

    std::size_t end = 0;
    std::size_t inputs = 0;
    std::vector<std::array<std::size_t, 2>> latches; // next, start
    std::vector<std::size_t> outputs;
    std::vector<std::array<std::size_t, 2>> gates;
    std::size_t depth = 0;
    std::size_t resetCycles = 0;
    std::map<std::size_t, bool> held;
    std::map<std::size_t, std::size_t> equals;
};

class InductionFormula {
public:
    explicit InductionFormula(const StatedMachine& machine) : m_machine(machine) {
        clause({-zero});
        unroll(false);
        unroll(true);
        std::set<int> some;
        for (const auto& [a, b] : m_questions) {
            const int differs = ++m_variables;
            clause({-differs, a, b});
            clause({-differs, -a, -b});
            clause({differs, -a, b});
            clause({differs, a, -b});
            some.insert(differs);
        }
        clause(some);
    }

    std::string dimacs() const {
        return "p cnf " + std::to_string(m_variables) + " " + std::to_string(m_count) + "\n" + m_text;
    }

private:
    static constexpr int zero = 1;
    static int read(const std::vector<int>& frame, std::size_t literal) {
        return literal % 2 == 0 ? frame[literal / 2] : -frame[literal / 2];
    }

    void clause(const std::set<int>& literals) {
        for (const int literal : literals) {
            m_text += std::to_string(literal) + " ";
        }
        m_text += "0\n";
        ++m_count;
    }

    int conjunction(const std::vector<int>& parts) {
        std::set<int> all{++m_variables};
        for (const int part : parts) {
            clause({-m_variables, part});
            all.insert(-part);
        }
        clause(all);
        return m_variables;
    }

    int ownValue(std::size_t node, bool isStep, std::size_t frame, const std::vector<int>& before,
                 const std::vector<int>& now) {
        if (node <= m_machine.inputs) {
            const bool isHeld = !isStep && frame < m_machine.resetCycles && m_machine.held.contains(node);
            return !isHeld ? ++m_variables : m_machine.held.at(node) ? -zero : zero;
        }
        const std::size_t place = node - m_machine.inputs - 1;
        if (place >= m_machine.latches.size()) {
            const auto [a, b] = m_machine.gates[place - m_machine.latches.size()];
            return conjunction({read(now, a), read(now, b)});
        }
        const auto [next, start] = m_machine.latches[place];
        return frame > 0 ? read(before, next) : isStep || start == 2 * node ? ++m_variables : read(now, start);
    }

    void unroll(bool isStep) {
        const std::size_t firstAsked = isStep ? m_machine.depth : m_machine.resetCycles;
        int assumed = -zero;
        const auto ask = [&](int a, int b) {
            m_questions.push_back({conjunction({a, assumed}), conjunction({b, assumed})});
        };
        std::vector<int> now(m_machine.end, zero);
        for (std::size_t frame = 0; frame < firstAsked + (isStep ? 1 : m_machine.depth); ++frame) {
            const std::vector<int> before = now;
            for (std::size_t node = 1; node < m_machine.end; ++node) {
                const int own = ownValue(node, isStep, frame, before, now);
                now[node] = (isStep || frame >= firstAsked) && m_machine.equals.contains(node)
                                ? read(now, m_machine.equals.at(node))
                                : own;
                if (now[node] != own && frame >= firstAsked) {
                    ask(own, now[node]);
                } else if (now[node] != own && (frame > 0 || node > m_machine.inputs + m_machine.latches.size())) {
                    assumed = conjunction({assumed, -conjunction({own, -now[node]}), -conjunction({-own, now[node]})});
                }
            }
            for (std::size_t output = 0; frame >= firstAsked && output < m_machine.outputs.size(); ++output) {
                ask(read(now, m_machine.outputs[output]), zero);
            }
        }
    }

    const StatedMachine& m_machine;
    int m_variables = zero;
    std::size_t m_count = 0;
    std::string m_text;
    std::vector<std::array<int, 2>> m_questions;
};

} // namespace

std::string faultInInduction(const std::string& machine, std::string_view drat) {
    try {
        return faultInRefutation(InductionFormula(StatedMachine(machine)).dimacs(), drat);
    } catch (const std::runtime_error& error) {
        return error.what();
    }
}

} // namespace cutscope
