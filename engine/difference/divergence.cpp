#include "engine/difference/divergence.h"

#include "engine/circuit/lowering.h"
#include "engine/difference/agreement.h"
#include "engine/difference/samples.h"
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
    DivergenceSearch(const CircuitPair& pair, const CheckResult& result, const Input& counterexample, Budget& budget,
                     std::span<const SignalId> causes)
        : m_pair(pair), m_cuts(*result.cuts), m_budget(budget), m_below(gatesBelowDifference(pair, counterexample)) {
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
        std::vector<SignalId> gates = m_below;
        const std::vector<bool> follows = fanoutOf(pair.netlist, causes);
        std::erase_if(gates, [&](SignalId gate) {
            return matched[gate] || (!causes.empty() && pair.side(gate) == pair.side(causes[0]) && !follows[gate]);
        });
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
        considerNamesakes();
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
            const Input input = inputIn(m_pair, m_samples[0], 0);
            const std::vector<std::size_t> outputs = differingOutputs(m_pair, replay(m_pair, input));
            m_best->leftPath = pathToOutput(m_pair, input, m_best->left, outputs);
            m_best->rightPath = pathToOutput(m_pair, input, m_best->right.variable(), outputs);
        }
        return m_best;
    }

private:
    // A namesake that always has the opposite value is a tool's inversion, and no hint.
    void considerNamesakes() {
        for (const Namesakes& both : m_best && !m_budget.interrupted() ? namesakes(m_pair) : std::vector<Namesakes>()) {
            const auto isOutput = [&](const PortPair& output) { return output.name == both.name; };
            const auto agreesSometimes = [&](const Sample& sample) {
                return sample[both.left] != valueOf(sample, ~both.right);
            };
            if (((m_samples[0][both.left] ^ valueOf(m_samples[0], both.right)) & 1) != 0 &&
                std::ranges::binary_search(m_below, both.left) &&
                std::ranges::binary_search(m_below, both.right.variable()) &&
                std::ranges::none_of(m_pair.outputs, isOutput) && std::ranges::any_of(m_samples, agreesSometimes)) {
                consider(both.left, both.right, both.name);
            }
        }
    }

    void consider(SignalId left, Literal right, const std::string& name = {}) {
        const std::array<int, 4> counts =
            countValues(std::span(m_samples).subspan(1), std::span(m_masks).subspan(1), Literal(left), right);
        const int disagreeing = counts[1] + counts[2];
        const double agreement = 1 - disagreeing / std::max(1.0, 1.0 * disagreeing + counts[0] + counts[3]);
        const bool sameName = m_pair.netlist.name(left) == m_pair.netlist.name(right.variable()) && !right.negated();
        // Two signals that are mostly 0 agree without being related.
        const bool related = sameName || 2 * std::min(counts[0], counts[3]) >= std::max(disagreeing, 4);
        const int grade = !name.empty() ? 3 : !related ? 0 : agreement >= nearlyAll ? 2 : agreement >= often ? 1 : 0;
        const CutIndex cut = std::max(m_cuts.level(left), m_cuts.level(right.variable()));
        const std::tuple rank(grade, grade > 0 ? -cut : cut, sameName, agreement);
        if (!m_best || (rank > m_bestRank && grade > 0)) {
            m_best = {cut, left, right, {}, agreement, {}, {}, name};
            m_bestRank = rank;
        }
    }

    const CircuitPair& m_pair;
    const Cuts& m_cuts;
    Budget& m_budget;
    std::vector<SignalId> m_below;
    std::vector<Sample> m_samples; // the counterexamples first, and in its lowest bit the given one
    std::vector<Word> m_masks;     // where the guards have their values
    std::vector<Literal> m_under;
    std::array<std::vector<SignalId>, 2> m_unmatched;
    std::optional<Divergence> m_best;
    std::tuple<int, CutIndex, bool, double> m_bestRank;
};

} // namespace

std::optional<Divergence> firstDivergence(const CircuitPair& pair, const CheckResult& result,
                                          const Input& counterexample, Budget& budget,
                                          std::span<const SignalId> causes) {
    return DivergenceSearch(pair, result, counterexample, budget, causes).run();
}

std::string describeDivergence(const CircuitPair& pair, const Divergence& divergence) {
    std::string where;
    for (const Literal value : divergence.under) {
        where += (where.empty() ? " with " : " and ") + signalText(pair, value.variable()) +
                 (value.negated() ? " = 0" : " = 1");
    }
    const int percent = static_cast<int>(100 * divergence.agreement);
    const SignalId end = divergence.leftPath.empty() ? 0 : divergence.leftPath.back();
    const auto output = std::ranges::find(pair.outputs, end, &PortPair::left);
    const std::string how = divergence.agreement == 0 ? " fails on this input and on all simulated ones" + where
                                                      : " holds on " +
                                                            (percent == 100 ? "all"
                                                             : percent == 0 ? "under 1 % of"
                                                                            : std::to_string(percent) + " % of") +
                                                            " simulated inputs" + where + " but fails on this one";
    return "At cut " + std::to_string(divergence.cut) + ", " +
           (divergence.sharedName.empty()
                ? joined(relationText(pair, Relation::equality(divergence.left, divergence.right)))
                : divergence.sharedName + "′ ≡ " + divergence.sharedName + "″") +
           how + (output != pair.outputs.end() ? ", and that reaches the output " + output->name + "." : ".");
}

std::vector<SignalId> pathToOutput(const CircuitPair& pair, const Input& input, SignalId from,
                                   std::span<const std::size_t> outputs) {
    const Sample sample = sampleOf(pair, std::span(&input, 1));
    const std::array<std::pair<SignalId, Word>, 1> flip{{{from, 1}}};
    const Sample flipped = withFlips(pair, sample, flip);
    const Side side = pair.side(from);
    // The shortest way, on which a signal that does not change counts as much as very many that do.
    constexpr std::uint64_t costOfNoChange = std::uint64_t{1} << 32;
    constexpr std::uint64_t unreached = ~std::uint64_t{0};
    std::vector<std::uint64_t> costs(pair.netlist.endId(), unreached);
    const auto nearestFanin = [&](SignalId gate) {
        const std::span<const Literal> fanins = pair.netlist.fanins(gate);
        return fanins.empty()
                   ? 0
                   : std::ranges::min(fanins, {}, [&](Literal in) { return costs[in.variable()]; }).variable();
    };
    costs[from] = 0;
    for (SignalId signal = from + 1; signal < pair.endId(side); ++signal) {
        if (const std::uint64_t before = costs[nearestFanin(signal)]; before != unreached) {
            costs[signal] = before + (((flipped[signal] ^ sample[signal]) & 1) != 0 ? 1 : costOfNoChange);
        }
    }
    std::vector<SignalId> path{0};
    for (const std::size_t output : outputs) {
        const SignalId end = pair.outputs[output].on(side);
        path[0] = costs[end] < costs[path[0]] ? end : path[0];
    }
    while (path[0] != 0 && path.back() != from) {
        path.push_back(nearestFanin(path.back()));
    }
    return path[0] == 0 ? std::vector<SignalId>() : std::vector(path.rbegin(), path.rend());
}

} // namespace cutscope
