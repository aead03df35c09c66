#include "engine/sequential/reachability.h"

#include "engine/logic/clause.h"
#include "engine/sequential/run_search.h"

#include <algorithm>

namespace cutscope {

ReachabilitySearch::Cube ReachabilitySearch::Copy::of(const Cube& cube) const {
    Cube copy;
    std::ranges::transform(cube, std::back_inserter(copy),
                           [this](Literal each) { return literals[each.variable()] ^ each.negated(); });
    return copy;
}

ReachabilitySearch::Cube ReachabilitySearch::Copy::coreOf(const Cube& cube, const SatResult& answer) const {
    Cube core;
    std::ranges::copy_if(cube, std::back_inserter(core), [&](Literal each) {
        const Literal own = literals[each.variable()] ^ each.negated();
        return own == Literal() || std::ranges::count(answer.core, own) > 0;
    });
    return core;
}

ReachabilitySearch::ReachabilitySearch(const Product& product, const Classes& proved)
    : m_product(product), m_stepFrames(product, 1, Unrolling::Start::AnyState, proved.equals()),
      m_startFrames(product, product.resetCycles + 1, Unrolling::Start::Reset, proved.equals()),
      m_step(m_stepFrames.graph(), SatWorkload::ManyEasyCalls),
      m_lift(m_stepFrames.graph(), SatWorkload::ManyEasyCalls),
      m_start(m_startFrames.graph(), SatWorkload::ManyEasyCalls) {
    for (const Latch& latch : product.circuit.latches) {
        if (proved.equals()[latch.state] != Literal(latch.state)) {
            continue;
        }
        m_latches.push_back(latch.state);
        for (std::size_t after = 0; after < 2; ++after) {
            const Literal signal(after == 0 ? latch.state : latch.next);
            m_inStep[after].literals.push_back(m_step.encode(m_stepFrames.at(0, signal)));
            m_inLift[after].literals.push_back(m_lift.encode(m_stepFrames.at(0, signal)));
            m_inStart[after].literals.push_back(m_start.encode(m_startFrames.at(product.resetCycles, signal)));
        }
    }
    for (const SignalId signal : proved.members()) {
        m_step.solver().add({m_step.encode(
            ~m_stepFrames.graph().parity(m_stepFrames.own(0, signal), m_stepFrames.at(0, Literal(signal))))});
    }
    for (const Port& input : product.circuit.inputs) {
        m_step.encode(m_stepFrames.at(0, Literal(input.signal)));
    }
}

// `once` is a clause for this call alone, unless it is empty.
SatResult ReachabilitySearch::solve(AigEncoder& encoder, const std::vector<Literal>& assumptions, const Clause& once) {
    constexpr Variable variablesInAStep = 500;
    std::vector<Literal> all = assumptions;
    if (Clause clause = once; !once.empty()) {
        all.insert(all.begin(), Literal(encoder.solver().newVariable()));
        clause.push_back(~all[0]);
        encoder.solver().add(clause);
    }
    m_budget->spend(m_stepFrames.graph().endNode() / variablesInAStep);
    SatResult answer = encoder.solver().solve(all, *m_budget);
    if (!once.empty()) {
        encoder.solver().add({~all[0]});
    }
    if (answer.verdict == SatVerdict::Unknown) {
        throw OutOfBudget();
    }
    return answer;
}

// Whether one cycle leads into the cube from a state outside it that the level before allows.
SatResult ReachabilitySearch::enters(const Cube& cube, std::size_t level) {
    if (level == 1) {
        return solve(m_start, m_inStart[1].of(cube));
    }
    std::vector<Literal> assumed(m_switches.begin() + static_cast<std::ptrdiff_t>(level) - 1, m_switches.end());
    std::ranges::copy(m_inStep[1].of(cube), std::back_inserter(assumed));
    return solve(m_step, assumed, negationOf(m_inStep[0].of(cube)));
}

// Keeps of the model's state only what it takes, with the model's inputs, to falsify the clause.
ReachabilitySearch::Obligation ReachabilitySearch::predecessor(const SatResult& model, const Clause& leavesIt,
                                                               const Obligation& next) {
    Obligation before{{}, next.inputs};
    std::vector<bool>& inputs = *before.inputs.emplace(before.inputs.begin());
    std::vector<Literal> assumed;
    for (const Port& input : m_product.circuit.inputs) {
        const Edge edge = m_stepFrames.at(0, Literal(input.signal));
        inputs.push_back(model.holds(m_step.encode(edge)));
        assumed.push_back(m_lift.encode(edge) ^ !inputs.back());
    }
    for (Variable place = 1; place < m_latches.size(); ++place) {
        before.cube.emplace_back(place, !model.holds(m_inStep[0].literals[place]));
    }
    std::ranges::copy(m_inLift[0].of(before.cube), std::back_inserter(assumed));
    before.cube = m_inLift[0].coreOf(before.cube, solve(m_lift, assumed, leavesIt));
    return before;
}

Trace ReachabilitySearch::runInto(const SatResult& model, std::size_t cycles, const Obligation& next) {
    Trace trace = runOf(m_product, m_startFrames, m_start.inputsOf(model), m_product.resetCycles + cycles);
    std::ranges::copy(next.inputs, std::back_inserter(trace.inputs));
    return trace;
}

// The cube holds no state of the start, and `answer` shows that none enters it.
ReachabilitySearch::Cube ReachabilitySearch::generalized(Cube cube, const SatResult& answer, std::size_t level) {
    const auto shrink = [&](const Cube& whole, const SatResult& blocked) {
        const Cube core = (level == 1 ? m_inStart : m_inStep)[1].coreOf(whole, blocked);
        const Cube apart = solve(m_start, m_inStart[0].of(core)).satisfiable()
                               ? m_inStart[0].coreOf(whole, solve(m_start, m_inStart[0].of(whole)))
                               : Cube();
        cube.clear();
        std::ranges::set_union(core, apart, std::back_inserter(cube));
    };
    shrink(Cube(cube), answer);
    for (const Literal literal : Cube(cube)) {
        if (Cube fewer = cube;
            std::erase(fewer, literal) > 0 && solve(m_start, m_inStart[0].of(fewer)).unsatisfiable()) {
            if (const SatResult entry = enters(fewer, level); entry.unsatisfiable()) {
                shrink(fewer, entry);
            }
        }
    }
    return cube;
}

void ReachabilitySearch::addLemma(const Cube& cube, std::size_t level) {
    for (std::vector<Cube>& cubes : std::span(m_levels).first(level + 1)) {
        std::erase_if(cubes, [&](const Cube& other) { return std::ranges::includes(other, cube); });
    }
    m_levels[level].push_back(cube);
    Clause clause = negationOf(m_inStep[0].of(cube));
    clause.push_back(~m_switches[level]);
    m_step.solver().add(clause);
}

std::optional<Trace> ReachabilitySearch::block(Obligation first) {
    std::multimap<std::size_t, Obligation> open{{m_levels.size() - 1, std::move(first)}};
    while (!open.empty()) {
        std::size_t level = open.begin()->first;
        Obligation obligation = open.begin()->second;
        const Cube& cube = obligation.cube;
        if (const SatResult start = solve(m_start, m_inStart[0].of(cube)); start.satisfiable()) {
            return runInto(start, 0, obligation);
        }
        const SatResult entry = enters(cube, level);
        if (entry.satisfiable() && level == 1) {
            return runInto(entry, 1, obligation);
        }
        if (entry.satisfiable()) {
            open.emplace(level - 1, predecessor(entry, negationOf(m_inLift[1].of(cube)), obligation));
            continue;
        }
        const Cube lemma = generalized(cube, entry, level);
        while (level + 1 < m_levels.size() && enters(lemma, level + 1).unsatisfiable()) {
            ++level;
        }
        addLemma(lemma, level);
        open.erase(open.begin());
        if (level + 1 < m_levels.size()) {
            open.emplace(level + 1, std::move(obligation));
        }
    }
    return std::nullopt;
}

std::optional<Cnf> ReachabilitySearch::propagate() {
    for (std::size_t level = 1; level + 1 < m_levels.size(); ++level) {
        for (const Cube& cube : std::vector(m_levels[level])) {
            if (std::ranges::count(m_levels[level], cube) > 0 && enters(cube, level + 1).unsatisfiable()) {
                addLemma(cube, level + 1);
            }
        }
        if (m_levels[level].empty()) {
            Cnf invariant;
            for (const std::vector<Cube>& cubes : std::span(m_levels).subspan(level)) {
                for (const Cube& cube : cubes) {
                    std::ranges::transform(cube, std::back_inserter(invariant.emplace_back()), [this](Literal each) {
                        return Literal(m_latches[each.variable()], !each.negated());
                    });
                }
            }
            return invariant;
        }
    }
    return std::nullopt;
}

Reachability ReachabilitySearch::search(Budget& budget) {
    m_budget = &budget;
    const Literal bad(m_product.bad);
    try {
        if (const SatResult start = solve(m_start, {m_start.encode(m_startFrames.at(m_product.resetCycles, bad))});
            start.satisfiable()) {
            return {std::nullopt, runInto(start, 1, {})};
        }
        while (true) {
            const SatResult state = m_levels.size() > 1
                                        ? solve(m_step, {m_switches.back(), m_step.encode(m_stepFrames.at(0, bad))})
                                        : SatResult();
            if (state.satisfiable()) {
                if (std::optional<Trace> bug =
                        block(predecessor(state, {~m_lift.encode(m_stepFrames.at(0, bad))}, {}))) {
                    return {std::nullopt, std::move(bug)};
                }
                continue;
            }
            m_levels.emplace_back();
            m_switches.emplace_back(m_step.solver().newVariable());
            if (std::optional<Cnf> invariant = propagate()) {
                return {std::move(invariant), std::nullopt};
            }
        }
    } catch (const OutOfBudget&) {
        return {};
    }
}

} // namespace cutscope
