#include "engine/sums/elimination.h"

#include "engine/sums/adder_steps.h"
#include "engine/sums/linear_fit.h"
#include "engine/sums/top_columns.h"
#include "engine/sweep/gate_prover.h"
#include "engine/sweep/sat_prover.h"
#include "engine/sweep/window_prover.h"

#include <set>

namespace cutscope {

namespace {

constexpr std::size_t termsAlwaysAllowed = 3'000;
constexpr std::size_t termsForADot = 8;
constexpr std::size_t mostLongProducts = 5'000;
constexpr std::size_t leavesForAFact = 10;
constexpr int conflictsForAConstant = 300;
constexpr int conflictsForAFact = 1'000;
constexpr int mostFailedCalls = 6;
constexpr std::size_t mostLeaks = 4;
// More are a sign of the partial products, or of a sum that is lost.
constexpr std::size_t mostProductsForAFit = 200;

// Steps that keep the sum linear come first: an adder's two outputs give way to its inputs. Only when none is left is
// the latest node replaced, by a linear fit or else by its gate, which makes products.
class Eliminator {
public:
    Eliminator(SumGraph& graph, RippleRepair& ripples, std::size_t bits, std::size_t topColumns, Refutation* refutation,
               Budget& budget)
        : m_graph(graph), m_ripples(ripples), m_sum(graph, bits, topColumns), m_adders(graph, m_sum),
          m_fit(graph, refutation), m_refutation(refutation), m_budget(budget),
          m_windows(graph.aig(), leavesForAFact, refutation), m_sat(graph.aig(), refutation) {}

    Elimination run(const std::vector<SumTerm>& sum) && {
        m_ripples.forgetSeen();
        for (const SumTerm& term : sum) {
            m_sum.add(m_sum.keyOf(term.nodes), term.weight);
            m_ownNodes.insert(term.nodes.begin(), term.nodes.end());
        }
        // A word is whole only now.
        if (!m_sum.changed().empty() && m_sum.changed().begin()->size() == 1) {
            repairAdders(ProductKey(*m_sum.changed().begin()));
        }
        const std::size_t mostSteps = 4 * (termsAlwaysAllowed + m_graph.endOfCircuits());
        while (m_sum.terms().size() <= termsAlwaysAllowed + termsForADot * m_sum.mostDots() &&
               m_sum.steps().size() <= mostSteps && m_sum.longProducts() <= mostLongProducts &&
               m_result.input.empty() && !m_sum.terms().empty() &&
               m_budget.spend(m_sum.steps().size() % 16 == 0 ? 1 : 0)) {
            if (!m_sum.changed().empty()) {
                tidy(m_sum.changed().extract(m_sum.changed().begin()).value());
            } else if (!m_lonelySums.empty()) {
                m_adders.takeCompressor(m_lonelySums.extract(m_lonelySums.begin()).value().second);
            } else if (const auto& [latest, weight] = *m_sum.terms().begin(); m_sum.isAtTop(weight)) {
                m_sum.setAside(ProductKey(latest), mpz_class(weight));
            } else if (latest.empty() || isFirstInput(nodeOfRank(latest[0]))) {
                refute();
            } else {
                force(ProductKey(latest));
            }
        }
        if (m_sum.terms().empty()) {
            m_result.outcome = Elimination::Outcome::Zero;
            m_result.leaks.clear();
            m_result.topSteps = stepsForTheTop();
        }
        m_result.steps = m_sum.releaseSteps();
        return std::move(m_result);
    }

private:
    bool isFirstInput(NodeId node) const {
        return !m_graph.aig().isGate(node) && m_graph.firstEqual(node) == Edge(node);
    }

