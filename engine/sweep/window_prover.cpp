#include "engine/sweep/window_prover.h"

#include "engine/circuit/patterns.h"
#include "engine/logic/truth_table.h"

#include <algorithm>
#include <map>

namespace cutscope {

namespace {
constexpr std::size_t maxWindowGates = 200;
constexpr std::uint8_t bothRoots = 3;
} // namespace

void WindowProver::reach(NodeId node, std::uint8_t roots) {
    Visit& visit = m_visits[node];
    if (visit.window != m_window) {
        visit = {m_window, 0, 0};
        if (node != 0) {
            m_leaves.push_back(node);
        }
    }
    visit.roots |= roots;
}

std::size_t WindowProver::newLeavesBelow(NodeId gate) const {
    const auto isNew = [this](Edge edge) { return m_visits[edge.variable()].window != m_window ? 1U : 0U; };
    return isNew(m_aig.first(gate)) + isNew(m_aig.second(gate));
}

// A leaf that opens for free comes first, then one that only one root reads, since the two must meet below it.
std::optional<std::size_t> WindowProver::pickLeaf(std::size_t maxLeaves) const {
    std::optional<std::size_t> best;
    std::uint64_t bestRank = 0;
    for (std::size_t index = 0; index < m_leaves.size(); ++index) {
        const NodeId leaf = m_leaves[index];
        if (!m_aig.isGate(leaf)) {
            continue;
        }
        const std::size_t added = newLeavesBelow(leaf);
        const std::uint64_t urgency =
            added == 0 ? 4 : (added == 1 ? 2 : 0) + (m_visits[leaf].roots != bothRoots ? 1 : 0);
        const std::uint64_t rank = urgency << 32 | leaf;
        if (m_leaves.size() + added <= maxLeaves + 1 && rank > bestRank) {
            best = index;
            bestRank = rank;
        }
    }
    return best;
}

bool WindowProver::tablesAgree(Edge a, Edge b) {
    const std::size_t words = std::size_t{1} << (std::max(m_leaves.size(), tableVariables) - tableVariables);
    m_tables.resize(std::max(m_tables.size(), (1 + m_leaves.size() + m_gates.size()) * words));
    std::uint16_t rows = 0;
    const auto newRow = [&](NodeId node) {
        m_visits[node].row = rows++;
        return m_tables.data() + m_visits[node].row * words;
    };
    const auto rowOf = [&](Edge edge) { return m_tables.data() + m_visits[edge.variable()].row * words; };

    std::fill_n(newRow(0), words, 0);
    for (std::size_t index = 0; index < m_leaves.size(); ++index) {
        Word* row = newRow(m_leaves[index]);
        for (std::size_t word = 0; word < words; ++word) {
            row[word] =
                index < tableVariables ? variableTables[index] : maskOf((word >> (index - tableVariables) & 1) != 0);
        }
    }
    std::ranges::sort(m_gates);
    for (const NodeId gate : m_gates) {
        const Word* x = rowOf(m_aig.first(gate));
        const Word* y = rowOf(m_aig.second(gate));
        const Word flipX = maskOf(m_aig.first(gate).negated());
        const Word flipY = maskOf(m_aig.second(gate).negated());
        Word* row = newRow(gate);
        for (std::size_t word = 0; word < words; ++word) {
            row[word] = (x[word] ^ flipX) & (y[word] ^ flipY);
        }
    }
    const Word flip = maskOf(a.negated() != b.negated());
    return std::equal(rowOf(a), rowOf(a) + words, rowOf(b), [flip](Word x, Word y) { return (x ^ y) == flip; });
}

// A row of the table at a time would take thousands of lemmas, where a solver on the window's gates needs a few.
void WindowProver::equateInProof(Edge a, Edge b) {
    Aig window(m_leaves.size());
    std::vector<Edge> inProof{Aig::constant(false)};
    std::map<NodeId, Edge> inWindow{{0, Aig::constant(false)}};
    for (const NodeId leaf : m_leaves) {
        inWindow[leaf] = Edge(static_cast<NodeId>(inProof.size()));
        inProof.push_back(m_proof(Edge(leaf)));
    }
    const auto moved = [&](Edge edge) { return inWindow.at(edge.variable()) ^ edge.negated(); };
    for (const NodeId gate : m_gates) {
        inWindow[gate] = window.conjunction(moved(m_aig.first(gate)), moved(m_aig.second(gate)));
        inProof.push_back(m_proof(Edge(gate)));
    }
    AigEncoder encoder(window, SatWorkload::ManyEasyCalls, [&](ProofStep step, std::span<const Edge> clause) {
        std::vector<Edge> edges;
        std::ranges::transform(clause, std::back_inserter(edges), [&](Edge edge) { return through(inProof, edge); });
        m_proof->write(step, edges);
    });
    const Literal x = encoder.encode(moved(a));
    const Literal y = encoder.encode(moved(b));
    Budget unlimited;
    for (const bool flip : {false, true}) {
        encoder.solver().solve(std::array{x ^ flip, ~y ^ flip}, unlimited);
        m_proof->derive({~m_proof(a) ^ flip, m_proof(b) ^ flip});
    }
    encoder.solver().leaveProof();
}

Comparison WindowProver::compare(Edge a, Edge b, Budget& /*budget*/, int /*effort*/) {
    m_visits.resize(m_aig.endNode());
    ++m_window;
    m_leaves.clear();
    m_gates.clear();
    reach(a.variable(), 1);
    reach(b.variable(), 2);
    // Most proofs need only a small window, whose tables cost next to nothing.
    for (std::size_t leaves = 4;; leaves = std::min(leaves + 2, m_maxLeaves)) {
        const std::size_t gatesBefore = m_gates.size();
        while (m_gates.size() < std::min(maxWindowGates, 4 * leaves * leaves / 3)) {
            const std::optional<std::size_t> index = pickLeaf(leaves);
            if (!index) {
                break;
            }
            const NodeId gate = m_leaves[*index];
            m_leaves[*index] = m_leaves.back();
            m_leaves.pop_back();
            m_gates.push_back(gate);
            reach(m_aig.first(gate).variable(), m_visits[gate].roots);
            reach(m_aig.second(gate).variable(), m_visits[gate].roots);
        }
        if (m_gates.size() > gatesBefore && tablesAgree(a, b)) {
            if (m_proof) {
                equateInProof(a, b);
            }
            return {SatVerdict::Unsatisfiable, {}};
        }
        if (leaves >= m_maxLeaves) {
            return {};
        }
    }
}

} // namespace cutscope
