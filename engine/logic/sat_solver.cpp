#include "engine/logic/sat_solver.h"

#include <cadical.hpp>

#include <algorithm>

namespace cutscope {

struct SatSolver::Backend : CaDiCaL::Terminator, CaDiCaL::Learner {
    std::optional<ProofTap> proof; // outlives the solver, which writes to it
    std::exception_ptr proofFailure;
    CaDiCaL::Solver solver;
    Budget* budget = nullptr;

    bool terminate() override {
        try {
            if (proof && !proofFailure) {
                proof->drain();
            }
        } catch (const std::exception&) {
            proofFailure = std::current_exception();
        }
        return proofFailure || (budget != nullptr && budget->exhausted());
    }
    bool learning(int /*size*/) override {
        if (budget != nullptr) {
            budget->spend();
        }
        return false;
    }
    void learn(int /*literal*/) override {}
};

SatSolver::SatSolver(SatWorkload workload, ProofSink proof) : m_backend(std::make_unique<Backend>()) {
    CaDiCaL::Solver& solver = m_backend->solver;
    solver.set("quiet", 1);
    solver.set("factor", 0);
    if (workload == SatWorkload::ManyEasyCalls) {
        // Each timer costs a system call, and each lucky phase a pass over all variables.
        for (const char* option : {"profile", "lucky", "inprocessing", "walk"}) {
            solver.set(option, 0);
        }
    }
    if (proof) {
        // Eliminated clauses come back in a later call with no line in the proof, so none may be eliminated.
        for (const char* option : {"binary", "elim", "fastelim", "decompose"}) {
            solver.set(option, 0);
        }
        solver.trace_proof(m_backend->proof.emplace(std::move(proof)).stream(), "proof");
    }
    solver.connect_terminator(m_backend.get());
    solver.connect_learner(m_backend.get());
}

SatSolver::SatSolver(SatSolver&&) noexcept = default;
SatSolver& SatSolver::operator=(SatSolver&&) noexcept = default;
SatSolver::~SatSolver() = default;

void SatSolver::reserveVariables(Variable end) {
    m_endVariable = std::max(m_endVariable, end);
}

void SatSolver::add(std::span<const Literal> clause) {
    if (std::ranges::find(clause, Literal::constant(true)) != clause.end()) {
        return;
    }
    if (m_backend->proof) {
        m_backend->proof->drain();
        m_backend->proof->pass(ProofStep::Add, {clause.begin(), clause.end()});
    }
    for (const Literal literal : clause) {
        if (!literal.isConstant()) {
            reserveVariables(literal.variable() + 1);
            m_backend->solver.add(literal.toDimacs());
        }
    }
    m_backend->solver.add(0);
}

void SatSolver::addAll(const Cnf& clauses) {
    for (const Clause& clause : clauses) {
        add(clause);
    }
}

void SatSolver::prefer(Literal literal) {
    m_backend->solver.phase(literal.toDimacs());
}

SatResult SatSolver::solve(std::span<const Literal> assumptions, Budget& budget, int conflictLimit) {
    constexpr int satisfiable = 10;
    constexpr int unsatisfiable = 20;
    if (std::ranges::find(assumptions, Literal::constant(false)) != assumptions.end()) {
        return {SatVerdict::Unsatisfiable, {}, {Literal::constant(false)}};
    }
    // An easy call never asks the terminator.
    if (!budget.spend() || budget.exhausted()) {
        return {};
    }
    CaDiCaL::Solver& solver = m_backend->solver;
    for (const Literal literal : assumptions) {
        if (!literal.isConstant()) {
            reserveVariables(literal.variable() + 1);
            solver.assume(literal.toDimacs());
        }
    }
    solver.limit("conflicts", conflictLimit);
    m_backend->budget = &budget;
    const int answer = solver.solve();
    m_backend->budget = nullptr;
    if (m_backend->proofFailure) {
        std::rethrow_exception(m_backend->proofFailure);
    }
    if (m_backend->proof) {
        m_backend->proof->drain();
    }

    SatResult result;
    if (answer == satisfiable) {
        result.verdict = SatVerdict::Satisfiable;
        const int seen = solver.vars();
        result.model.resize(static_cast<std::size_t>(seen) + 1);
        for (int variable = 1; variable <= seen; ++variable) {
            result.model[variable] = solver.val(variable) > 0;
        }
    } else if (answer == unsatisfiable) {
        result.verdict = SatVerdict::Unsatisfiable;
        std::ranges::copy_if(assumptions, std::back_inserter(result.core), [&](Literal literal) {
            return !literal.isConstant() && solver.failed(literal.toDimacs());
        });
    }
    return result;
}

void SatSolver::leaveProof() {
    if (m_backend->proof) {
        m_backend->proof->deleteAll();
    }
}

std::vector<Literal> SatSolver::minimizeCore(std::vector<Literal> core, Budget& budget, int conflictLimit) {
    std::vector<Literal> needed;
    while (!core.empty() && !budget.exhausted()) {
        const Literal tried = core.back();
        core.pop_back();
        std::vector<Literal> rest = needed;
        rest.insert(rest.end(), core.begin(), core.end());
        SatResult result = solve(rest, budget, conflictLimit);
        if (result.unsatisfiable()) {
            std::ranges::sort(result.core);
            std::erase_if(core, [&](Literal literal) { return !std::ranges::binary_search(result.core, literal); });
        } else {
            needed.push_back(tried);
        }
    }
    core.insert(core.end(), needed.rbegin(), needed.rend());
    return core;
}

} // namespace cutscope
