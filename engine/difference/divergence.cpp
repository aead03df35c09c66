#include "engine/difference/divergence.h"

#include "engine/circuit/lowering.h"
#include "engine/difference/samples.h"
#include "engine/difference/suspects.h"
#include "engine/logic/vector_width.h"
#include "engine/relaxation/formula_text.h"

#include <bit>

namespace cutscope {

namespace {

constexpr std::size_t uniformSamples = 16;
constexpr double nearlyAll = 0.8;
constexpr double often = 0.4;
constexpr std::size_t mostSignalsCompared = 1500;

// The guards that the proved definitions use, with the values that this input gives them.
std::vector<Literal> guardValues(const CheckResult& result, const Sample& sample) {
    const auto guarded = std::ranges::max_element(result.relations, {}, &Relation::guardCount);
    const auto guardedCount =
        std::ranges::count_if(result.relations, [](const Relation& each) { return each.guardCount > 0; });
    // A few guarded definitions are chance, or the bug's own doing.
    const bool typical = 3 * static_cast<std::size_t>(guardedCount) > result.relations.size();
    std::vector<Literal> values;
    for (std::size_t guard = 0; typical && guard < guarded->guardCount; ++guard) {
        if (const SignalId signal = guarded->operands[guard].variable();
            signal != 0 && std::ranges::count(values, signal, &Literal::variable) == 0) {
            values.emplace_back(signal, (sample[signal] & 1) == 0);
        }
    }
    return values;
}

// Along signals that change with it, where there are such, to an output that differs.
std::vector<SignalId> pathToOutput(const CircuitPair& pair, const Sample& sample, SignalId from) {
    const std::array<std::pair<SignalId, Word>, 1> flip{{{from, 1}}};
    const Sample flipped = withFlips(pair, sample, flip);
    std::vector<int> closeness(pair.netlist.endId(), 0); // 1 if it reads the signal, 2 if it also changes with it
    closeness[from] = 2;
    for (SignalId signal = from + 1; signal < pair.endId(pair.side(from)); ++signal) {
        if (std::ranges::any_of(pair.netlist.fanins(signal),
                                [&](Literal in) { return closeness[in.variable()] > 0; })) {
            closeness[signal] = ((flipped[signal] ^ sample[signal]) & 1) != 0 ? 2 : 1;
        }
    }
    std::vector<SignalId> path{0};
    for (const PortPair& output : pair.outputs) {
        if (((sample[output.left] ^ sample[output.right]) & 1) != 0 &&
            closeness[output.on(pair.side(from))] > closeness[path[0]]) {
            path[0] = output.on(pair.side(from));
        }
    }
    while (path[0] != 0 && path.back() != from) {
        path.push_back(std::ranges::max(pair.netlist.fanins(path.back()), {}, [&](Literal in) {
                           return closeness[in.variable()];
                       }).variable());
    }
    return path[0] == 0 ? std::vector{from} : std::vector(path.rbegin(), path.rend());
}

// How often the two take each pair of values, `a` being the high bit of the index.
CUTSCOPE_WIDEST_VECTORS std::array<int, 4> countValues(std::span<const Sample> samples, std::span<const Word> masks,
                                                       Literal a, Literal b) {
    std::array<int, 4> counts{};
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const Word first = valueOf(samples[index], a);
        const Word second = valueOf(samples[index], b);
        for (unsigned values = 0; values < counts.size(); ++values) {
            counts[values] +=
                std::popcount((first ^ maskOf(values < 2)) & (second ^ maskOf(values % 2 == 0)) & masks[index]);
        }
    }
    return counts;
}

class DivergenceSearch {
public:
    DivergenceSearch(const CircuitPair& pair, const CheckResult& result, const Input& counterexample, Budget& budget)
        : m_pair(pair), m_cuts(*result.cuts), m_budget(budget) {
        std::vector<Input> failing{counterexample};
        std::ranges::move(counterexamplesBySimulation(pair, failing, 63, budget), std::back_inserter(failing));
        m_samples.push_back(sampleOf(pair, failing));
        m_under = guardValues(result, m_samples[0]);
        Random random;
        while (m_samples.size() <= uniformSamples && !budget.interrupted()) {
            m_samples.push_back(sampleAround(pair, counterexample, 1, random));
        }
        for (const Sample& sample : m_samples) {
            Word& mask = m_masks.emplace_back(~Word{0});
            std::ranges::for_each(m_under, [&](Literal value) { mask &= valueOf(sample, value); });
        }
        const std::vector<bool> matched = haveEquals(pair, m_samples, m_masks);
        std::vector<SignalId> gates = gatesBelowDifference(pair, counterexample);
        std::erase_if(gates, [&](SignalId gate) { return matched[gate]; });
        std::ranges::stable_sort(gates, {}, [this](SignalId gate) { return m_cuts.level(gate); });
        for (const SignalId gate : gates) {
            std::vector<SignalId>& side = m_unmatched[pair.side(gate) == Side::Left ? 0 : 1];
            side.resize(std::min(side.size() + 1, mostSignalsCompared), gate);
        }
    }

