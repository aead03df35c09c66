#include "engine/sums/words.h"

#include <bit>
#include <map>
#include <numeric>
#include <tuple>
#include <unordered_set>
#include <utility>

namespace cutscope {

namespace {

constexpr std::size_t mostTwinsTried = 1'200;
constexpr std::size_t nodesNearABit = 200;
constexpr std::size_t mostDotsTried = 6;
constexpr std::size_t shortestWord = 3;

int onesIn(const Block& block) {
    return std::accumulate(block.begin(), block.end(), 0,
                           [](int ones, Word word) { return ones + std::popcount(word); });
}

// A dot is a node that adds its value at one place of a word. Flipping it flips the bit there, and the bit above just
// where the dot and the bit differ, given that both count as they stand.
class WordFinder {
public:
    WordFinder(const CircuitPair& pair, const SumGraph& graph)
        : m_graph(graph), m_aig(graph.aig()), m_flips(graph.endOfCircuits()), m_isFlipped(graph.endOfCircuits()) {
        findTwins(pair);
        m_readers.resize(graph.endOfCircuits());
        for (NodeId gate = m_aig.firstGate(); gate < m_readers.size(); ++gate) {
            ++m_readers[m_aig.first(gate).variable()];
            ++m_readers[m_aig.second(gate).variable()];
        }
        for (const PortPair& output : pair.outputs) {
            std::ranges::for_each(bothSides, [&](Side side) { ++m_readers[graph.edgeOf(output.on(side)).variable()]; });
        }
    }

    std::vector<TwinWord> find(std::size_t mostOpenTwins, Budget& budget) {
        if (std::cmp_greater(std::ranges::count_if(m_twins, [this](const TwinBit& twin) { return !isProved(twin); }),
                             mostOpenTwins)) {
            return {};
        }
        m_links.resize(m_twins.size());
        m_below.resize(m_twins.size());
        for (std::size_t twin = 0; twin < m_twins.size() && !budget.interrupted(); ++twin) {
            linkBothSides(twin);
        }
        // A sign bit is a dot of many columns, and may make two bits each seem to be above the other.
        for (std::size_t upper = 0; upper < m_twins.size(); ++upper) {
            std::erase_if(m_below[upper], [&](const Below& lower) {
                return std::ranges::any_of(m_below[lower.twin], [&](const Below& back) {
                    return back.twin == upper && back.votes >= lower.votes;
                });
            });
        }
        m_chains.resize(m_twins.size());
        for (std::size_t top = 0; top < m_twins.size(); ++top) {
            chainFrom(top);
        }
        std::vector<std::vector<std::size_t>> chains;
        for (std::size_t top = 0; top < m_twins.size(); ++top) {
            const std::vector<std::size_t>& chain = m_chains[top];
            if (chain.size() >= shortestWord &&
                !std::ranges::all_of(chain, [this](std::size_t at) { return isProved(m_twins[at]); })) {
                chains.push_back(withLastCarry(chain));
            }
        }
        // Each bit, and each inner carry, is the top of a word that is a part of a longer one.
        std::vector<TwinWord> words;
        for (const std::vector<std::size_t>& chain : chains) {
            const auto covers = [&](const std::vector<std::size_t>& other) {
                return std::tuple(other.size(), votesFor(other), other[0]) >
                           std::tuple(chain.size(), votesFor(chain), chain[0]) &&
                       std::ranges::count(other, chain[1]) + std::ranges::count(other, chain[2]) > 0;
            };
            if (std::ranges::none_of(chains, covers)) {
                words.push_back(wordOf({chain.rbegin(), chain.rend()}));
            }
        }
        const std::size_t longest = words.empty() ? 0 : std::ranges::max(words, {}, &TwinWord::size).size();
        std::stable_partition(words.begin(), words.end(),
                              [longest](const TwinWord& word) { return 2 * word.size() >= longest; });
        return words;
    }

private:
    struct Carry {
        bool sign = false; // just one of the dot and the lower bit is negated
        int votes = 0;     // more if no value is missed
    };
    using Link = std::map<std::size_t, int>; // votes, by the twin above

    // A twin above a bit, on the word of one side or of both.
    struct Below {
        std::size_t twin = 0;
        int votes = 0;
    };

