#include "engine/sequential/run_search.h"

#include "engine/sequential/runs.h"

namespace cutscope {

Trace runOf(const Product& product, const Unrolling& frames, const std::vector<std::optional<bool>>& model,
            std::size_t cycles) {
    Runs runs = Runs::of(frames.traceOf(model, cycles));
    startProperly(product, runs);
    return runs.lane(0, cycles);
}

std::optional<Trace> RunSearch::search(std::size_t cycles, Budget& budget) {
    constexpr std::size_t mostSignalsUnrolled = 12'000'000;
    const std::size_t signalCount = m_product.circuit.netlist.endId();
    for (; m_checked < cycles && m_checked * signalCount < mostSignalsUnrolled && !budget.exhausted(); ++m_checked) {
        const std::size_t frame = m_product.resetCycles + m_checked;
        if (frame >= m_room) {
            m_room = 4 * frame + 64;
            m_encoder.reset();
            m_frames.emplace(m_product, m_room, Unrolling::Start::Reset, m_equals);
            m_encoder.emplace(m_frames->graph(), SatWorkload::ManyEasyCalls);
        }
        for (std::size_t earlier = 0; earlier < frame && !budget.exhausted(); ++earlier) {
            m_frames->at(earlier, {});
        }
        if (!budget.spend(signalCount / 100)) {
            break;
        }
        const Literal differs = m_encoder->encode(m_frames->at(frame, Literal(m_product.bad)));
        const SatResult answer = m_encoder->solver().solve(std::array{differs}, budget);
        if (!answer.unsatisfiable()) {
            return answer.satisfiable()
                       ? std::optional(runOf(m_product, *m_frames, m_encoder->inputsOf(answer), frame + 1))
                       : std::nullopt;
        }
        m_encoder->solver().add({~differs});
    }
    return std::nullopt;
}

SatVerdict meetsConstraints(const Product& product, Budget& budget) {
    if (product.circuit.constraints.empty()) {
        return SatVerdict::Satisfiable;
    }
    Unrolling frames(product, product.resetCycles + 1, Unrolling::Start::Reset);
    AigEncoder encoder(frames.graph(), SatWorkload::FewHardCalls);
    for (std::size_t frame = 0; frame <= product.resetCycles; ++frame) {
        encoder.solver().add({encoder.encode(frames.at(frame, product.circuit.constraints[0]))});
    }
    return encoder.solver().solve({}, budget).verdict;
}

} // namespace cutscope
