#include "engine/methods/invariants.h"

#include "engine/circuit/lowering.h"
#include "engine/circuit/patterns.h"
#include "engine/methods/pdr.h"

#include <algorithm>

namespace cutscope {

namespace {

constexpr std::size_t simulatedSteps = 160;
constexpr std::size_t boundedSteps = 24;
constexpr std::size_t deepestTrace = 2'000;
constexpr int conflictsPerQuestion = 3'000;
constexpr int abcRounds = 12;

class Classifier {
public:
    Classifier(const Circuit& circuit, const Cnf& clauses, Budget& budget)
        : m_circuit(circuit), m_clauses(clauses), m_budget(budget), m_results(clauses.size()) {}

    std::vector<Classification> run(Provers provers) && {
        refuteBySimulation();
        proveByInduction();
        BoundedChecker checker(m_circuit, boundedSteps);
        for (std::size_t steps = 1; steps <= boundedSteps && refuteAt(checker, steps, conflictsPerQuestion); ++steps) {
        }
        for (int round = 0; provers == Provers::WithAbc && round < abcRounds && askAbc(); ++round) {
            proveByInduction();
        }
        return std::move(m_results);
    }

private:
    std::vector<std::size_t> indicesOf(Validity validity) const {
        std::vector<std::size_t> indices;
        for (std::size_t index = 0; index < m_results.size(); ++index) {
            if (m_results[index].validity == validity) {
                indices.push_back(index);
            }
        }
        return indices;
    }

    Cnf clausesOf(Validity validity) const {
        Cnf clauses;
        std::ranges::transform(indicesOf(validity), std::back_inserter(clauses),
                               [this](std::size_t index) { return m_clauses[index]; });
        return clauses;
    }

    // Tells whether the trace breaks a clause that was open.
    bool refuteBy(Trace trace) {
        const auto shared = std::make_shared<const Trace>(std::move(trace));
        const std::vector<std::vector<bool>> frames = replay(m_circuit, *shared);
        bool found = false;
        for (const std::size_t index : indicesOf(Validity::Unknown)) {
            const auto broken = std::ranges::find_if(frames, [&](const std::vector<bool>& values) {
                return std::ranges::all_of(
                    m_clauses[index], [&](Literal literal) { return values[literal.variable()] == literal.negated(); });
            });
            if (broken != frames.end()) {
                m_results[index] = {Validity::Local, shared, static_cast<std::size_t>(broken - frames.begin())};
                found = true;
            }
        }
        return found;
    }

    // 64 random runs at once. One in which a clause is false is replayed alone.
    void refuteBySimulation() {
        Random random;
        std::vector<Word> values(m_circuit.netlist.endId());
        std::vector<Word> start;
        for (const Latch& latch : m_circuit.latches) {
            start.push_back(latch.reset == Reset::Unknown ? random() : maskOf(latch.reset == Reset::One));
        }
        std::vector<Word> state = start;
        std::vector<std::vector<Word>> inputs;
        std::vector<Word> breaking(m_clauses.size()); // the runs that do so first
        for (std::size_t step = 0; step < simulatedSteps && !m_clauses.empty() && !m_budget.exhausted(); ++step) {
            inputs.emplace_back();
            for (const Port& input : m_circuit.inputs) {
                inputs.back().push_back(values[input.signal] = random());
            }
            for (std::size_t latch = 0; latch < state.size(); ++latch) {
                values[m_circuit.latches[latch].state] = state[latch];
            }
            simulate(m_circuit.netlist, values);
            std::ranges::transform(m_circuit.latches, state.begin(),
                                   [&](const Latch& latch) { return values[latch.next]; });
            for (std::size_t index = 0; index < m_clauses.size(); ++index) {
                breaking[index] = breaking[index] != 0 ? breaking[index] : ~valueOf(values, m_clauses[index]);
            }
        }
        for (std::size_t index = 0; index < m_clauses.size() && !m_budget.exhausted(); ++index) {
            if (breaking[index] == 0 || m_results[index].validity != Validity::Unknown) {
                continue;
            }
            const auto lane = [shift = std::countr_zero(breaking[index])](const std::vector<Word>& words) {
                std::vector<bool> bits;
                std::ranges::transform(words, std::back_inserter(bits),
                                       [&](Word word) { return (word >> shift & 1) != 0; });
                return bits;
            };
            Trace trace{lane(start), {}};
            std::ranges::transform(inputs, std::back_inserter(trace.inputs), lane);
            refuteBy(std::move(trace));
        }
    }

    // True if the clauses that are left open, and there are some, hold after so many steps.
    bool refuteAt(BoundedChecker& checker, std::size_t steps, int conflictLimit) {
        for (Cnf open = clausesOf(Validity::Unknown); !open.empty(); open = clausesOf(Validity::Unknown)) {
            auto [verdict, trace] = checker.breakAny(open, steps, m_budget, conflictLimit);
            if (verdict != SatVerdict::Satisfiable || !refuteBy(std::move(trace))) {
                return verdict == SatVerdict::Unsatisfiable;
            }
        }
        return false;
    }

