#include "engine/sums/elimination.h"

#include "engine/sums/compressors.h"
#include "engine/sweep/gate_prover.h"
#include "engine/sweep/window_prover.h"
#include <bit>
#include <set>

namespace cutscope {

namespace {

constexpr std::size_t termsAlwaysAllowed = 3'000;
constexpr std::size_t termsForADot = 8;
constexpr std::size_t leavesForAFact = 10;
constexpr int conflictsForAConstant = 300;
constexpr int conflictsForAFact = 1'000;
constexpr int mostFailedCalls = 6;
constexpr std::size_t mostLeaks = 4;

// A table as a polynomial: a coefficient for each set of its leaves.
using Coefficients = std::array<int, 8>;

Coefficients coefficientsOf(std::uint8_t table) {
    Coefficients all{};
    for (unsigned row = 0; row < all.size(); ++row) {
        all[row] = table >> row & 1;
    }
    for (const unsigned bit : {1U, 2U, 4U}) {
        for (unsigned row = 0; row < all.size(); ++row) {
            all[row] -= (row & bit) != 0 ? all[row ^ bit] : 0;
        }
    }
    return all;
}

// Steps that keep the sum linear come first: an adder's two outputs give way to its inputs. Only when none is left is
// the latest node replaced by its gate, which makes products.
class Eliminator {
public:
    Eliminator(SumGraph& graph, RippleRepair& ripples, std::size_t bits, Refutation* refutation, Budget& budget)
        : m_graph(graph), m_ripples(ripples), m_bits(bits), m_budget(budget),
          m_windows(graph.aig(), leavesForAFact, refutation), m_sat(graph.aig(), refutation) {}

    Elimination run(const std::vector<SumTerm>& sum) && {
        m_ripples.forgetSeen();
        for (const SumTerm& term : sum) {
            add(keyOf(term.nodes), term.weight);
            m_ownNodes.insert(term.nodes.begin(), term.nodes.end());
        }
        // A word is whole only now.
        if (!m_changed.empty() && m_changed.begin()->size() == 1) {
            repairAdders(Key(*m_changed.begin()));
        }
        const std::size_t mostSteps = 4 * (termsAlwaysAllowed + m_graph.endOfCircuits());
        while (m_terms.size() <= termsAlwaysAllowed + termsForADot * m_mostDots && m_result.steps.size() <= mostSteps &&
               m_result.input.empty() && !m_terms.empty() && m_budget.spend(m_result.steps.size() % 16 == 0 ? 1 : 0)) {
            if (!m_changed.empty()) {
                tidy(m_changed.extract(m_changed.begin()).value());
            } else if (!m_lonelySums.empty()) {
                takeCompressor(m_lonelySums.extract(m_lonelySums.begin()).value().second);
            } else if (const Key& latest = m_terms.begin()->first; latest.empty() || isFirstInput(nodeOf(latest[0]))) {
                refute();
            } else {
                force(Key(latest));
            }
        }
        if (m_terms.empty()) {
            m_result.outcome = Elimination::Outcome::Zero;
            m_result.leaks.clear();
        }
        return std::move(m_result);
    }

private:
    using Key = std::vector<std::uint64_t>; // ranks, the highest first
    struct Member {
        NodeId node;
        std::uint8_t table;
    };

    bool isFirstInput(NodeId node) const {
        return !m_graph.aig().isGate(node) && m_graph.firstEqual(node) == Edge(node);
    }
    static NodeId nodeOf(std::uint64_t rank) { return static_cast<NodeId>(rank); }

    Key keyOf(const NodeProduct& nodes, Key key = {}) const {
        for (const NodeId node : nodes) {
            const std::uint64_t rank = m_graph.rankOf(node);
            if (const auto place = std::ranges::lower_bound(key, rank, std::greater());
                place == key.end() || *place != rank) {
                key.insert(place, rank);
            }
        }
        return key;
    }

    bool vanishes(const mpz_class& weight) const { return mpz_divisible_2exp_p(weight.get_mpz_t(), m_bits) != 0; }