    std::optional<std::vector<SumStep>> stepsForTheTop() {
        std::vector<SumTerm> aside;
        unsigned sides = 0;
        for (const auto& [key, weight] : m_sum.aside()) {
            if (!m_sum.vanishes(weight)) {
                std::ranges::transform(key, std::back_inserter(aside.emplace_back(SumTerm{{}, weight}).nodes),
                                       nodeOfRank);
                sides |= key.empty() ? 0 : m_graph.sidesOf(nodeOfRank(key[0])) % 3;
            }
        }
        SatProver sat(m_graph.aig(), m_refutation);
        for (const auto& [own, plain] : m_ripples.plainBits()) {
            if ((m_graph.sidesOf(own) & sides) != 0) {
                sat.noteEqual(Edge(own), plain);
            }
        }
        return stepsByAddingUp(m_graph, aside, m_sum.bits(), sat, m_budget);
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

    bool shortenProduct(const ProductKey& key) {
        for (std::size_t i = 0; i < key.size(); ++i) {
            for (std::size_t j = i + 1; j < key.size() && m_graph.aig().isGate(nodeOfRank(key[i])); ++j) {
                const NodeId a = nodeOfRank(key[i]);
                const NodeId b = nodeOfRank(key[j]);
                if (const std::optional<unsigned> values = missingValues(a, b, key.size() == 2)) {
                    const mpz_class& weight = m_sum.terms().at(key);
                    const mpz_class none;
                    ProductKey factor = key;
                    std::erase_if(factor, [&](std::uint64_t rank) { return rank == key[i] || rank == key[j]; });
                    m_sum.take({{{a, b}, weight},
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

    void tidy(const ProductKey& key) {
        if (!m_sum.terms().contains(key)) {
            return;
        }
        if (key.size() > 1 && m_sum.isAtTop(m_sum.terms().at(key))) {
            m_sum.setAside(key, mpz_class(m_sum.terms().at(key)));
        } else if (const Edge plain = m_ripples.plainBitOf(nodeOfRank(key[0]));
                   plain.variable() != nodeOfRank(key[0])) {
            m_sum.replace(key, plain);
        } else if (!shortenProduct(key) && !m_adders.takeAdder(key) && key.size() == 1 &&
                   m_graph.isParity(nodeOfRank(key[0]))) {
            m_lonelySums.emplace(mpz_scan1(m_sum.terms().at(key).get_mpz_t(), 0), key[0]);
        }
    }

    // The terms with the same factor as this one make a sum of their own, whose adders may need repair.
    bool repairAdders(const ProductKey& key) {
        const ProductKey factor(key.begin() + 1, key.end());
        std::vector<WeightedNode> bits;
        std::vector<ProductKey> products;
        for (const auto& [other, weight] : m_sum.terms()) {
            if (other.size() == key.size() && std::ranges::equal(std::span(other).subspan(1), factor)) {
                bits.push_back({nodeOfRank(other[0]), weight});
            } else if (other.size() == 1 && factor.size() == 1 && m_graph.aig().isGate(nodeOfRank(other[0])) &&
                       m_graph.cutsOf(nodeOfRank(other[0]))[0].leaves[0] == nodeOfRank(factor[0])) {
                products.push_back(other);
            }
        }
        // A row of partial products holds the whole operand only once all of them are expanded.
        std::ranges::for_each(products, [this](const ProductKey& product) { expand(product); });
        if (!products.empty()) {
            return true;
        }
        if (!m_ripples.repair(std::move(bits), m_sum.bits(), m_sum.steps().empty(), m_budget)) {
            return false;
        }
        std::ranges::for_each(m_sum.terms(), [this](const auto& term) {
            if (!term.first.empty() &&
                m_ripples.plainBitOf(nodeOfRank(term.first[0])).variable() != nodeOfRank(term.first[0])) {
                m_sum.changed().insert(term.first);
            }
        });
        return true;
    }

    // A node that simulation never sees change is constant, or hides the one input on which the circuits differ.
    bool settleRareNode(const ProductKey& key) {
        const NodeId node = nodeOfRank(key[0]);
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
            m_sum.replace(key, usual);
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
        for (const auto& [key, weight] : m_sum.terms()) {
            total +=
                std::ranges::all_of(key, [&](std::uint64_t rank) { return values[nodeOfRank(rank)]; }) ? weight : 0;
        }
        return !m_sum.vanishes(total);
    }

    void expand(const ProductKey& key) {
        const NodeId node = nodeOfRank(key[0]);
        const std::span<const SmallCut> cuts = m_graph.cutsOf(node);
        const std::optional<Multiplexer> choice = m_graph.aig().asMultiplexer(node);
        auto cut = std::ranges::find_if(cuts, [](const SmallCut& each) { return each.size() == 2 && each.isParity(); });
        if (cut == cuts.end() && choice) {
            std::array leaves{choice->select.variable(), choice->high.variable(), choice->low.variable()};
            std::ranges::sort(leaves);
            cut = std::ranges::find(cuts, leaves, &SmallCut::leaves);
        }
        cut = cut != cuts.end() ? cut : cuts.begin();
        const mpz_class& weight = m_sum.terms().at(key);
        std::array<mpz_class, 8> sum;
        std::ranges::transform(coefficientsOf(cut->table), sum.begin(),
                               [&](int each) { return mpz_class(weight * each); });
        m_sum.replaceByLeaves({{{node}, weight}}, sum, *cut, {key.begin() + 1, key.end()});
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

    bool takeFit(const ProductKey& key) {
        const WeightedEdges fit = m_fit.identityFor(nodeOfRank(key[0]), m_budget);
        const mpz_class weight = nearestToZero(m_sum.terms().at(key), m_sum.bits());
        if (fit.empty() || weight % fit[0].second != 0) {
            return false;
        }
        std::vector<SumTerm> identity;
        for (const auto& [edge, times] : fit) {
            addEdgeTerm(identity, edge, weight / fit[0].second * times);
        }
        m_sum.take(std::move(identity), {});
        return true;
    }

    void force(const ProductKey& key) {
        const NodeId node = nodeOfRank(key[0]);
        const Edge equal = m_graph.firstEqual(node);
        // An equal node in another adder would part this one from its carry, unless the two cancel.
        if (equal.variable() != node &&
            (equal.isConstant() || key.size() > 1 || !m_graph.aig().isGate(node) ||
             (!m_ownNodes.contains(node) && m_sum.terms().contains(m_sum.keyOf({equal.variable()}))))) {
            return m_sum.replace(key, equal);
        }
        if ((!m_ripples.hasSeen(node) && key.size() <= 2 && repairAdders(key)) ||
            (m_graph.keyOf(node) == 0 && settleRareNode(key)) ||
            (key.size() == 1 && m_sum.productCount() <= mostProductsForAFit && !isPartialProduct(node) &&
             takeFit(key)) ||
            (key.size() == 1 && m_sum.hasTopColumns() && m_adders.evenOutAdder(key))) {
            return;
        }
        if (m_sum.productCount() == 0) {
            m_result.leaks.clear();
            m_result.columnsFromLeak = m_sum.bits() - mpz_scan1(m_sum.terms().at(key).get_mpz_t(), 0);
        }
        if (key.size() == 1 && m_result.leaks.size() < mostLeaks && node < m_graph.endOfCircuits() &&
            !isPartialProduct(node)) {
            m_result.leaks.push_back(node);
        }
        expand(key);
    }

    // With the inputs of a shortest product at 1 and all others at 0, that product alone is left.
    void refute() {
        const ProductKey& shortest =
            std::ranges::min_element(m_sum.terms(), {}, [](const auto& term) { return term.first.size(); })->first;
        m_result.outcome = Elimination::Outcome::NotZero;
        m_result.input.assign(std::max<std::size_t>(m_graph.aig().inputCount(), 1), false);
        std::ranges::for_each(shortest, [this](std::uint64_t rank) { m_result.input[nodeOfRank(rank) - 1] = true; });
    }

    SumGraph& m_graph;
    RippleRepair& m_ripples;
    RunningSum m_sum;
    AdderSteps m_adders;
    LinearFit m_fit;
    Refutation* m_refutation;
    Budget& m_budget;
    WindowProver m_windows;
    GateProver m_sat;
    Elimination m_result;
    int m_failedCalls = 0;
    // Parities that found no carry, by column. The higher columns go first, as they give the carries their weights.
    std::set<std::pair<std::size_t, std::uint64_t>, std::greater<>> m_lonelySums;
    std::unordered_set<NodeId> m_ownNodes; // of the sum as it was given
    std::map<std::pair<Edge, Edge>, bool> m_isNever;
};

} // namespace

Elimination eliminate(SumGraph& graph, RippleRepair& ripples, const std::vector<SumTerm>& sum, std::size_t bits,
                      Refutation* refutation, Budget& budget, std::size_t topColumns) {
    return Eliminator(graph, ripples, bits, topColumns, refutation, budget).run(sum);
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