    // The largest inductive subset: clauses that a step can break are dropped until none is.
    void proveByInduction() {
        if (BoundedChecker checker(m_circuit, 0); !refuteAt(checker, 0, SatSolver::noConflictLimit)) {
            return;
        }
        Unrolling frames(m_circuit, 2, Unrolling::Start::AnyState);
        AigEncoder encoder(frames.graph(), SatWorkload::ManyEasyCalls);
        for (const Clause& proved : clausesOf(Validity::Invariant)) {
            encoder.solver().add({encoder.encode(frames.clauseAt(0, proved))});
        }
        std::vector<std::size_t> candidates = indicesOf(Validity::Unknown);
        std::vector<std::array<Literal, 2>> literals(m_clauses.size());
        for (const std::size_t index : candidates) {
            literals[index] = {encoder.encode(frames.clauseAt(0, m_clauses[index])),
                               encoder.encode(frames.clauseAt(1, m_clauses[index]))};
        }
        while (!candidates.empty()) {
            std::vector<Literal> assumed{Literal(encoder.solver().newVariable())};
            Clause someBreaks{~assumed[0]};
            for (const std::size_t index : candidates) {
                assumed.push_back(literals[index][0]);
                someBreaks.push_back(~literals[index][1]);
            }
            encoder.solver().add(someBreaks);
            const SatResult step = encoder.solver().solve(assumed, m_budget, 100 * conflictsPerQuestion);
            encoder.solver().add({~assumed[0]});
            if (!step.satisfiable()) {
                candidates.resize(step.unsatisfiable() ? candidates.size() : 0);
                break;
            }
            std::erase_if(candidates, [&](std::size_t index) { return !step.holds(literals[index][1]); });
        }
        for (const std::size_t index : candidates) {
            m_results[index].validity = Validity::Invariant;
        }
    }

    // Tells whether it is worth asking again. ABC's counterexample only says how deep to look for one.
    bool askAbc() {
        const std::vector<std::size_t> open = indicesOf(Validity::Unknown);
        const PdrAnswer answer = open.empty() ? PdrAnswer() : askPdr(m_circuit, clausesOf(Validity::Unknown), m_budget);
        for (const std::size_t index : open) {
            m_results[index].validity = answer.isProved ? Validity::Invariant : Validity::Unknown;
        }
        if (answer.failsAfter && *answer.failsAfter <= deepestTrace) {
            BoundedChecker checker(m_circuit, *answer.failsAfter);
            refuteAt(checker, *answer.failsAfter, 100 * conflictsPerQuestion);
        }
        return indicesOf(Validity::Unknown).size() < open.size();
    }

    const Circuit& m_circuit;
    const Cnf& m_clauses;
    Budget& m_budget;
    std::vector<Classification> m_results;
};

} // namespace

std::vector<Classification> classify(const Circuit& circuit, const Cnf& clauses, Provers provers, Budget& budget) {
    return Classifier(circuit, clauses, budget).run(provers);
}

// It looks for a state that breaks the clause, and learns each input that shows such a state to be bad.
std::vector<std::optional<bool>> impliedByBadStates(const Circuit& circuit, const Cnf& clauses, Budget& budget) {
    constexpr int inputsTried = 16;
    const Netlist& netlist = circuit.netlist;
    Unrolling frame(circuit, 1, Unrolling::Start::AnyState);
    Clause isBad;
    for (const Port& output : std::span(circuit.outputs).last(circuit.badStateCount)) {
        isBad.emplace_back(output.signal);
    }
    AigEncoder states(frame.graph(), SatWorkload::ManyEasyCalls);
    AigEncoder inputs(frame.graph(), SatWorkload::ManyEasyCalls);
    const auto isImplied = [&](const Clause& clause) -> std::optional<bool> {
        for (int round = 0; round < inputsTried; ++round) {
            const SatResult state = states.solver().solve(std::array{states.encode(~frame.clauseAt(0, clause))}, budget,
                                                          conflictsPerQuestion);
            if (!state.satisfiable()) {
                return state.unsatisfiable() ? std::optional(true) : std::nullopt;
            }
            const std::vector<std::optional<bool>> values = states.inputsOf(state);
            std::vector<Literal> wanted{inputs.encode(frame.clauseAt(0, isBad))};
            for (std::size_t latch = 0; latch < circuit.latches.size(); ++latch) {
                wanted.push_back(inputs.encode(Aig::input(latch) ^ !values[latch].value_or(false)));
            }
            const SatResult raised = inputs.solver().solve(wanted, budget, conflictsPerQuestion);
            if (!raised.satisfiable()) {
                return raised.unsatisfiable() ? std::optional(false) : std::nullopt;
            }
            const Trace step = frame.traceOf(inputs.inputsOf(raised), 1);
            std::vector<Edge> edges(netlist.endId());
            for (std::size_t input = 0; input < circuit.inputs.size(); ++input) {
                edges[circuit.inputs[input].signal] = Aig::constant(step.inputs[0][input]);
            }
            for (const Latch& latch : circuit.latches) {
                edges[latch.state] = frame.at(0, Literal(latch.state));
            }
            for (SignalId gate = 1; gate < netlist.endId(); ++gate) {
                edges[gate] =
                    netlist.op(gate) == GateOp::Input ? edges[gate] : lowerGate(netlist, gate, edges, frame.graph());
            }
            for (const Literal bad : isBad) {
                states.solver().add({states.encode(~edges[bad.variable()])});
            }
        }
        return std::nullopt;
    };
    std::vector<std::optional<bool>> answers;
    std::ranges::transform(clauses, std::back_inserter(answers), isImplied);
    return answers;
}

} // namespace cutscope
