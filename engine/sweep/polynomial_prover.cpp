#include "engine/sweep/polynomial_prover.h"

#include "engine/sweep/polynomial_proof.h"

#include <algorithm>
#include <array>
#include <set>
#include <span>

namespace cutscope {

namespace {

constexpr std::size_t mostRewrites = 6'000;

class Polynomial {
public:
    bool isZero() const { return m_terms.empty(); }
    std::size_t size() const { return m_terms.size(); }
    std::vector<Monomial> terms() const { return {m_terms.begin(), m_terms.end()}; }
    const Monomial& leading() const { return *m_terms.begin(); }
    Monomial takeLeading() { return std::move(m_terms.extract(m_terms.begin()).value()); }

    // Adds the monomial times the edges, a negated one being its node plus 1.
    void addProduct(Monomial monomial, std::span<const Edge> factors) {
        if (factors.empty()) {
            if (const auto [term, isNew] = m_terms.insert(std::move(monomial)); !isNew) {
                m_terms.erase(term);
            }
            return;
        }
        const Edge factor = factors.front();
        if (factor.negated()) {
            addProduct(monomial, factors.subspan(1));
        }
        if (!factor.isConstant()) {
            const auto place = std::ranges::lower_bound(monomial, factor.variable(), std::greater());
            if (place == monomial.end() || *place != factor.variable()) {
                monomial.insert(place, factor.variable());
            }
            addProduct(std::move(monomial), factors.subspan(1));
        }
    }

private:
    std::set<Monomial, std::greater<>> m_terms;
};

void addExpansion(Polynomial& sum, const Aig& aig, const Monomial& rest, NodeId gate) {
    if (const std::optional<Multiplexer> choice = aig.asMultiplexer(gate)) {
        sum.addProduct(rest, std::array{choice->select, choice->high});
        sum.addProduct(rest, std::array{~choice->select, choice->low});
    } else {
        sum.addProduct(rest, std::array{aig.first(gate), aig.second(gate)});
    }
}

Rewrite rewriteOf(const Aig& aig, const Monomial& rest, NodeId gate) {
    Polynomial change;
    change.addProduct(rest, std::array{Edge(gate)});
    addExpansion(change, aig, rest, gate);
    const std::optional<Multiplexer> choice = aig.asMultiplexer(gate);
    return {rest,
            choice ? std::vector{choice->select, choice->high, choice->low}
                   : std::vector{aig.first(gate), aig.second(gate)},
            change.terms()};
}

} // namespace

Comparison PolynomialProver::compare(Edge a, Edge b, Budget& /*budget*/, int /*effort*/) {
    std::vector<Rewrite> steps;
    Polynomial parity;
    parity.addProduct({}, std::array{a});
    parity.addProduct({}, std::array{b});
    for (std::size_t rewrites = 0; rewrites < mostRewrites && !parity.isZero() && parity.size() <= mostPolynomialTerms;
         ++rewrites) {
        if (parity.leading().empty() || !m_aig.isGate(parity.leading().front())) {
            return {};
        }
        Monomial rest = parity.takeLeading();
        const NodeId gate = rest.front();
        rest.erase(rest.begin());
        addExpansion(parity, m_aig, rest, gate);
        if (m_proof) {
            steps.push_back(rewriteOf(m_aig, rest, gate));
        }
    }
    if (!parity.isZero()) {
        return {};
    }
    if (m_proof) {
        equateByRewrites(m_proof, a, b, steps);
    }
    return {SatVerdict::Unsatisfiable, {}};
}

} // namespace cutscope