    void add(const Key& key, const mpz_class& weight) {
        const auto [term, isNew] = m_terms.try_emplace(key);
        m_dots += isNew && key.size() == 1 ? 1 : 0;
        m_mostDots = std::max(m_mostDots, m_dots);
        term->second += weight;
        mpz_fdiv_r_2exp(term->second.get_mpz_t(), term->second.get_mpz_t(), m_bits);
        if (term->second == 0) {
            m_dots -= key.size() == 1 ? 1 : 0;
            m_terms.erase(term);
        } else if (!key.empty() && m_graph.aig().isGate(nodeOf(key[0]))) {
            m_changed.insert(key);
        }
    }

    void take(std::vector<SumTerm> identity, const Key& factor, std::span<const NodeId> leaves = {},
              std::size_t heads = 1) {
        std::erase_if(identity, [this](const SumTerm& term) { return vanishes(term.weight); });
        std::ranges::for_each(identity, [&](const SumTerm& term) { add(keyOf(term.nodes, factor), -term.weight); });
        SumStep& step =
            m_result.steps.emplace_back(SumStep{std::move(identity), {}, {leaves.begin(), leaves.end()}, heads});
        std::ranges::transform(factor, std::back_inserter(step.factor), nodeOf);
    }

    void replace(const Key& key, Edge equal) {
        const mpz_class& weight = m_terms.at(key);
        std::vector<SumTerm> identity{{{nodeOf(key[0])}, weight}};
        addEdgeTerm(identity, equal, -weight);
        take(std::move(identity), {key.begin() + 1, key.end()});
    }

    // `heads` have the cut's leaves, and `sum` is what they add up to.
    void replaceByLeaves(std::vector<SumTerm> heads, const std::array<mpz_class, 8>& sum, const SmallCut& cut,
                         const Key& factor) {
        const std::size_t headCount = heads.size();
        for (unsigned set = 0; set < sum.size(); ++set) {
            if (!vanishes(sum[set])) {
                SumTerm& term = heads.emplace_back(SumTerm{{}, -sum[set]});
                std::ranges::copy_if(cut.leaves, std::back_inserter(term.nodes),
                                     [&](const NodeId& leaf) { return (set >> (&leaf - cut.leaves.data()) & 1) != 0; });
            }
        }
        take(std::move(heads), factor, std::span(cut.leaves).first(cut.size()), headCount);
    }

    bool takeIfLinear(const Key& key, const SmallCut& cut, const Member* partner) {
        const Key factor(key.begin() + 1, key.end());
        const auto other = partner != nullptr ? m_terms.find(keyOf({partner->node}, factor)) : m_terms.end();
        if (partner != nullptr &&
            (other == m_terms.end() || other->first.size() != key.size() || partner->node == nodeOf(key[0]))) {
            return false;
        }
        const mpz_class& weight = m_terms.at(key);
        const Coefficients own = coefficientsOf(cut.table);
        const Coefficients theirs = partner != nullptr ? coefficientsOf(partner->table) : Coefficients();
        std::array<mpz_class, 8> sum;
        for (const unsigned set : {3, 5, 6, 7, 0, 1, 2, 4}) {
            sum[set] = weight * own[set];
            if (partner != nullptr) {
                sum[set] += other->second * theirs[set];
            }
            if (std::popcount(set) > 1 && !vanishes(sum[set])) {
                return false;
            }
        }
        std::vector<SumTerm> heads{{{nodeOf(key[0])}, weight}};
        if (partner != nullptr) {
            heads.push_back({{partner->node}, other->second});
        }
        replaceByLeaves(std::move(heads), sum, cut, factor);
        return true;
    }

    bool takeAdder(const Key& key) {
        const NodeId node = nodeOf(key[0]);
        const bool isNew = m_listed.insert(node).second;
        for (const SmallCut& cut : isNew ? m_graph.cutsOf(node) : std::span<const SmallCut>()) {
            m_members[cut.leaves].push_back({node, cut.table});
        }
        for (const SmallCut& cut : m_graph.cutsOf(node)) {
            for (const Member& partner : m_members[cut.leaves]) {
                if (partner.node != node && (cut.isParity() || SmallCut{cut.leaves, partner.table}.isParity()) &&
                    takeIfLinear(key, cut, &partner)) {
                    return true;
                }
            }
        }
        return std::ranges::any_of(m_graph.cutsOf(node), [&](const SmallCut& cut) {
            return cut.isParity() && takeIfLinear(key, cut, nullptr);
        });
    }

