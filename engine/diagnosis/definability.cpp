#include "engine/diagnosis/definability.h"

#include "engine/circuit/aig_encoder.h"
#include "engine/circuit/lowering.h"

namespace cutscope {

namespace {
constexpr int conflictsForDefinability = 1500;
constexpr int conflictsForSupport = 100;
// A larger support is reported as the solver's core has it.
constexpr std::size_t largestSupportMinimized = 40;
} // namespace

void testDefinability(const CircuitPair& pair, std::span<const SignalId> others, std::span<const Relation> lemmas,
                      std::span<UndefinedSignal> undefined, Budget& budget) {
    std::vector<SignalId> roots(others.begin(), others.end());
    std::ranges::transform(undefined, std::back_inserter(roots), &UndefinedSignal::signal);
    const std::vector<SignalId> cone = coneOf(pair.netlist, roots);
    Aig aig(2 * pair.inputs.size());
    AigEncoder encoder(aig, SatWorkload::ManyEasyCalls);
    std::array<std::vector<Edge>, 2> copies;
    for (std::size_t copy = 0; copy < copies.size(); ++copy) {
        std::vector<Edge> inputs;
        for (std::size_t index = 0; index < pair.inputs.size(); ++index) {
            inputs.push_back(Aig::input(2 * index + copy));
        }
        copies[copy] = lowerGates(pair, cone, inputs, inputs, aig);
        const auto isInCone = [&](SignalId signal) { return std::ranges::binary_search(cone, signal); };
        for (const Relation& lemma : lemmas) {
            for (Clause clause : std::ranges::all_of(lemma.mentionedSignals(), isInCone) ? lemma.clauses() : Cnf()) {
                for (Literal& literal : clause) {
                    literal = encoder.encode(copies[copy][literal.variable()]) ^ literal.negated();
                }
                encoder.solver().add(clause);
            }
        }
    }
    std::vector<Literal> agreements;
    for (const SignalId signal : others) {
        agreements.push_back(~encoder.encode(aig.parity(copies[0][signal], copies[1][signal])));
    }
    for (UndefinedSignal& entry : undefined) {
        // A variable of its own, which a core cannot confuse with an agreement.
        const Literal differs(encoder.solver().newVariable());
        encoder.solver().add({~differs, encoder.encode(copies[0][entry.signal])});
        encoder.solver().add({~differs, ~encoder.encode(copies[1][entry.signal])});
        std::vector<Literal> assumptions{differs};
        assumptions.insert(assumptions.end(), agreements.begin(), agreements.end());
        SatResult answer = encoder.solver().solve(assumptions, budget, conflictsForDefinability);
        if (answer.satisfiable()) {
            entry.definability = Definability::NotDefinable;
        } else if (answer.unsatisfiable()) {
            entry.definability = Definability::Definable;
            if (answer.core.size() <= largestSupportMinimized) {
                answer.core = encoder.solver().minimizeCore(answer.core, budget, conflictsForSupport);
            }
            for (std::size_t index = 0; index < others.size(); ++index) {
                if (std::erase(answer.core, agreements[index]) > 0) {
                    entry.over.push_back(others[index]);
                }
            }
        }
    }
}

} // namespace cutscope
