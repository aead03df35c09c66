#pragma once

#include "engine/relaxation/ending/padoa_window.h"
#include "engine/relaxation/solver_run.h"

namespace cutscope {

// More clauses than this no longer read as a formula. A wide AND has many signals and few clauses.
constexpr std::size_t mostClausesOfADefinition = 32;

struct DefinitionOptions {
    PqeSolver solver = PqeSolver::Start;
    std::uint64_t mostSteps = 0;
    // As in EC_LoR, the earlier definitions are taken out, and not the gate.
    bool takesOutDefinitions = false;
    std::size_t mostClauses = mostClausesOfADefinition;
};

struct DerivedDefinition {
    std::optional<Relation> relation; // on no cuts yet
    std::optional<SolverRun> run;     // the last, if a solver ran
};

// The gate that the window is about, as a function of a support that has passed Padoa's test there. The clauses come
// from one PQE problem, in which only the gate and its support are free. Values of the support that cannot occur are
// then given to whichever side makes the formula shorter, so that the gate never has a choice.
DerivedDefinition deriveInWindow(const DefinedCircuit& circuit, PadoaWindow& window, std::span<const SignalId> support,
                                 const DefinitionOptions& options, Budget& budget);

// The same in a window that grows until the test holds.
DerivedDefinition deriveOver(const DefinedCircuit& circuit, SignalId gate, std::span<const SignalId> support,
                             const DefinitionOptions& options, Budget& budget);

// A gate as the function of its fan-ins that it is. Nothing for a parity or a table that would take too many clauses.
std::optional<Relation> definitionByOwnGate(const Netlist& netlist, SignalId gate);

} // namespace cutscope