    // Those of twice the weight that have a small cut which starts at one of the nodes.
    std::vector<WeightedNode> carriesOn(const std::set<NodeId>& nodes, const mpz_class& weight) const {
        std::vector<WeightedNode> carries;
        for (const NodeId leaf : nodes) {
            for (auto cut = m_members.lower_bound({leaf}); cut != m_members.end() && cut->first[0] == leaf; ++cut) {
                for (const Member& member : cut->second) {
                    const auto term = m_terms.find(keyOf({member.node}));
                    if (term != m_terms.end() && std::ranges::count(carries, member.node, &WeightedNode::node) == 0 &&
                        (vanishes(term->second - 2 * weight) || vanishes(term->second + 2 * weight))) {
                        carries.push_back({member.node, term->second});
                    }
                }
            }
        }
        return carries;
    }

    void takeCompressor(std::uint64_t rank) {
        const auto term = m_terms.find({rank});
        if (term == m_terms.end()) {
            return;
        }
        const std::vector<std::vector<NodeId>> sets = parityLeaves(m_graph, nodeOf(rank));
        std::set<NodeId> near;
        std::ranges::for_each(sets,
                              [&](const std::vector<NodeId>& leaves) { near.insert(leaves.begin(), leaves.end()); });
        const std::vector<WeightedNode> carries = carriesOn(near, term->second);
        for (const std::vector<NodeId>& leaves : carries.empty() ? std::span<const std::vector<NodeId>>() : sets) {
            if (const std::optional<Compressor> cell =
                    compressorOn(m_graph, leaves, {nodeOf(rank), term->second}, carries, m_bits)) {
                std::vector<SumTerm> identity;
                std::ranges::for_each(cell->outputs, [&](const WeightedNode& each) {
                    identity.push_back({{each.node}, each.weight});
                });
                for (std::size_t at = 0; at < cell->sum.size(); ++at) {
                    identity.push_back({at == 0 ? NodeProduct() : NodeProduct{leaves[at - 1]}, -cell->sum[at]});
                }
                return take(std::move(identity), {}, leaves, cell->outputs.size());
            }
        }
    }

    bool provesBySat(Edge never) {
        const bool isProved =
            m_failedCalls < mostFailedCalls && m_sat.compare(never, Edge(), m_budget, conflictsForAFact).isEqual();
        m_failedCalls += isProved ? 0 : 1;
        return isProved;
    }

    // Values of two nodes that never occur together, as bits: the first's, and twice the second's.
    std::optional<unsigned> missingValues(NodeId a, NodeId b, bool isWorthSat) {
        for (unsigned values = 4; values-- > 0;) {
            const Edge first(a, (values & 1) == 0);
            const Edge second(b, (values & 2) == 0);
            if ((m_graph.wordOf(first, 0) & m_graph.wordOf(second, 0)) != 0 ||
                !(m_graph.samplesOf(first) & m_graph.samplesOf(second)).isZero()) {
                continue;
            }
            const auto [known, isNew] = m_isNever.try_emplace({first, second});
            if (isNew) {
                const Edge both = m_graph.conjunction(first, second);
                known->second =
                    m_windows.compare(both, Edge(), m_budget, 0).isEqual() || (isWorthSat && provesBySat(both));
            }
            if (known->second) {
                return values;
            }
        }
        return std::nullopt;
    }

    bool shortenProduct(const Key& key) {
        for (std::size_t i = 0; i < key.size(); ++i) {
            for (std::size_t j = i + 1; j < key.size() && m_graph.aig().isGate(nodeOf(key[i])); ++j) {
                const NodeId a = nodeOf(key[i]);
                const NodeId b = nodeOf(key[j]);
                if (const std::optional<unsigned> values = missingValues(a, b, key.size() == 2)) {
                    const mpz_class& weight = m_terms.at(key);
                    const mpz_class none;
                    Key factor = key;
                    std::erase_if(factor, [&](std::uint64_t rank) { return rank == key[i] || rank == key[j]; });
                    take({{{a, b}, weight},
                          {{a}, (*values & 2) == 0 ? -weight : none},
                          {{b}, (*values & 1) == 0 ? -weight : none},
                          {{}, *values == 0 ? weight : none}},
                         factor);
                    return true;
                }
            }
        }
        return false;
    }