    std::optional<Divergence> run() {
        for (const PortPair& output : m_pair.outputs) {
            if (((m_samples[0][output.left] ^ m_samples[0][output.right]) & 1) != 0) {
                consider(output.left, Literal(output.right));
            }
        }
        for (std::size_t index = 0; m_best && index < m_unmatched[0].size() && !m_budget.interrupted(); ++index) {
            const SignalId left = m_unmatched[0][index];
            for (const SignalId right : m_unmatched[1]) {
                // A relation that some counterexamples satisfy is not what goes wrong.
                const Word apart = (m_samples[0][left] ^ m_samples[0][right]) & m_masks[0];
                if (apart == 0 || apart == m_masks[0]) {
                    consider(left, Literal(right, apart == 0));
                }
            }
        }
        if (m_budget.interrupted()) {
            return std::nullopt;
        }
        if (m_best) {
            m_best->under = m_under;
            m_best->leftPath = pathToOutput(m_pair, m_samples[0], m_best->left);
            m_best->rightPath = pathToOutput(m_pair, m_samples[0], m_best->right.variable());
        }
        return m_best;
    }

private:
    void consider(SignalId left, Literal right) {
        const std::array<int, 4> counts =
            countValues(std::span(m_samples).subspan(1), std::span(m_masks).subspan(1), Literal(left), right);
        const int disagreeing = counts[1] + counts[2];
        const double agreement = 1 - disagreeing / std::max(1.0, 1.0 * disagreeing + counts[0] + counts[3]);
        const bool sameName = m_pair.netlist.name(left) == m_pair.netlist.name(right.variable()) && !right.negated();
        // Two signals that are mostly 0 agree without being related.
        const bool related = sameName || 2 * std::min(counts[0], counts[3]) >= std::max(disagreeing, 4);
        const int grade = !related ? 0 : agreement >= nearlyAll ? 2 : agreement >= often ? 1 : 0;
        const CutIndex cut = std::max(m_cuts.level(left), m_cuts.level(right.variable()));
        const std::tuple rank(grade, grade > 0 ? -cut : cut, sameName, agreement);
        if (!m_best || (rank > m_bestRank && grade > 0)) {
            m_best = {cut, left, right, {}, agreement, {}, {}};
            m_bestRank = rank;
        }
    }

    const CircuitPair& m_pair;
    const Cuts& m_cuts;
    Budget& m_budget;
    std::vector<Sample> m_samples; // the counterexamples first, and in its lowest bit the given one
    std::vector<Word> m_masks;     // where the guards have their values
    std::vector<Literal> m_under;
    std::array<std::vector<SignalId>, 2> m_unmatched;
    std::optional<Divergence> m_best;
    std::tuple<int, CutIndex, bool, double> m_bestRank;
};

} // namespace

std::optional<Divergence> firstDivergence(const CircuitPair& pair, const CheckResult& result,
                                          const Input& counterexample, Budget& budget) {
    return DivergenceSearch(pair, result, counterexample, budget).run();
}

std::string describeDivergence(const CircuitPair& pair, const Divergence& divergence) {
    std::string where;
    for (const Literal value : divergence.under) {
        where += (where.empty() ? " with " : " and ") + signalText(pair, value.variable()) +
                 (value.negated() ? " = 0" : " = 1");
    }
    const int percent = static_cast<int>(100 * divergence.agreement);
    const SignalId end = divergence.leftPath.back();
    const auto output = std::ranges::find(pair.outputs, end, &PortPair::left);
    const std::string how = divergence.agreement == 0 ? " fails on this input and on all simulated ones" + where
                                                      : " holds on " +
                                                            (percent == 100 ? "all"
                                                             : percent == 0 ? "under 1 % of"
                                                                            : std::to_string(percent) + " % of") +
                                                            " simulated inputs" + where + " but fails on this one";
    return "At cut " + std::to_string(divergence.cut) + ", " +
           joined(relationText(pair, Relation::equality(divergence.left, divergence.right))) + how +
           (output != pair.outputs.end() ? ", and that reaches the output " + output->name + "." : ".");
}

bool differsAtOrBelow(const CircuitPair& pair, const CheckResult& result, std::span<const SignalId> roots,
                      Budget& budget) {
    const std::optional<Divergence> divergence = firstDivergence(pair, result, result.counterexample, budget);
    if (!divergence) {
        return false;
    }
    std::vector<SignalId> places{divergence->left, divergence->right.variable()};
    for (const Suspect& suspect : findSuspects(pair, std::span(&result.counterexample, 1), budget).ranked) {
        if (suspect.fitsItsFanins) {
            places.push_back(suspect.gate);
        }
    }
    const std::vector<SignalId> cone = coneOf(pair.netlist, roots);
    return std::ranges::any_of(places, [&](SignalId place) { return std::ranges::binary_search(cone, place); });
}

} // namespace cutscope
