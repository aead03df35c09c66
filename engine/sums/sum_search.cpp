#include "engine/sums/sum_search.h"

#include "engine/sums/sum_trail.h"

#include <set>

namespace cutscope {

namespace {

constexpr int mostFailedWords = 3;
constexpr std::size_t bitsOfAHardWord = 12;
constexpr std::size_t mostTwinsOfAStall = 600;
constexpr std::size_t mostTopColumns = 6;
constexpr std::uint64_t stepsForAWord = 15'000;
constexpr std::uint64_t stepsForABit = 1'500;

// In the form that docs/commands.md describes.
void certify(ProofView& proof, const TwinWord& word, std::span<const SumStep> steps) {
    std::string text = "sum";
    const auto addEdge = [&](Edge edge) { text.append(" ").append(std::to_string(proof(edge).toDimacs())); };
    const auto addNodes = [&](const std::vector<NodeId>& nodes) {
        std::ranges::for_each(nodes, [&](NodeId node) { addEdge(Edge(node)); });
        text += " 0";
    };
    for (const TwinBit& bit : word) {
        addEdge(bit.left);
        addEdge(bit.right);
    }
    text += " 0\n";
    for (const SumStep& step : steps) {
        text += "step";
        addNodes(step.factor);
        addNodes(step.leaves);
        for (const SumTerm& term : step.identity) {
            text.append(" ").append(term.weight.get_str());
            addNodes(term.nodes);
        }
        text += '\n';
    }
    proof->writeSum(text + "end\n");
}

// A node inside a gate stands for that gate.
SignalId gateAt(const SumGraph& graph, NodeId node) {
    const Side side = graph.sidesOf(node) == 1 ? Side::Left : Side::Right;
    std::vector<bool> reads(graph.endOfCircuits());
    for (NodeId gate = node; gate < reads.size(); ++gate) {
        reads[gate] =
            gate == node || reads[graph.aig().first(gate).variable()] || reads[graph.aig().second(gate).variable()];
        if (reads[gate] && graph.signalOf(gate, side) != Literal()) {
            return graph.signalOf(gate, side).variable();
        }
    }
    return 0;
}

// With the number of top columns that had to be set aside.
std::pair<Elimination, std::size_t> eliminateWord(SumGraph& graph, RippleRepair& ripples, const TwinWord& word,
                                                  Refutation* refutation, Budget& budget) {
    const auto attempt = [&](std::size_t topColumns) {
        Budget share = budget.share(stepsForAWord + stepsForABit * word.size());
        return eliminate(graph, ripples, differenceOf(word), word.size(), refutation, share, topColumns);
    };
    Elimination whole = attempt(0);
    const std::size_t most = std::min(mostTopColumns, word.size() / 3);
    for (std::size_t columns = whole.columnsFromLeak;
         whole.outcome == Elimination::Outcome::Unknown && columns > 0 && columns <= most;) {
        Elimination lower = attempt(columns);
        if (lower.outcome == Elimination::Outcome::Zero) {
            return {std::move(lower), columns};
        }
        columns = std::max(columns + 1, lower.columnsFromLeak);
    }
    return {std::move(whole), 0};
}

SumFindings searchIn(const CircuitPair& pair, SumGraph graph, Refutation* refutation, Budget& budget,
                     SumEffort effort) {
    std::vector<TwinWord> words = findWords(
        pair, graph, effort == SumEffort::Quick ? mostTwinsOfAStall : std::numeric_limits<std::size_t>::max(), budget);
    if (effort != SumEffort::Thorough &&
        std::ranges::none_of(words, [](const TwinWord& word) { return word.size() >= bitsOfAHardWord; })) {
        return {};
    }
    RippleRepair ripples(graph, refutation);
    ProofView proof(refutation, graph.aig());
    SumFindings found{.hasTriedWords = !words.empty()};
    std::size_t longestFailed = 0;
    std::size_t longestProved = 0;
    int failures = 0;
    for (TwinWord& word : words) {
        if (failures == mostFailedWords || budget.exhausted() || 2 * word.size() < longestProved) {
            break;
        }
        auto [outcome, topColumns] = eliminateWord(graph, ripples, word, refutation, budget);
        if (outcome.outcome == Elimination::Outcome::Zero) {
            const TwinWord linear(word.begin(), word.end() - static_cast<std::ptrdiff_t>(topColumns));
            found.trails.push_back(std::make_shared<const SumTrail>(trailOf(pair, graph, linear, outcome.steps)));
            if (outcome.topSteps) {
                std::ranges::move(*outcome.topSteps, std::back_inserter(outcome.steps));
            } else {
                word = linear;
            }
            longestProved = std::max(longestProved, word.size());
            for (const auto& [left, right] : word) {
                graph.noteEqual(left, right);
                found.equalBits.emplace_back(graph.signalOf(left.variable(), Side::Left) ^ left.negated(),
                                             graph.signalOf(right.variable(), Side::Right) ^ right.negated());
            }
            if (proof) {
                certify(proof, word, outcome.steps);
            }
            continue;
        }
        ++failures;
        found.inputs.insert(found.inputs.end(), outcome.input.empty() ? 0 : 1, outcome.input);
        if (word.size() > longestFailed) {
            longestFailed = word.size();
            found.leaks.clear();
            for (const NodeId node : outcome.leaks) {
                const SignalId gate = gateAt(graph, node);
                found.leaks.insert(found.leaks.end(), gate != 0 && std::ranges::count(found.leaks, gate) == 0 ? 1 : 0,
                                   gate);
            }
        }
    }
    found.leaks.resize(longestFailed > longestProved ? found.leaks.size() : 0);
    return found;
}

} // namespace

SumFindings searchSums(const CircuitPair& pair, std::span<const Edge> proved, Refutation* refutation, Budget& budget,
                       SumEffort effort) {
    return searchIn(pair, SumGraph(pair, proved, SumSides::Shared, refutation), refutation, budget, effort);
}

SumFindings wholeSums(const CircuitPair& pair, Budget& budget) {
    return {{},
            searchIn(pair, SumGraph(pair, identityMap(pair.netlist.endId()), SumSides::Apart), nullptr, budget,
                     SumEffort::Thorough)
                .trails};
}

bool looksLikeParity(const Aig& aig, NodeId gate) {
    const auto faninsOf = [&](Edge edge) {
        return std::set{aig.first(edge.variable()).variable(), aig.second(edge.variable()).variable()};
    };
    const std::array halves{aig.first(gate), aig.second(gate)};
    if (!std::ranges::all_of(halves, [&](Edge half) { return half.negated() && aig.isGate(half.variable()); })) {
        return false;
    }
    std::set<NodeId> read = faninsOf(halves[0]);
    read.merge(faninsOf(halves[1]));
    // That of four NANDs reads the first of them too.
    const NodeId latest = *read.rbegin();
    return read.size() == 2 || (read.size() == 3 && read.erase(latest) == 1 && read == faninsOf(Edge(latest)));
}

} // namespace cutscope