    void linkBothSides(std::size_t twin) {
        const Link left = linkOf(twin, Side::Left);
        const Link right = linkOf(twin, Side::Right);
        m_links[twin] = left.empty() ? right : left;
        for (const auto& [upper, votes] : m_links[twin]) {
            m_below[upper].push_back(
                {twin, votes + (left.contains(upper) && right.contains(upper) ? right.at(upper) : 0)});
        }
    }

    int votesFor(std::span<const std::size_t> chain) const {
        int votes = 0;
        for (std::size_t at = 1; at < chain.size(); ++at) {
            votes += std::ranges::find(m_below[chain[at - 1]], chain[at], &Below::twin)->votes;
        }
        return votes;
    }

    // The longest way down. Of the sums in one column, the word's bit is the last.
    const std::vector<std::size_t>& chainFrom(std::size_t top) {
        if (m_chains[top].empty()) {
            m_chains[top] = {top};
            std::vector<std::size_t> best;
            int bestVotes = 0;
            for (const auto [twin, votes] : m_below[top]) {
                const std::vector<std::size_t>& rest = chainFrom(twin);
                if (std::pair(rest.size(), votes) >= std::pair(best.size(), bestVotes) &&
                    std::ranges::count(rest, top) == 0) {
                    best = rest;
                    bestVotes = votes;
                }
            }
            m_chains[top].insert(m_chains[top].end(), best.begin(), best.end());
        }
        return m_chains[top];
    }

    static Edge on(const TwinBit& twin, Side side) { return side == Side::Left ? twin.left : twin.right; }
    bool isProved(const TwinBit& twin) const {
        return m_graph.firstEqual(twin.left.variable()).variable() ==
               m_graph.firstEqual(twin.right.variable()).variable();
    }

    void findTwins(const CircuitPair& pair) {
        // Simulation may not tell the two top bits of a signed product apart, so a class gives its two latest nodes.
        std::unordered_map<Word, std::array<std::array<Edge, 2>, 2>> byKey;
        for (NodeId node = m_aig.firstGate(); node < m_graph.endOfCircuits(); ++node) {
            const Side side = m_graph.sidesOf(node) == 1 ? Side::Left : Side::Right;
            if (m_graph.sidesOf(node) != 3 && m_graph.signalOf(node, side) != Literal() && m_graph.keyOf(node) != 0) {
                std::array<Edge, 2>& latest = byKey[m_graph.keyOf(node)][indexOf(side)];
                latest = {Edge(node, m_graph.samplesOf(Edge(node)).phase()),
                          m_graph.isParity(latest[0].variable()) ? latest[0] : Edge()};
            }
        }
        // Outputs are twins even where a fault parts them, and each has no other.
        std::unordered_set<NodeId> outputs{0};
        for (const PortPair& output : pair.outputs) {
            const TwinBit twin{m_graph.edgeOf(output.left), m_graph.edgeOf(output.right)};
            if (m_graph.sidesOf(twin.left.variable()) == 1 && m_graph.sidesOf(twin.right.variable()) == 2 &&
                outputs.insert(twin.left.variable()).second) {
                outputs.insert(twin.right.variable());
                m_twins.push_back(twin);
            }
        }
        for (const auto& [key, nodes] : byKey) {
            for (const TwinBit twin : {TwinBit{nodes[0][0], nodes[1][0]},
                                       {nodes[0][0], nodes[1][1]},
                                       {nodes[0][1], nodes[1][0]},
                                       {nodes[0][1], nodes[1][1]}}) {
                m_twins.insert(
                    m_twins.end(),
                    outputs.contains(twin.left.variable()) || outputs.contains(twin.right.variable()) ? 0 : 1, twin);
            }
        }
        std::vector<bool> isBelow(m_aig.endNode());
        for (const TwinBit& twin : m_twins) {
            isBelow[twin.left.variable()] = isBelow[twin.right.variable()] = !isProved(twin);
        }
        markCones(m_aig, isBelow);
        // A word's low bits are often proved already. They read the open logic, and mostly nothing in it reads them.
        const auto distance = [&](const TwinBit& twin) {
            const NodeId node = twin.left.variable();
            const auto readsIt = [&](const SmallCut& cut) { return cut.isParity() && isBelow[cut.leaves[0]]; };
            return std::tuple(!isProved(twin)                                       ? 0
                              : std::ranges::none_of(m_graph.cutsOf(node), readsIt) ? 3
                              : isBelow[node]                                       ? 2
                                                                                    : 1,
                              node, twin.right);
        };
        std::ranges::sort(m_twins, {}, distance);
        m_twins.resize(std::min(m_twins.size(), mostTwinsTried));
        std::ranges::sort(m_twins, {}, [](const TwinBit& twin) {
            return std::pair(twin.left.variable() + twin.right.variable(), twin.left);
        });
    }

