#include "engine/relaxation/lor/relative_clauses.h"

#include "engine/logic/clause.h"
#include "engine/relaxation/cut_problem.h"
#include "engine/relaxation/tidy_solution.h"

#include <set>

namespace cutscope {

namespace {
// These keep each problem tiny. What they leave out is left to the termination check.
constexpr std::size_t mostRelatedToAFanin = 8;
constexpr std::size_t mostRelativeGates = 10;
constexpr std::size_t mostReadersFollowed = 1024;
constexpr std::uint64_t stepsPerGate = 20'000;
} // namespace

struct RelativeClauses::Neighbourhood {
    SignalId gate = 0;
    std::map<SignalId, std::size_t> related; // to how many of the gate's fan-ins
    std::set<SignalId> relativeGates;
    Cnf targets;
};

RelativeClauses::RelativeClauses(const CircuitPair& pair, const Cuts& cuts, PqeSolver solver)
    : m_pair(pair), m_cuts(cuts), m_solver(solver), m_readers(pair.netlist.endId()), m_gatesOn(cuts.count) {
    for (SignalId signal = 1; signal < pair.netlist.endId(); ++signal) {
        m_gatesOn[cuts.level(signal)].push_back(signal);
        for (const Literal fanin : pair.netlist.fanins(signal)) {
            m_readers[fanin.variable()].push_back(signal);
        }
    }
}

RelativeClauses::Neighbourhood RelativeClauses::around(SignalId gate, const ClauseFormula& previous) const {
    Neighbourhood near{gate, {}, {}, {}};
    std::set<std::size_t> chosen;
    for (const Literal fanin : m_pair.netlist.fanins(gate)) {
        std::set<SignalId> related;
        for (const std::size_t index : previous.mentioning(fanin.variable())) {
            const Clause& clause = previous.clauses()[index];
            const auto isNew = [&](Literal in) {
                return !near.related.contains(in.variable()) && !related.contains(in.variable());
            };
            if (related.size() + std::ranges::count_if(clause, isNew) <= mostRelatedToAFanin) {
                chosen.insert(index);
                std::ranges::transform(clause, std::inserter(related, related.end()), &Literal::variable);
            }
        }
        related.erase(fanin.variable());
        for (const SignalId signal : related) {
            ++near.related[signal];
        }
    }
    for (const std::size_t index : chosen) {
        near.targets.push_back(previous.clauses()[index]);
    }
    return near;
}

// Also through gates that are not on the cut, since a relative may stand a level or two higher than the gate's own.
void RelativeClauses::addRelativeGates(Neighbourhood& near) const {
    std::vector<SignalId> queue;
    for (const auto& entry : near.related) {
        queue.push_back(entry.first);
    }
    const auto isKnown = [&](Literal in) {
        return near.related.contains(in.variable()) || near.relativeGates.contains(in.variable());
    };
    for (std::size_t next = 0; next < queue.size(); ++next) {
        const std::vector<SignalId>& readers = m_readers[queue[next]];
        if (m_pair.side(queue[next]) == m_pair.side(near.gate) || readers.size() > mostReadersFollowed) {
            continue;
        }
        for (const SignalId reader : readers) {
            if (near.relativeGates.size() < mostRelativeGates && m_cuts.level(reader) <= m_cuts.level(near.gate) &&
                std::ranges::all_of(m_pair.netlist.fanins(reader), isKnown) &&
                near.relativeGates.insert(reader).second) {
                queue.push_back(reader);
            }
        }
    }
}

SolverRun RelativeClauses::project(const Neighbourhood& near, const std::vector<SignalId>& free, Budget& budget) const {
    CutProblemBuilder builder(m_pair.netlist, [&](SignalId signal) {
        return signal == near.gate ||
               (m_cuts.spans[signal].contains(m_cuts.level(near.gate)) && std::ranges::count(free, signal) > 0);
    });
    for (const Clause& clause : near.targets) {
        builder.addTarget(clause);
    }
    builder.addGate(near.gate);
    for (const SignalId gate : near.relativeGates) {
        builder.addGate(gate);
    }
    SolverRun run{m_cuts.level(near.gate), near.gate, builder.take(), m_solver};
    run.solve(stepsPerGate, budget);
    Budget tidying = budget.share(stepsPerGate - std::min(stepsPerGate, run.steps));
    run.clauses = run.piece.inSignals(tidiedSolution(run.piece.problem, run.solution, tidying));
    return run;
}

SolverRun RelativeClauses::deriveFor(SignalId gate, const ClauseFormula& previous, Budget& budget) const {
    Neighbourhood near = around(gate, previous);
    addRelativeGates(near);
    std::set<SignalId> read;
    for (const SignalId relative : near.relativeGates) {
        std::ranges::transform(m_pair.netlist.fanins(relative), std::inserter(read, read.end()), &Literal::variable);
    }
    // First the relative gates, with only the buffers that those do not stand for or that, like a guard, bear on
    // several fan-ins. If that leaves the gate a choice, the buffers alone.
    std::vector<SignalId> gatesFirst(near.relativeGates.begin(), near.relativeGates.end());
    std::vector<SignalId> buffers;
    for (const auto& [signal, fanins] : near.related) {
        buffers.push_back(signal);
        if (fanins > 1 || !read.contains(signal)) {
            gatesFirst.push_back(signal);
        }
    }
    SolverRun byGates = project(near, gatesFirst, budget);
    if (near.relativeGates.empty() || ClauseFormula(m_pair, byGates.clauses).definitionOf(gate)) {
        return byGates;
    }
    near.relativeGates.clear();
    SolverRun byBuffers = project(near, buffers, budget);
    return ClauseFormula(m_pair, byBuffers.clauses).definitionOf(gate) ? byBuffers : byGates;
}

Cnf RelativeClauses::derive(CutIndex cut, Side side, const ClauseFormula& previous, Budget& budget,
                            CheckResult& result) const {
    Cnf clauses;
    for (const SignalId gate : m_gatesOn[cut]) {
        if (m_pair.side(gate) == side && !budget.exhausted()) {
            const std::uint64_t before = budget.stepsSpent();
            SolverRun run = deriveFor(gate, previous, budget);
            clauses.insert(clauses.end(), run.clauses.begin(), run.clauses.end());
            result.effort[gate] += budget.stepsSpent() - before;
            result.keep(std::move(run));
        }
    }
    return clauses;
}

} // namespace cutscope