    void tidy(const Key& key) {
        if (!m_terms.contains(key)) {
            return;
        }
        if (const Edge plain = m_ripples.plainBitOf(nodeOf(key[0])); plain.variable() != nodeOf(key[0])) {
            replace(key, plain);
        } else if (!shortenProduct(key) && !takeAdder(key) && key.size() == 1 && m_graph.isParity(nodeOf(key[0]))) {
            m_lonelySums.emplace(mpz_scan1(m_terms.at(key).get_mpz_t(), 0), key[0]);
        }
    }

    // The terms with the same factor as this one make a sum of their own, whose adders may need repair.
    bool repairAdders(const Key& key) {
        const Key factor(key.begin() + 1, key.end());
        std::vector<WeightedNode> bits;
        std::vector<Key> products;
        for (const auto& [other, weight] : m_terms) {
            if (other.size() == key.size() && std::ranges::equal(std::span(other).subspan(1), factor)) {
                bits.push_back({nodeOf(other[0]), weight});
            } else if (other.size() == 1 && factor.size() == 1 && m_graph.aig().isGate(nodeOf(other[0])) &&
                       m_graph.cutsOf(nodeOf(other[0]))[0].leaves[0] == nodeOf(factor[0])) {
                products.push_back(other);
            }
        }
        // A row of partial products holds the whole operand only once all of them are expanded.
        std::ranges::for_each(products, [this](const Key& product) { expand(product); });
        if (!products.empty()) {
            return true;
        }
        if (!m_ripples.repair(std::move(bits), m_bits, m_result.steps.empty(), m_budget)) {
            return false;
        }
        std::ranges::for_each(m_terms, [this](const auto& term) {
            if (!term.first.empty() &&
                m_ripples.plainBitOf(nodeOf(term.first[0])).variable() != nodeOf(term.first[0])) {
                m_changed.insert(term.first);
            }
        });
        return true;
    }

    // A node that simulation never sees change is constant, or hides the one input on which the circuits differ.
    bool settleRareNode(const Key& key) {
        const NodeId node = nodeOf(key[0]);
        const Edge usual = Aig::constant(m_graph.samplesOf(Edge(node)).phase());
        const auto [known, isNew] = m_isNever.try_emplace({Edge(node) ^ usual.negated(), Aig::constant(true)});
        if (isNew) {
            Comparison answer = m_sat.compare(Edge(node), usual, m_budget, conflictsForAConstant);
            known->second = answer.isEqual();
            if (!answer.input.empty() && isNotZeroOn(answer.input)) {
                m_result.outcome = Elimination::Outcome::NotZero;
                m_result.leaks = {node};
                std::ranges::transform(answer.input, std::back_inserter(m_result.input),
                                       [](std::optional<bool> value) { return value.value_or(false); });
            }
        }
        if (known->second) {
            replace(key, usual);
        }
        return known->second || !m_result.input.empty();
    }

    bool isNotZeroOn(const PartialInput& input) const {
        const Aig& aig = m_graph.aig();
        std::vector<bool> values{false};
        std::ranges::transform(input, std::back_inserter(values),
                               [](std::optional<bool> value) { return value.value_or(false); });
        for (NodeId gate = aig.firstGate(); gate < aig.endNode(); ++gate) {
            values.push_back(values[aig.first(gate).variable()] != aig.first(gate).negated() &&
                             values[aig.second(gate).variable()] != aig.second(gate).negated());
        }
        mpz_class total;
        for (const auto& [key, weight] : m_terms) {
            total += std::ranges::all_of(key, [&](std::uint64_t rank) { return values[nodeOf(rank)]; }) ? weight : 0;
        }
        return !vanishes(total);
    }

    void expand(const Key& key) {
        const NodeId node = nodeOf(key[0]);
        const std::span<const SmallCut> cuts = m_graph.cutsOf(node);
        const std::optional<Multiplexer> choice = m_graph.aig().asMultiplexer(node);
        auto cut = std::ranges::find_if(cuts, [](const SmallCut& each) { return each.size() == 2 && each.isParity(); });
        if (cut == cuts.end() && choice) {
            std::array leaves{choice->select.variable(), choice->high.variable(), choice->low.variable()};
            std::ranges::sort(leaves);
            cut = std::ranges::find(cuts, leaves, &SmallCut::leaves);
        }
        cut = cut != cuts.end() ? cut : cuts.begin();
        const mpz_class& weight = m_terms.at(key);
        std::array<mpz_class, 8> sum;
        std::ranges::transform(coefficientsOf(cut->table), sum.begin(),
                               [&](int each) { return mpz_class(weight * each); });
        replaceByLeaves({{{node}, weight}}, sum, *cut, {key.begin() + 1, key.end()});
    }

