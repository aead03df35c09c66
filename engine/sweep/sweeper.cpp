#include "engine/sweep/sweeper.h"

#include <algorithm>
#include <cassert>
#include <utility>

namespace cutscope {

namespace {
// Signals that are rarely 1 all look alike, so a class can be very long, and only its latest members are near.
constexpr std::size_t classMembersScanned = 96;
constexpr std::size_t candidatesTried = 3;
constexpr int mostConflictsOfAnEasyCall = 3000;
// A node that simulation has never seen change is mostly not constant, and seldom matters if it is.
constexpr int constantsShareOfConflicts = 16;
} // namespace

Sweeper::Sweeper(Miter& miter, PatternPool& patterns, SweepOptions options)
    : m_miter(miter), m_patterns(patterns), m_options(std::move(options)), m_signatures(miter.aig, patterns.blocks()),
      m_images(identityMap(miter.aig.firstGate())), m_earlierLike(miter.aig.endNode()),
      m_latestLike(miter.aig.endNode()), m_copy(miter.aig.inputCount(), miter.aig.endNode()), m_replacements(m_images),
      m_origins(m_images), m_aboveHardPair(m_images.size(), false), m_miterInProof(miter.refutation, miter.aig),
      m_copyInProof(miter.refutation, m_copy), m_windows(m_copy, m_options.windowLeaves, miter.refutation),
      m_polynomials(m_copy, miter.refutation),
      m_sat(m_copy,
            m_options.conflictLimit > mostConflictsOfAnEasyCall ? SatWorkload::FewHardCalls
                                                                : SatWorkload::ManyEasyCalls,
            miter.refutation) {
    for (NodeId node = 0; node < miter.aig.firstGate(); ++node) {
        enter(node);
    }
    simulateOpenWord();
}

NodeId& Sweeper::latestLike(NodeId node) {
    return m_latestLike.at(m_signatures.key(node), [this](NodeId stored) { return m_signatures.key(stored); });
}

void Sweeper::enter(NodeId node) {
    m_earlierLike[node] = std::exchange(latestLike(node), node);
    m_unmerged.push_back(node);
}

void Sweeper::simulateOpenWord() {
    m_openValues.resize(m_copy.endNode());
    std::ranges::copy(m_patterns.openWord(), m_openValues.begin() + 1);
    for (NodeId gate = m_copy.firstGate(); gate < m_copy.endNode(); ++gate) {
        m_openValues[gate] = openValue(m_copy.first(gate)) & openValue(m_copy.second(gate));
    }
}

// A counterexample costs one word over the copy so far; only every 64th costs new signatures for the whole miter.
void Sweeper::learn(const PartialInput& counterexample) {
    m_patterns.add(counterexample);
    simulateOpenWord();
    if (m_patterns.openWordIsFull()) {
        m_patterns.closeWord();
        m_signatures.refine(m_patterns.blocks().last(1));
        m_latestLike.clear();
        for (const NodeId node : std::exchange(m_unmerged, {})) {
            enter(node);
        }
    }
}

Edge Sweeper::imageLike(NodeId candidate, NodeId node) const {
    return m_images[candidate] ^ m_signatures.opposed(node, candidate);
}

std::span<const NodeId> Sweeper::candidatesFor(NodeId node, Edge copy) {
    m_candidates.clear();
    const auto consider = [&](NodeId other) {
        if (openValue(imageLike(other, node)) == openValue(copy)) {
            m_candidates.push_back(other);
        }
    };
    NodeId other = latestLike(node);
    for (std::size_t scanned = 0; scanned < classMembersScanned && m_candidates.size() < candidatesTried; ++scanned) {
        if (other == KeyTable::none || other == 0) {
            break;
        }
        consider(other);
        other = m_earlierLike[other];
    }
    if (m_signatures.key(node) == m_signatures.key(0)) {
        consider(0);
    }
    return m_candidates;
}

bool Sweeper::equalInEveryCase(NodeId node, NodeId candidate) {
    const auto equalInCase = [&](const std::vector<Edge>& cofactors) {
        const Edge a = cofactors[node];
        const Edge b = cofactors[candidate] ^ m_signatures.opposed(node, candidate);
        return std::max(a.variable(), b.variable()) < node && through(m_images, a) == through(m_images, b);
    };
    const auto found = std::ranges::find_if(
        m_miter.splits, [&](const CaseSplit& split) { return std::ranges::all_of(split.cofactors, equalInCase); });
    if (found != m_miter.splits.end() && m_miterInProof) {
        m_miterInProof->equate(m_miterInProof(Edge(node)), m_copyInProof(imageLike(candidate, node)),
                               m_miterInProof(found->guards));
    }
    return found != m_miter.splits.end();
}

// Polynomials come first at a parity. Elsewhere they mostly grow and fail, at more than the cost of an easy call.
Comparison Sweeper::compareAtLength(NodeId node, Edge copy, Edge other, Budget& satBudget) {
    const std::optional<Multiplexer> choice = m_copy.asMultiplexer(copy.variable());
    std::array<Prover*, 2> provers{&m_sat, &m_polynomials};
    if (choice && choice->high == ~choice->low) {
        std::ranges::reverse(provers);
    }
    const bool looksConstant = m_signatures.key(node) == m_signatures.key(0);
    const int effort = m_options.conflictLimit / (looksConstant ? constantsShareOfConflicts : 1);
    for (Prover* prover : provers) {
        if (prover == &m_sat && (m_aboveHardPair[copy.variable()] || m_aboveHardPair[other.variable()])) {
            return {};
        }
        Comparison comparison = prover->compare(copy, other, satBudget, effort);
        m_miter.effort[node] += comparison.steps;
        if (comparison.isKnown()) {
            return comparison;
        }
    }
    ++m_undecided;
    m_aboveHardPair[copy.variable()] = !looksConstant;
    return {};
}

std::optional<Edge> Sweeper::findEqual(NodeId node, Edge copy, Budget& satBudget) {
    for (;;) {
        const std::span<const NodeId> candidates = candidatesFor(node, copy);
        for (const NodeId candidate : candidates) {
            ++m_miter.effort[node];
            const Edge other = imageLike(candidate, node);
            if (equalInEveryCase(node, candidate) || m_windows.compare(copy, other, satBudget, 0).isEqual()) {
                return other;
            }
        }
        if (candidates.empty() || m_options.worthSat.empty() || !m_options.worthSat[node] || satBudget.exhausted()) {
            return std::nullopt;
        }
        const Edge other = imageLike(candidates.back(), node);
        const Comparison comparison = compareAtLength(node, copy, other, satBudget);
        if (comparison.difference != SatVerdict::Satisfiable) {
            return comparison.isEqual() ? std::optional(other) : std::nullopt;
        }
        learn(comparison.input);
    }
}

// With no budget the node is only hashed.
void Sweeper::copyNode(Budget* satBudget) {
    const auto node = static_cast<NodeId>(m_images.size());
    const Edge a = through(m_images, m_miter.aig.first(node));
    const Edge b = through(m_images, m_miter.aig.second(node));
    const Edge copy = m_copy.conjunction(a, b);
    if (m_copyInProof) {
        const Edge original = m_miterInProof(Edge(node));
        m_copyInProof->equate(original, m_copyInProof(copy));
    }
    if (copy.variable() == m_replacements.size()) {
        m_replacements.push_back(copy);
        m_origins.emplace_back(node);
        m_aboveHardPair.push_back(m_aboveHardPair[a.variable()] || m_aboveHardPair[b.variable()]);
        m_openValues.push_back(openValue(a) & openValue(b));
        if (const std::optional<Edge> equal = satBudget != nullptr ? findEqual(node, copy, *satBudget) : std::nullopt) {
            assert(equal->variable() < copy.variable() && openValue(*equal) == openValue(copy));
            m_replacements.back() = *equal;
        } else {
            enter(node);
        }
    }
    m_images.push_back(through(m_replacements, copy));
    // An image is never a node that was merged away, so what is built on images hashes together.
    assert(m_replacements.size() == m_copy.endNode() && through(m_replacements, m_images.back()) == m_images.back());
}

void Sweeper::sweepTo(NodeId end, Budget& budget, Budget& satBudget) {
    while (m_images.size() < end && budget.spend()) {
        copyNode(&satBudget);
    }
}

std::vector<Edge> Sweeper::provedClasses() const {
    std::vector<Edge> classes = identityMap(m_miter.aig.endNode());
    std::ranges::transform(m_images, classes.begin(), [this](Edge image) { return through(m_origins, image); });
    return classes;
}

Miter Sweeper::finish() {
    while (m_images.size() < m_miter.aig.endNode()) {
        copyNode(nullptr);
    }
    m_patterns.closeWord();
    // The copy still holds the nodes that were merged away, which nothing reads.
    Aig compact(m_copy.inputCount(), m_unmerged.size());
    std::vector<Edge> compacted = identityMap(m_copy.endNode());
    for (NodeId gate = m_copy.firstGate(); gate < m_copy.endNode(); ++gate) {
        if (m_replacements[gate] == Edge(gate)) {
            compacted[gate] =
                compact.conjunction(through(compacted, m_copy.first(gate)), through(compacted, m_copy.second(gate)));
        }
    }
    for (Edge& image : m_images) {
        image = through(compacted, image);
    }
    return movedInto(std::move(compact), m_miter, m_images);
}

} // namespace cutscope