    Word flipped(Edge edge, std::size_t word) const {
        return m_graph.wordOf(edge, word) ^ (m_isFlipped[edge.variable()] != 0 ? m_flips[edge.variable()][word] : 0);
    }

    void follow(NodeId gate) {
        const Edge a = m_aig.first(gate);
        const Edge b = m_aig.second(gate);
        if ((m_isFlipped[a.variable()] | m_isFlipped[b.variable()]) != 0) {
            for (std::size_t word = 0; word < blockWords; ++word) {
                m_flips[gate][word] = (flipped(a, word) & flipped(b, word)) ^ m_graph.wordOf(Edge(gate), word);
            }
            m_isFlipped[gate] = m_flips[gate] != Block{} ? 1 : 0;
            m_touched.push_back(gate);
        }
    }

    void startFlip(NodeId dot) {
        std::ranges::for_each(m_touched, [this](NodeId node) { m_isFlipped[node] = 0; });
        m_touched = {dot};
        m_isFlipped[dot] = 1;
        m_flips[dot].fill(~Word{0});
    }

    void flipEverywhere(NodeId dot) {
        startFlip(dot);
        for (NodeId gate = std::max(dot + 1, m_aig.firstGate()); gate < m_flips.size(); ++gate) {
            follow(gate);
        }
    }

    // Or nearly so.
    bool alwaysFlips(NodeId node) const {
        return m_isFlipped[node] != 0 && onesIn(m_flips[node]) >= 60 * static_cast<int>(blockWords);
    }

    // The nearest first.
    std::vector<NodeId> nodesBelow(NodeId bit) const {
        std::vector<NodeId> near{bit};
        for (std::size_t at = 0; at < near.size() && near.size() < nodesNearABit; ++at) {
            for (const Edge fanin : m_aig.isGate(near[at]) ? std::vector{m_aig.first(near[at]), m_aig.second(near[at])}
                                                           : std::vector<Edge>()) {
                near.insert(near.end(), std::ranges::count(near, fanin.variable()) == 0 ? 1 : 0, fanin.variable());
            }
        }
        return near;
    }

    // Whether `upper` flips just where `lower` does and differs from the dot, with the sign that fits. A circuit need
    // not add rightly on values that it never meets, so a few misses are allowed.
    std::optional<Carry> carrySign(NodeId dot, Edge lower, NodeId upper, bool isLast) const {
        for (const bool isNegated : {false, true}) {
            Block expected{};
            Block missed{};
            for (std::size_t word = 0; word < blockWords && m_isFlipped[upper] != 0; ++word) {
                expected[word] = m_flips[lower.variable()][word] &
                                 (m_graph.wordOf(Edge(dot, isNegated), word) ^ m_graph.wordOf(lower, word));
                missed[word] = expected[word] ^ m_flips[upper][word];
            }
            const bool flipsInPart = isLast && !m_graph.isParity(upper) && 3 * onesIn(missed) < 2 * onesIn(expected) &&
                                     conjunctionOf(missed, false, expected, true) == Block{};
            if (6 * onesIn(missed) < onesIn(expected) || flipsInPart) {
                return Carry{isNegated, missed == Block{} ? 3 : 1};
            }
        }
        return std::nullopt;
    }

    // Flips each node that may be a dot of the bit's column, the nearest first, until `isDone` says so.
    void tryDots(NodeId bit, const std::function<bool(NodeId dot)>& isDone) {
        const std::vector<NodeId> near = nodesBelow(bit);
        std::vector<NodeId> inOrder = near;
        std::ranges::sort(inOrder);
        std::size_t tried = 0;
        for (auto dot = near.begin() + 1; dot != near.end() && tried < mostDotsTried; ++dot) {
            startFlip(*dot);
            std::for_each(std::ranges::upper_bound(inOrder, std::max(*dot, m_aig.firstGate() - 1)), inOrder.end(),
                          [this](NodeId gate) { follow(gate); });
            if (alwaysFlips(bit)) {
                flipEverywhere(*dot);
                tried = isDone(*dot) ? mostDotsTried : tried + 1;
            }
        }
    }

