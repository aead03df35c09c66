#include "engine/sweep/sat_prover.h"

#include <array>

namespace cutscope {

namespace {
// A model assigns every cone that was ever loaded, so an old solver is slower than a new one.
constexpr std::size_t callsPerSolver = 100;
} // namespace

Comparison SatProver::compare(Edge a, Edge b, Budget& budget, int effort) {
    if (++m_calls % callsPerSolver == 0) {
        m_encoder.clear();
    }
    const auto stepsSince = [&, start = budget.stepsSpent()] {
        return static_cast<std::uint32_t>(budget.stepsSpent() - start);
    };
    const Literal x = m_encoder.encode(a);
    const Literal y = m_encoder.encode(b);
    for (const bool flip : {false, true}) {
        const SatResult result = m_encoder.solver().solve(std::array{x ^ flip, ~y ^ flip}, budget, effort);
        if (!result.unsatisfiable()) {
            return {result.verdict, result.satisfiable() ? m_encoder.inputsOf(result) : PartialInput(), stepsSince()};
        }
        m_encoder.solver().add({~x ^ flip, y ^ flip});
    }
    if (m_proof) {
        m_proof->equate(m_proof(a), m_proof(b));
    }
    return {SatVerdict::Unsatisfiable, {}, stepsSince()};
}

void SatProver::noteEqual(Edge a, Edge b) {
    const Literal x = m_encoder.encode(a);
    const Literal y = m_encoder.encode(b);
    m_encoder.solver().addAll({{~x, y}, {x, ~y}});
}

} // namespace cutscope
