#include "engine/sums/top_columns.h"

namespace cutscope {

namespace {

constexpr std::size_t mostTermsAddedUp = 200;
constexpr int conflictsForAColumn = 100'000;

void addStep(std::vector<SumStep>& steps, std::array<Edge, 2> leaves,
             std::initializer_list<std::pair<Edge, mpz_class>> terms) {
    SumStep& step = steps.emplace_back();
    for (const Edge leaf : leaves) {
        step.leaves.insert(step.leaves.end(), leaf.isConstant() ? 0 : 1, leaf.variable());
    }
    std::ranges::for_each(terms, [&](const auto& term) { addEdgeTerm(step.identity, term.first, term.second); });
}

Edge gateOfProduct(SumGraph& graph, SumTerm term, std::vector<SumStep>& steps) {
    while (term.nodes.size() > 1) {
        const std::array both{Edge(term.nodes.end()[-1]), Edge(term.nodes.end()[-2])};
        const Edge gate = graph.conjunction(both[0], both[1]);
        term.nodes.resize(term.nodes.size() - 2);
        addStep(steps, both, {{gate, -term.weight}});
        steps.back().identity.push_back({{both[0].variable(), both[1].variable()}, term.weight});
        steps.back().factor = term.nodes;
        std::erase(term.nodes, gate.variable());
        term.nodes.push_back(gate.variable());
    }
    return term.nodes.empty() ? Aig::constant(true) : Edge(term.nodes[0]);
}

} // namespace

std::optional<std::vector<SumStep>> stepsByAddingUp(SumGraph& graph, const std::vector<SumTerm>& terms,
                                                    std::size_t bits, Prover& sat, Budget& budget) {
    if (terms.size() > mostTermsAddedUp) {
        return std::nullopt;
    }
    std::vector<SumStep> steps;
    std::vector<std::vector<Edge>> columns(bits + 1);
    for (const SumTerm& term : terms) {
        const Edge dot = gateOfProduct(graph, term, steps);
        for (std::size_t place = 0; place < bits; ++place) {
            columns[place].insert(columns[place].end(), mpz_tstbit(term.weight.get_mpz_t(), place), dot);
        }
    }
    for (std::size_t place = 0; place < bits; ++place) {
        const mpz_class weight = mpz_class(1) << place;
        Edge bit;
        for (const Edge dot : columns[place]) {
            const Edge sum = graph.parity(bit, dot);
            const Edge carry = graph.conjunction(bit, dot);
            addStep(steps, {bit, dot}, {{bit, weight}, {dot, weight}, {sum, -weight}, {carry, -2 * weight}});
            columns[place + 1].push_back(carry);
            bit = sum;
        }
        if (bit != Edge() &&
            (!graph.samplesOf(bit).isZero() || !sat.compare(bit, Edge(), budget, conflictsForAColumn).isEqual())) {
            return std::nullopt;
        }
        addStep(steps, {}, {{bit, weight}});
    }
    return steps;
}

} // namespace cutscope
