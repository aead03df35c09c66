#include "engine/sums/ripple_repair.h"

#include "engine/logic/sat_solver.h"

#include <deque>
#include <tuple>

namespace cutscope {

namespace {

constexpr std::size_t mostCellsOfALayer = 16;
constexpr std::ptrdiff_t lastCarriesClaimed = 4;

constexpr std::size_t mostOperandsScanned = 400;
constexpr std::size_t shortestChain = 4;
constexpr std::ptrdiff_t fewestBitsRepaired = 2;
constexpr std::size_t mostNodesAlike = 6;
constexpr unsigned mostDifferencesLearned = 63;

bool hasLeaves(const SumGraph& graph, Edge edge, const std::array<Edge, 3>& inputs) {
    std::array<NodeId, 3> leaves{inputs[0].variable(), inputs[1].variable(), inputs[2].variable()};
    std::ranges::sort(leaves, {}, [](NodeId leaf) { return leaf - 1; });
    return std::ranges::count(graph.cutsOf(edge.variable()), leaves, &SmallCut::leaves) > 0;
}

} // namespace

Edge RippleRepair::plainBitOf(NodeId node) const {
    const auto found = m_plainBits.find(node);
    return found != m_plainBits.end() ? found->second : Edge(node);
}

void RippleRepair::listOperands() {
    std::vector<std::array<NodeId, 2>> all{{0, 0}};
    for (NodeId node = 1; node < m_graph.endOfCircuits(); ++node) {
        all.push_back({node, 0});
        for (const SmallCut& cut : m_graph.cutsOf(node)) {
            // An OR of exclusive nodes looks like their parity, and is listed as a node already.
            if (cut.size() == 2 && (cut.isParity() || (m_graph.keyOf(cut.leaves[0]) ^ m_graph.keyOf(cut.leaves[1])) !=
                                                          m_graph.keyOf(node))) {
                all.push_back({cut.leaves[0], cut.leaves[1]});
            }
        }
    }
    std::ranges::sort(all);
    all.erase(std::unique(all.begin(), all.end()), all.end());
    m_operands.reserve(all.size());
    std::ranges::for_each(
        all, [this](const auto& both) { m_operands.emplace(m_graph.keyOf(both[0]) ^ m_graph.keyOf(both[1]), both); });
}

RippleRepair::Cell RippleRepair::cellOf(Edge bit, std::array<Edge, 3> inputs, const Cell* before) const {
    const Word x = learnedOf(inputs[0]);
    const Word y = learnedOf(inputs[1]);
    return {bit,
            inputs,
            Samples::majority(m_graph.samplesOf(inputs[0]), m_graph.samplesOf(inputs[1]),
                              before != nullptr ? before->carry : m_graph.samplesOf(inputs[2])),
            (x & y) | ((x | y) & (before != nullptr ? before->learnedCarry : learnedOf(inputs[2]))),
            {},
            before != nullptr ? std::max({inputs[0].variable(), inputs[1].variable(), before->lastOperand}) : 0,
            {}};
}

std::vector<RippleRepair::Cell> RippleRepair::firstCells(const WeightedNode& term) const {
    std::vector<Cell> cells;
    for (const SmallCut& cut : m_graph.cutsOf(term.node)) {
        for (unsigned signs = 0; signs < 4 && cut.isParity(); ++signs) {
            const bool thirdSign = ((cut.table ^ signs ^ signs >> 1) & 1) != 0;
            const std::array inputs{Edge(cut.leaves[0], (signs & 1) != 0), Edge(cut.leaves[1], (signs & 2) != 0),
                                    Edge(cut.leaves[2], thirdSign)};
            cells.push_back(cellOf(Edge(term.node), inputs, nullptr));
            cells.back().weight = term.weight;
        }
    }
    return cells;
}

// The bit is the parity of the last cell's carry and two operands, which simulation finds up to their signs.
void RippleRepair::addNextCells(std::vector<Cell>& cells, std::size_t last, Edge bit, const mpz_class& weight,
                                std::size_t layer) const {
    const Cell before = cells[last];
    const unsigned sides = m_graph.sidesOf(bit.variable());
    if ((m_graph.sidesOf(before.bit.variable()) & sides) == 0 || before.lastOperand >= bit.variable()) {
        return;
    }
    const auto [begin, end] = m_operands.equal_range(m_graph.keyOf(bit.variable()) ^ before.carry.key());
    std::vector<std::array<Edge, 2>> found;
    for (auto each = begin; each != end && found.size() < mostOperandsScanned; ++each) {
        const auto fits = [&](NodeId node) {
            return node == 0 || (node < bit.variable() && (m_graph.sidesOf(node) & sides) != 0);
        };
        const Edge x(each->second[0]);
        const Edge y(each->second[1], ((m_graph.wordOf(bit, 0) ^ m_graph.wordOf(x, 0) ^
                                        m_graph.wordOf(Edge(each->second[1]), 0) ^ before.carry.bits[0]) &
                                       1) != 0);
        if (std::ranges::all_of(each->second, fits) &&
            (learnedOf(x) ^ learnedOf(y) ^ before.learnedCarry) == learnedOf(bit)) {
            found.push_back({x, y});
        }
    }
    std::ranges::sort(found, std::greater(), [&](const std::array<Edge, 2>& both) {
        const auto isRead = [&](const SmallCut& cut) {
            return cut.isParity() && std::ranges::all_of(both, [&](Edge each) {
                       return each.isConstant() || std::ranges::count(cut.leaves, each.variable()) > 0;
                   });
        };
        return std::tuple(!both[0].isConstant() && std::ranges::any_of(m_graph.cutsOf(bit.variable()), isRead),
                          both[0].isConstant(), !both[1].isConstant(), both);
    });
    for (const auto& [x, y] : found) {
        for (const bool flip : {false, true}) {
            Cell next = cellOf(bit, {x ^ flip, y ^ flip, Edge()}, &before);
            next.weight = weight;
            next.before = last;
            const auto isSame = [&](const Cell& other) {
                return other.bit == bit && other.learnedCarry == next.learnedCarry &&
                       other.carry.bits == next.carry.bits;
            };
            if (cells.size() < layer + mostCellsOfALayer &&
                std::ranges::none_of(std::span(cells).subspan(layer), isSame)) {
                cells.push_back(std::move(next));
            }
        }
    }
}

std::vector<RippleRepair::Cell> RippleRepair::longestChain(const WeightedNode& term, const Weights& weights,
                                                           const mpz_class& modulus) const {
    std::vector<Cell> cells = firstCells(term);
    std::size_t layer = 0;
    for (std::size_t end = cells.size(); layer < end; layer = std::exchange(end, cells.size())) {
        const mpz_class doubled = 2 * cells[layer].weight % modulus;
        for (const bool isNegated : {false, true}) {
            const auto [first, last] = weights.equal_range(isNegated ? modulus - doubled : doubled);
            for (auto next = first; next != last; ++next) {
                for (std::size_t cell = layer;
                     cell < end && (layer > 0 || !hasSeen(term.node) || !hasSeen(next->second)); ++cell) {
                    addNextCells(cells, cell, Edge(next->second, isNegated), doubled, end);
                }
            }
        }
        if (end == cells.size()) {
            break;
        }
    }
    std::vector<Cell> chain;
    for (std::optional at = layer; at && !cells.empty(); at = cells[*at].before) {
        chain.push_back(cells[*at]);
    }
    std::ranges::reverse(chain);
    return chain;
}

// The circuits' nodes that simulation cannot tell from these values.
std::vector<Edge> RippleRepair::nodesLike(const Samples& samples) const {
    std::vector<Edge> like;
    const auto [begin, end] = m_operands.equal_range(samples.key());
    for (auto each = begin; each != end && like.size() < mostNodesAlike && samples.key() != 0; ++each) {
        const Edge own(each->second[0]);
        like.insert(like.end(), each->second[1] == 0 && !own.isConstant() ? 1 : 0,
                    own ^ (m_graph.samplesOf(own).phase() != samples.phase()));
    }
    return like;
}

std::vector<RippleRepair::Claim> RippleRepair::claimsOf(std::span<const Cell> chain) {
    std::vector<Claim> claims;
    const auto claim = [&](Edge own, Edge plain, bool isBit) {
        claims.insert(claims.end(), m_graph.rankOf(plain.variable()) < m_graph.rankOf(own.variable()) ? 1 : 0,
                      {own, plain, isBit});
    };
    const auto claimCarry = [&](const std::array<Edge, 3>& inputs, Edge bit) {
        const Edge plain = m_graph.majority(inputs[0], inputs[1], inputs[2]);
        for (const Edge own : nodesLike(m_graph.samplesOf(plain))) {
            if ((m_graph.sidesOf(own.variable()) & m_graph.sidesOf(bit.variable())) != 0 &&
                !hasLeaves(m_graph, own, inputs)) {
                claim(own, plain, false);
            }
        }
    };
    Edge carry = chain.front().operands[2];

    for (const Cell& cell : chain) {
        if (const auto known = m_carriesInto.find(cell.bit.variable()); known != m_carriesInto.end() && cell.before) {
            carry = known->second ^ (m_graph.samplesOf(known->second).phase() != m_graph.samplesOf(carry).phase());
        }
        const std::array inputs{cell.operands[0], cell.operands[1], carry};
        if (cell.before && cell.bit.variable() < m_graph.endOfCircuits() && !hasLeaves(m_graph, cell.bit, inputs)) {
            const Edge plain = m_graph.parity(m_graph.parity(inputs[0], inputs[1]), carry);
            m_carriesInto.try_emplace(plain.variable() >= m_graph.endOfCircuits() ? plain.variable() : 0, carry);
            claim(cell.bit, plain, true);
        }
        // The columns above a chain's end read its last carries. Nothing tells the signs of the last operands.
        if (&chain.back() - &cell < lastCarriesClaimed) {
            claimCarry(inputs, cell.bit);
        }
        if (&chain.back() == &cell) {
            claimCarry({~inputs[0], ~inputs[1], carry}, cell.bit);
        }
        const std::vector<Edge> like = nodesLike(cell.carry);
        const auto own = std::ranges::find_if(like, [&](Edge each) { return hasLeaves(m_graph, each, inputs); });
        carry = own != like.end() ? *own : m_graph.majority(inputs[0], inputs[1], inputs[2]);
    }
    return claims;
}

bool RippleRepair::prove(std::span<const Claim> claims, AdderWindow& window, Budget& budget) {
    for (const auto& [own, plain, isBit] : claims) {
        const SatVerdict difference = plainBitOf(own.variable()) == (plain ^ own.negated()) && m_learnedCount > 0
                                          ? SatVerdict::Unsatisfiable
                                          : window.compare(own, plain, isBit, budget);
        if (difference == SatVerdict::Unsatisfiable) {
            m_plainBits[own.variable()] = plain ^ own.negated();
        } else if (isBit) {
            if (difference == SatVerdict::Satisfiable) {
                window.addDifference(m_learned, m_learnedCount++);
            }
            return difference != SatVerdict::Satisfiable;
        }
    }
    return true;
}

void RippleRepair::repairChain(std::vector<Cell>& chain, const WeightedNode& term, const Weights& weights,
                               const mpz_class& modulus, Budget& budget) {
    std::vector<Claim> claims = claimsOf(chain);
    // A few gates are better expanded, as their carries may be in use.
    if (std::ranges::count(claims, true, &Claim::isBit) < fewestBitsRepaired) {
        return;
    }
    std::vector<NodeId> operands{chain.front().operands[2].variable()};
    std::ranges::for_each(chain, [&](const Cell& cell) {
        operands.insert(operands.end(), {cell.operands[0].variable(), cell.operands[1].variable()});
    });
    AdderWindow window(m_graph.aig(), operands, m_proof);
    while (!prove(claims, window, budget) && m_learnedCount < mostDifferencesLearned) {
        chain = longestChain(term, weights, modulus);
        if (const std::vector<Claim> refuted = std::exchange(claims, claimsOf(chain)); refuted == claims) {
            break;
        }
    }
    const auto open = std::ranges::find_if(
        claims, [this](const Claim& each) { return each.isBit && !m_plainBits.contains(each.own.variable()); });
    chain.erase(open == claims.end() ? chain.end() : std::ranges::find(chain, open->own, &Cell::bit), chain.end());
    m_learned.clear();
    m_learnedCount = 0;
}

// A node below another of the sum is not at its final weight yet.
std::vector<bool> RippleRepair::nodesBelow(std::span<const WeightedNode> terms) const {
    const Aig& aig = m_graph.aig();
    std::vector<bool> isBelow(aig.endNode());
    for (const WeightedNode& term : terms) {
        isBelow[aig.first(term.node).variable()] = isBelow[aig.second(term.node).variable()] = true;
    }
    markCones(aig, isBelow);
    return isBelow;
}

bool RippleRepair::repair(std::vector<WeightedNode> terms, std::size_t bits, bool isAnyWanted, Budget& budget) {
    if (m_operands.empty()) {
        listOperands();
    }
    const WeightedNode latest = terms.front();
    const mpz_class modulus = mpz_class(1) << bits;
    Weights weights;
    std::ranges::for_each(terms, [&](const WeightedNode& term) { weights.emplace(term.weight, term.node); });
    std::ranges::sort(terms, {}, [](const WeightedNode& term) {
        return std::pair(mpz_scan1(term.weight.get_mpz_t(), 0), term.node);
    });
    std::unordered_set<NodeId> taken;
    std::unordered_set<NodeId> early;
    std::vector<bool> isBelow;
    std::vector<bool> isBelowLatest;
    const std::size_t before = m_plainBits.size();
    for (const WeightedNode& term : terms) {
        std::vector<Cell> chain = taken.contains(term.node) || budget.exhausted()
                                      ? std::vector<Cell>()
                                      : longestChain(term, weights, modulus);
        if (chain.size() < shortestChain) {
            continue;
        }
        if (isBelow.empty()) {
            isBelow = nodesBelow(terms);
            isBelowLatest = nodesBelow({&latest, 1});
            isBelowLatest[0] = false;
        }
        const auto isInTheWay = [&](const Cell& cell) {
            return isAnyWanted || cell.bit.variable() == latest.node || isBelowLatest[cell.operands[0].variable()];
        };
        if (2 * std::ranges::count_if(chain, [&](const Cell& cell) { return isBelow[cell.bit.variable()]; }) >
                std::ssize(chain) ||
            std::none_of(chain.end() - shortestChain, chain.end(), isInTheWay)) {
            std::ranges::for_each(chain, [&](const Cell& cell) { early.insert(cell.bit.variable()); });
        } else {
            repairChain(chain, term, weights, modulus, budget);
        }
        // The last bit may be the first of a longer chain.
        std::for_each(chain.begin(), chain.end() - 1, [&](const Cell& cell) { taken.insert(cell.bit.variable()); });
    }
    m_seen.insert(latest.node);
    for (const WeightedNode& term : terms) {
        if (!early.contains(term.node)) {
            m_seen.insert(term.node);
        }
    }
    return m_plainBits.size() > before;
}

} // namespace cutscope