    // Booth's read five inputs.
    bool isPartialProduct(NodeId node) const {
        constexpr std::size_t mostNodes = 24;
        std::set<NodeId, std::greater<>> cone{node};
        auto next = cone.begin();
        for (; m_graph.aig().isGate(*next) && cone.size() <= mostNodes; ++next) {
            cone.insert({m_graph.aig().first(*next).variable(), m_graph.aig().second(*next).variable()});
        }
        return cone.size() <= mostNodes && std::distance(next, cone.end()) <= 5;
    }

    void force(const Key& key) {
        const NodeId node = nodeOf(key[0]);
        const Edge equal = m_graph.firstEqual(node);
        // An equal node in another adder would part this one from its carry, unless the two cancel.
        if (equal.variable() != node && (equal.isConstant() || key.size() > 1 || !m_graph.aig().isGate(node) ||
                                         (!m_ownNodes.contains(node) && m_terms.contains(keyOf({equal.variable()}))))) {
            return replace(key, equal);
        }
        if ((!m_ripples.hasSeen(node) && key.size() <= 2 && repairAdders(key)) ||
            (m_graph.keyOf(node) == 0 && settleRareNode(key))) {
            return;
        }
        if (m_terms.size() <= m_dots + m_terms.count({})) {
            m_result.leaks.clear();
        }
        if (key.size() == 1 && m_result.leaks.size() < mostLeaks && node < m_graph.endOfCircuits() &&
            !isPartialProduct(node)) {
            m_result.leaks.push_back(node);
        }
        expand(key);
    }

    // With the inputs of a shortest product at 1 and all others at 0, that product alone is left.
    void refute() {
        const Key& shortest =
            std::ranges::min_element(m_terms, {}, [](const auto& term) { return term.first.size(); })->first;
        m_result.outcome = Elimination::Outcome::NotZero;
        m_result.input.assign(std::max<std::size_t>(m_graph.aig().inputCount(), 1), false);
        std::ranges::for_each(shortest, [this](std::uint64_t rank) { m_result.input[nodeOf(rank) - 1] = true; });
    }

    SumGraph& m_graph;
    RippleRepair& m_ripples;
    std::size_t m_bits;
    Budget& m_budget;
    WindowProver m_windows;
    GateProver m_sat;
    Elimination m_result;
    std::map<Key, mpz_class, std::greater<>> m_terms;
    std::set<Key, std::greater<>> m_changed; // since they were last looked at
    std::size_t m_dots = 0;                  // the terms of one node
    std::size_t m_mostDots = 0;
    int m_failedCalls = 0;
    // Parities that found no carry, by column. The higher columns go first, as they give the carries their weights.
    std::set<std::pair<std::size_t, std::uint64_t>, std::greater<>> m_lonelySums;
    std::unordered_set<NodeId> m_ownNodes;                          // of the sum as it was given
    std::unordered_set<NodeId> m_listed;                            // among the members
    std::map<std::array<NodeId, 3>, std::vector<Member>> m_members; // by the leaves of a cut
    std::map<std::pair<Edge, Edge>, bool> m_isNever;
};

} // namespace

Elimination eliminate(SumGraph& graph, RippleRepair& ripples, const std::vector<SumTerm>& sum, std::size_t bits,
                      Refutation* refutation, Budget& budget) {
    return Eliminator(graph, ripples, bits, refutation, budget).run(sum);
}

void addEdgeTerm(std::vector<SumTerm>& terms, Edge edge, const mpz_class& weight) {
    if (edge.negated()) {
        terms.push_back({{}, weight});
    }
    if (!edge.isConstant()) {
        terms.push_back({{edge.variable()}, edge.negated() ? mpz_class(-weight) : weight});
    }
}

std::vector<SumTerm> differenceOf(const TwinWord& word) {
    std::vector<SumTerm> terms;
    for (std::size_t place = 0; place < word.size(); ++place) {
        addEdgeTerm(terms, word[place].left, mpz_class(1) << place);
        addEdgeTerm(terms, word[place].right, -(mpz_class(1) << place));
    }
    return terms;
}

} // namespace cutscope