    Link linkOf(std::size_t twin, Side side, bool isLast = false) {
        Link link;
        const Edge bit = on(m_twins[twin], side);
        tryDots(bit.variable(), [&](NodeId dot) {
            std::unordered_set<NodeId> read{bit.variable()};
            for (auto node = m_touched.rbegin(); node + 1 != m_touched.rend(); ++node) {
                if (read.contains(*node)) {
                    read.insert({m_aig.first(*node).variable(), m_aig.second(*node).variable()});
                }
            }
            for (const Edge fanin : {m_aig.first(bit.variable()), m_aig.second(bit.variable())}) {
                read.erase(isLast && m_readers[fanin.variable()] > 1 ? fanin.variable() : 0);
            }
            for (std::size_t other = 0; other < m_twins.size(); ++other) {
                const NodeId upper = on(m_twins[other], side).variable();
                if (const std::optional<Carry> sign = m_isFlipped[upper] == 0 || read.contains(upper)
                                                          ? std::nullopt
                                                          : carrySign(dot, bit, upper, isLast)) {
                    link[other] = sign->votes;
                }
            }
            return !link.empty();
        });
        // What the dot flips only by way of the bit is made from that bit, and is not above it.
        if (!link.empty()) {
            std::map<std::size_t, Block> byDot;
            std::ranges::for_each(
                link, [&](const auto& each) { byDot[each.first] = m_flips[on(m_twins[each.first], side).variable()]; });
            flipEverywhere(bit.variable());
            std::erase_if(link, [&](const auto& each) {
                const NodeId upper = on(m_twins[each.first], side).variable();
                return m_isFlipped[upper] != 0 &&
                       8 * onesIn(conjunctionOf(byDot[each.first], false, m_flips[upper], true)) <
                           onesIn(byDot[each.first]);
            });
        }
        return link;
    }

    // The top bit is often unlike the others: an OR of carries that never meet, or the carry that a half adder makes
    // its sum from.
    std::vector<std::size_t> withLastCarry(std::vector<std::size_t> chain) {
        const std::size_t top = chain.front();
        for (const Side side : std::span(bothSides).first(m_links[top].empty() ? 2 : 0)) {
            const Link link = linkOf(top, side, true);
            if (!link.empty() && std::ranges::count(chain, link.rbegin()->first) == 0) {
                m_links[top] = link;
                m_below[link.rbegin()->first].push_back({top, 1});
                chain.insert(chain.begin(), link.rbegin()->first);
                break;
            }
        }
        return chain;
    }

    // The carry into the bit after the next tells the sign of the next. That of the top bit does not matter.
    TwinWord wordOf(const std::vector<std::size_t>& chain) {
        TwinWord word;
        bool isNegated = false;
        for (std::size_t place = 0; place < chain.size(); ++place) {
            word.push_back({m_twins[chain[place]].left ^ isNegated, m_twins[chain[place]].right ^ isNegated});
            bool isKnown = place + 2 >= chain.size();
            // A fast adder's own carry may reach one column and not the next, so not every dot tells.
            for (const Side side : bothSides) {
                const auto bitAt = [&](std::size_t above) { return on(m_twins[chain[place + above]], side); };
                const auto tellsSign = [&](NodeId dot) {
                    const std::optional<Carry> first = carrySign(dot, bitAt(0), bitAt(1).variable(), false);
                    const std::optional<Carry> second =
                        carrySign(dot, bitAt(1), bitAt(2).variable(), place + 3 == chain.size());
                    isKnown = first && second;
                    isNegated = isNegated != (isKnown && first->sign != second->sign);
                    return isKnown;
                };
                if (!isKnown) {
                    tryDots(bitAt(0).variable(), tellsSign);
                }
            }
        }
        return word;
    }

    const SumGraph& m_graph;
    const Aig& m_aig;
    std::vector<TwinBit> m_twins; // the earlier first
    std::vector<Link> m_links;    // by twin
    std::vector<std::vector<Below>> m_below;
    std::vector<std::vector<std::size_t>> m_chains;
    std::vector<Block> m_flips; // by node, where it is marked
    std::vector<std::uint8_t> m_isFlipped;
    std::vector<NodeId> m_touched;
    std::vector<std::uint32_t> m_readers;
};

} // namespace

std::vector<TwinWord> findWords(const CircuitPair& pair, const SumGraph& graph, std::size_t mostOpenTwins,
                                Budget& budget) {
    return WordFinder(pair, graph).find(mostOpenTwins, budget);
}

} // namespace cutscope
