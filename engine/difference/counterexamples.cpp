#include "engine/difference/counterexamples.h"

#include "engine/difference/samples.h"
#include "engine/logic/truth_table.h"
#include "engine/relaxation/relaxed_pair.h"

#include <bit>
#include <set>

namespace cutscope {

namespace {

// Trying all values of the dropped inputs beats a SAT call while it takes no more gate evaluations than this.
constexpr std::size_t mostEvaluationsTried = 400'000;
constexpr int conflictsForAnInput = 150;

Literal literalOf(const PortPair& input, bool value) {
    return Literal(std::max(input.left, input.right), !value);
}

// Both circuits on equal inputs, with what is proved about them, and a literal for each output that may differ.
// It is not whole if the budget has ended.
struct DifferenceSolver {
    DifferenceSolver(const CircuitPair& pair, const CheckResult& result, Budget& budget)
        : relaxed(pair, SatWorkload::ManyEasyCalls) {
        relaxed.solver().add({relaxed.equalInputs()});
        for (std::size_t index = 0; index < pair.outputs.size() && !budget.exhausted(); ++index) {
            if (result.outputs[index] != Verdict::Equivalent) {
                differs.push_back(relaxed.encodeDifference(pair.outputs[index]));
            }
        }
        relaxed.addLemmas(result.relations);
    }

    RelaxedPair relaxed;
    Clause differs;
};

class ForcingSearch {
public:
    ForcingSearch(const CircuitPair& pair, const CheckResult& result, const Input& counterexample)
        : m_pair(pair), m_result(result),
          m_input(counterexample), m_set{std::vector<bool>(counterexample.size(), true), true} {}

    ForcingSet run(Budget& budget) {
        // Inputs that no differing output reads go without a question.
        std::vector<bool> read(m_pair.netlist.endId(), false);
        for (const SignalId gate : gatesBelowDifference(m_pair, m_input)) {
            std::ranges::for_each(m_pair.netlist.fanins(gate), [&](Literal fanin) { read[fanin.variable()] = true; });
        }
        for (const std::size_t output : differingOutputs(m_pair, replay(m_pair, m_input))) {
            read[m_pair.outputs[output].left] = read[m_pair.outputs[output].right] = true;
        }
        for (std::size_t index = 0; index < m_input.size(); ++index) {
            m_set.matters[index] = read[m_pair.inputs[index].left] || read[m_pair.inputs[index].right];
        }
        for (std::size_t index = 0; index < m_input.size(); ++index) {
            if (m_set.matters[index]) {
                m_set.matters[index] = false;
                const std::optional<bool> forces = stillForces(index, budget);
                m_set.matters[index] = forces != true;
                m_set.minimal = m_set.minimal && forces.has_value();
            }
        }
        return m_set;
    }

private:
    bool someAgree(const std::function<Word(std::size_t)>& droppedWord) const {
        std::size_t dropped = 0;
        const auto wordOf = [&](std::size_t index) {
            return m_set.matters[index] ? maskOf(m_input[index]) : droppedWord(dropped++);
        };
        return differences(m_pair, simulatePair(m_pair, wordOf)) != ~Word{0};
    }

    // The tried input is flipped in all 64. Comparators and carries need the other dropped ones all 0, all 1 or as they
    // were, which random values never are.
    bool someAgreeWithout(std::size_t tried) {
        const auto wordOf = [&](std::size_t index) {
            if (m_set.matters[index] || index == tried) {
                return maskOf(m_input[index] != (index == tried));
            }
            return m_random() << 3 | Word{2} | (m_input[index] ? 4 : 0);
        };
        return differences(m_pair, simulatePair(m_pair, wordOf)) != ~Word{0};
    }

    std::optional<bool> stillForces(std::size_t tried, Budget& budget) {
        if (budget.interrupted()) {
            return std::nullopt;
        }
        if (someAgreeWithout(tried)) {
            return false;
        }
        const auto dropped = static_cast<std::size_t>(std::ranges::count(m_set.matters, false));
        const std::size_t highInputs = dropped - std::min(dropped, tableVariables);
        if (highInputs < 20 && std::size_t{m_pair.netlist.endId()} << highInputs <= mostEvaluationsTried) {
            for (std::size_t high = 0; high < std::size_t{1} << highInputs; ++high) {
                const auto counting = [high](std::size_t place) {
                    return place < tableVariables ? variableTables[place]
                                                  : maskOf((high >> (place - tableVariables) & 1) != 0);
                };
                if (someAgree(counting)) {
                    return false;
                }
            }
            return true;
        }
        return forcesBySat(budget);
    }

