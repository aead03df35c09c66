#include "engine/sweep/sweeper.h"

#include <algorithm>
#include <cassert>
#include <utility>

namespace cutscope {

namespace {
// Signals that are rarely 1 all look alike, so a class can be very long, and only its latest members are near.
constexpr std::size_t classMembersScanned = 96;
constexpr std::size_t candidatesTried = 3;
// Past the first, CaDiCaL gets a turn after our own solver, since each proves pairs that defeat the other. Ours
// never gets more than the second.
constexpr int mostConflictsWithoutCadical = 1000;
constexpr int mostConflictsOfAnEasyCall = 40'000;
constexpr int conflictsInACase = 300;
// A node that simulation has never seen change is mostly not constant, and seldom matters if it is.
constexpr int constantsShareOfConflicts = 16;
} // namespace

Sweeper::Sweeper(Miter& miter, PatternPool& patterns, SweepOptions options)
    : m_miter(miter), m_patterns(patterns), m_options(std::move(options)), m_signatures(miter.aig, patterns.blocks()),
      m_images(identityMap(miter.aig.firstGate())), m_earlierLike(miter.aig.endNode()),
      m_latestLike(miter.aig.endNode()), m_copy(miter.aig.inputCount(), miter.aig.endNode()), m_replacements(m_images),
      m_origins(m_images), m_aboveHardPair(m_images.size(), false), m_miterInProof(miter.refutation, miter.aig),
      m_copyInProof(miter.refutation, m_copy), m_windows(m_copy, m_options.windowLeaves, miter.refutation),
      m_polynomials(m_copy, miter.refutation), m_easySat(m_copy, miter.refutation),
      m_satInCases(m_copy, miter.refutation), m_exhaustion(m_copy), m_hardSat(m_copy, miter.refutation) {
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

bool Sweeper::equalInEveryCase(NodeId node, NodeId candidate, Budget* satBudget) {
    const auto cofactorsIn = [&](const GuardCase& each) {
        return std::array{each.cofactors[node], each.cofactors[candidate] ^ m_signatures.opposed(node, candidate)};
    };
    const auto isSwept = [&](Edge edge) { return edge.variable() < node; };
    const auto splitsThem = [&](const GuardCase& each) { return std::ranges::all_of(cofactorsIn(each), isSwept); };
    const auto equalInCase = [&](const GuardCase& each) {
        const Edge a = through(m_images, cofactorsIn(each)[0]);
        const Edge b = through(m_images, cofactorsIn(each)[1]);
        if (a == b || satBudget == nullptr) {
            return a == b;
        }
        std::vector<Edge> given;
        std::ranges::copy_if(each.given, std::back_inserter(given), isSwept);
        std::ranges::for_each(given, [this](Edge& guard) { guard = through(m_images, guard); });
        return m_satInCases.compareWhere(given, a, b, *satBudget, conflictsInACase).isEqual();
    };
    const auto found = std::ranges::find_if(m_miter.splits, [&](const CaseSplit& split) {
        return std::ranges::all_of(split, splitsThem) && std::ranges::all_of(split, equalInCase);
    });
    if (found != m_miter.splits.end() && m_miterInProof) {
        equateByCases(m_miterInProof, *found, m_miterInProof(Edge(node)), m_copyInProof(imageLike(candidate, node)));
    }
    return found != m_miter.splits.end();
}

// Polynomials come first at a parity. Elsewhere they mostly grow and fail, at more than the cost of an easy call.
// In a refutation they take many times the room of such a call, and wait for the later sweeps.
Comparison Sweeper::compareAtLength(NodeId node, Edge copy, Edge other, Budget& satBudget) {
    const std::optional<Multiplexer> choice = m_copy.asMultiplexer(copy.variable());
    std::array<Prover*, 4> provers{&m_easySat, &m_polynomials, &m_exhaustion, &m_hardSat};
    const bool isParity = choice && choice->high == ~choice->low;
    if (isParity && !m_copyInProof) {
        std::swap(provers[0], provers[1]);
    }
    const bool looksConstant = m_signatures.key(node) == m_signatures.key(0);
    const int effort = m_options.conflictLimit / (looksConstant ? constantsShareOfConflicts : 1);
    const bool isAboveHardPair = m_aboveHardPair[copy.variable()] || m_aboveHardPair[other.variable()];
    if (isAboveHardPair && !isParity) {
        return {};
    }
    for (Prover* prover : provers) {
        if (prover != &m_polynomials && isAboveHardPair) {
            continue;
        }
        const bool isCostly = prover == &m_hardSat || (prover == &m_polynomials && m_copyInProof);
        if ((isCostly && effort <= mostConflictsWithoutCadical) || (prover == &m_exhaustion && m_copyInProof)) {
            continue;
        }
        Comparison comparison = prover->compare(
            copy, other, satBudget, prover == &m_easySat ? std::min(effort, mostConflictsOfAnEasyCall) : effort);
        m_miter.effort[node] += comparison.steps;
        if (comparison.isKnown()) {
            m_miter.note(Edge(node), comparison.isEqual() ? prover->evidence() : Evidence::Structure);
            return comparison;
        }
    }
    m_undecided += isAboveHardPair ? 0 : 1;
    m_aboveHardPair[copy.variable()] = isAboveHardPair || !looksConstant;
    return {};
}

std::optional<Edge> Sweeper::findEqual(NodeId node, Edge copy, Budget& satBudget) {
    if (const auto proved = m_options.proved.find(node); proved != m_options.proved.end()) {
        const Edge other = through(m_images, proved->second);
        if (m_copyInProof) {
            m_copyInProof->equate(m_copyInProof(copy), m_copyInProof(other));
        }
        m_miter.note(Edge(node), Evidence::Sums);
        return other;
    }
    for (;;) {
        const std::span<const NodeId> candidates = candidatesFor(node, copy);
        for (const NodeId candidate : candidates) {
            ++m_miter.effort[node];
            const Edge other = imageLike(candidate, node);
            if (equalInEveryCase(node, candidate, nullptr) || m_windows.compare(copy, other, satBudget, 0).isEqual()) {
                m_miter.note(Edge(node), m_windows.evidence());
                return other;
            }
        }
        if (candidates.empty() || satBudget.exhausted()) {
            return std::nullopt;
        }
        const Edge other = imageLike(candidates.back(), node);
        const bool isWorthSat =
            !m_options.worthSat.empty() && m_options.worthSat[node] && m_undecided < m_options.mostUndecided;
        if (m_signatures.key(node) != m_signatures.key(0) && equalInEveryCase(node, candidates.back(), &satBudget)) {
            m_miter.note(Edge(node), m_satInCases.evidence());
            return other;
        }
        if (!isWorthSat) {
            return std::nullopt;
        }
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