    std::optional<bool> forcesBySat(Budget& budget) {
        if (!m_solver) {
            m_solver.emplace(m_pair, m_result, budget);
            std::ranges::for_each(m_solver->differs,
                                  [this](Literal differs) { m_solver->relaxed.solver().add({~differs}); });
        }
        if (budget.exhausted()) {
            return std::nullopt;
        }
        std::vector<Literal> kept;
        for (std::size_t index = 0; index < m_input.size(); ++index) {
            if (m_set.matters[index]) {
                kept.push_back(literalOf(m_pair.inputs[index], m_input[index]));
            }
        }
        SatResult answer = m_solver->relaxed.solve(kept, Inputs::Equal, budget, conflictsForAnInput);
        // The proof often does without many more inputs.
        std::ranges::sort(answer.core);
        for (std::size_t index = 0; answer.unsatisfiable() && index < m_input.size(); ++index) {
            m_set.matters[index] =
                std::ranges::binary_search(answer.core, literalOf(m_pair.inputs[index], m_input[index]));
        }
        return answer.verdict == SatVerdict::Unknown ? std::nullopt : std::optional(answer.unsatisfiable());
    }

    const CircuitPair& m_pair;
    const CheckResult& m_result;
    const Input& m_input;
    ForcingSet m_set;
    Random m_random;
    std::optional<DifferenceSolver> m_solver;
};

} // namespace

std::vector<std::size_t> differingOutputs(const CircuitPair& pair, const std::vector<bool>& values) {
    std::vector<std::size_t> outputs;
    for (std::size_t index = 0; index < pair.outputs.size(); ++index) {
        if (values[pair.outputs[index].left] != values[pair.outputs[index].right]) {
            outputs.push_back(index);
        }
    }
    return outputs;
}

ForcingSet forcingSet(const CircuitPair& pair, const CheckResult& result, const Input& counterexample, Budget& budget) {
    return ForcingSearch(pair, result, counterexample).run(budget);
}

std::vector<Input> counterexamplesBySimulation(const CircuitPair& pair, std::span<const Input> known, std::size_t count,
                                               Budget& budget) {
    constexpr unsigned roundsAtEachDistance = 8;
    const Input centre = known.empty() ? Input(pair.inputs.size()) : known.back();
    std::set<Input> seen(known.begin(), known.end());
    std::vector<Input> found;
    Random random(known.size());
    // Far ones first, which say more that is new.
    const unsigned rounds = roundsAtEachDistance * (std::bit_width(pair.inputs.size()) + 1);
    for (unsigned round = 0; round < rounds && found.size() < count && !budget.interrupted(); ++round) {
        const Sample sample = sampleAround(pair, centre, 1 + round / roundsAtEachDistance, random);
        for (Word bits = differences(pair, sample); bits != 0 && found.size() < count; bits &= bits - 1) {
            if (const auto [input, isNew] = seen.insert(inputIn(pair, sample, std::countr_zero(bits))); isNew) {
                found.push_back(*input);
            }
        }
    }
    return found;
}

std::optional<Input> anotherCounterexample(const CircuitPair& pair, const CheckResult& result,
                                           std::span<const Input> known, Budget& budget) {
    if (const std::vector<Input> found = counterexamplesBySimulation(pair, known, 1, budget); !found.empty()) {
        return found[0];
    }
    DifferenceSolver solver(pair, result, budget);
    if (budget.exhausted()) {
        return std::nullopt;
    }
    solver.relaxed.solver().add(solver.differs);
    for (const Input& input : known) {
        Clause other;
        for (std::size_t index = 0; index < input.size(); ++index) {
            other.push_back(~literalOf(pair.inputs[index], input[index]));
        }
        solver.relaxed.solver().add(other);
    }
    const SatResult answer = solver.relaxed.solve({}, Inputs::Equal, budget);
    const Input input = solver.relaxed.inputOf(answer, Side::Left);
    return answer.satisfiable() && !differingOutputs(pair, replay(pair, input)).empty() ? std::optional(input)
                                                                                        : std::nullopt;
}

} // namespace cutscope
