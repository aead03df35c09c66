#include "engine/relaxation/ending/derived_definition.h"

#include "engine/circuit/gate_function.h"
#include "engine/logic/clause.h"
#include "engine/relaxation/small_function.h"
#include "engine/relaxation/tidy_solution.h"

namespace cutscope {

namespace {

// Sorted clauses that each have `forced`, and force it where they are false otherwise. Gives those that force its
// negation everywhere else, unless they grow past the limit on the way.
std::optional<Cnf> clausesForTheRest(const Cnf& clauses, Literal forced, std::size_t most) {
    Cnf rest{{~forced}};
    for (const Clause& clause : clauses) {
        Cnf longer;
        for (const Clause& start : rest) {
            for (const Literal literal : clause) {
                Clause next = start;
                next.push_back(~literal);
                if (literal != forced && normalize(next)) {
                    longer.push_back(std::move(next));
                }
            }
        }
        rest = withoutSubsumed(std::move(longer));
        if (rest.size() > 4 * most) {
            return std::nullopt;
        }
    }
    return rest;
}

// From sorted clauses that force the signal one way.
std::optional<Relation> totalDefinition(SignalId signal, Cnf clauses, bool value, std::size_t most, Budget& budget) {
    Relation relation{RelationKind::Wide, 0, signal, {}, 0, {}};
    for (const Clause& clause : clauses) {
        std::ranges::transform(clause, std::back_inserter(relation.operands),
                               [](Literal in) { return Literal(in.variable()); });
    }
    normalize(relation.operands);
    std::erase(relation.operands, Literal(signal));
    if (relation.operands.size() <= tableVariables) {
        relation.kind = RelationKind::Function;
        for (const Clause& clause : clauses) {
            TruthTable forces = ~TruthTable{0};
            for (std::size_t place = 0; place < relation.operands.size(); ++place) {
                forces &= std::ranges::count(clause, relation.operands[place]) > 0    ? ~variableTables[place]
                          : std::ranges::count(clause, ~relation.operands[place]) > 0 ? variableTables[place]
                                                                                      : ~TruthTable{0};
            }
            relation.table |= forces;
        }
        relation.table = value ? relation.table : ~relation.table;
        const std::optional<SmallFunction> function = SmallFunction::of(relation);
        return function ? std::optional(function->asDefinitionOf(signal)) : std::nullopt;
    }
    const std::optional<Cnf> rest =
        clauses.size() < most ? clausesForTheRest(clauses, Literal(signal, !value), most) : std::nullopt;
    // With no clause for the rest the signal is a constant in disguise, which the other value will show.
    if (!rest || rest->empty()) {
        return std::nullopt;
    }
    // The solver's variables are few and dense, unlike the ids of signals.
    const Netlist noGates;
    CutProblemBuilder dense(noGates, [](SignalId) { return true; });
    Cnf translated;
    std::ranges::transform(*rest, std::back_inserter(translated),
                           [&](const Clause& clause) { return dense.translated(clause); });
    const Cnf needed =
        clauses.size() == 1
            ? *rest
            : dense.built().inSignals(withoutRedundantClauses(dense.built().problem, std::move(translated), budget));
    clauses.insert(clauses.end(), needed.begin(), needed.end());
    if (clauses.size() > most) {
        return std::nullopt;
    }
    relation.wide = std::make_shared<const Cnf>(std::move(clauses));
    return relation;
}

// The solution's clauses are implied. Those for the other value are proved here, since that is what shows that the
// solution leaves the gate no choice where it matters.
std::optional<Relation> definitionFrom(const SolverRun& run, std::size_t most, Budget& budget) {
    constexpr int conflictsOfAClause = 2000;
    const CutProblem& piece = run.piece;
    if (run.solution.size() > 16 * most) {
        return std::nullopt;
    }
    const Cnf solution = piece.inSignals(tidiedSolution(piece.problem, run.solution, budget));
    SatSolver solver(SatWorkload::ManyEasyCalls);
    solver.addAll(piece.problem.clauses);
    const auto isImplied = [&](Clause clause) {
        for (Literal& literal : clause) {
            literal = Literal(
                static_cast<Variable>(std::ranges::find(piece.signalOf, literal.variable()) - piece.signalOf.begin()),
                !literal.negated());
        }
        return solver.solve(clause, budget, conflictsOfAClause).unsatisfiable();
    };
    std::optional<Relation> best;
    const auto sizeOf = [](const Relation& relation) {
        return std::pair(relation.operands.size(), relation.clauseCount());
    };
    for (const bool value : {true, false}) {
        Cnf forcing;
        std::ranges::copy_if(solution, std::back_inserter(forcing), [&](const Clause& clause) {
            return std::ranges::count(clause, Literal(run.gate, !value)) > 0;
        });
        std::optional<Relation> relation = totalDefinition(run.gate, std::move(forcing), value, most, budget);
        if (relation && (!best || sizeOf(*relation) < sizeOf(*best)) &&
            std::ranges::all_of(relation->clauses(), isImplied)) {
            best = std::move(relation);
        }
    }
    return best;
}

} // namespace

DerivedDefinition deriveInWindow(const DefinedCircuit& circuit, PadoaWindow& window, std::span<const SignalId> support,
                                 const DefinitionOptions& options, Budget& budget) {
    const SignalId gate = window.signals()[0];
    CutProblemBuilder builder(circuit.pair().netlist, [&](SignalId signal) {
        return signal == gate || std::ranges::count(support, signal) > 0;
    });
    const bool isInput = circuit.pair().netlist.op(gate) == GateOp::Input;
    if (!isInput) {
        builder.addGate(gate);
    }
    for (const SignalId premise : window.premisesFor(support, budget)) {
        if (circuit.definitionOf(premise) == nullptr) {
            builder.addGate(premise);
        } else {
            std::ranges::for_each(circuit.clausesOf(premise), [&](const Clause& clause) { builder.addKnown(clause); });
        }
    }
    DerivedDefinition derived{std::nullopt, SolverRun{0, gate, builder.take(), options.solver}};
    SolverRun& run = *derived.run;
    // What the gate implies by itself counts as noise unless it is taken out too.
    for (const bool takesOutGate : {false, true}) {
        if (derived.relation || !(takesOutGate || options.takesOutDefinitions)) {
            continue;
        }
        for (std::size_t index = 0; index < run.piece.gateOf.size(); ++index) {
            const SignalId of = run.piece.gateOf[index];
            run.piece.problem.takenOut[index] =
                of == gate ? takesOutGate : of == 0 && (options.takesOutDefinitions || isInput);
        }
        if (run.solve(options.mostSteps, budget).outcome != PqeOutcome::Solved) {
            break;
        }
        derived.relation = definitionFrom(run, options.mostClauses, budget);
    }
    if (derived.relation) {
        derived.relation->evidence = Evidence::Pqe;
        run.clauses = derived.relation->clauses();
        std::ranges::for_each(run.clauses, normalize);
    }
    return derived;
}

DerivedDefinition deriveOver(const DefinedCircuit& circuit, SignalId gate, std::span<const SignalId> support,
                             const DefinitionOptions& options, Budget& budget) {
    PadoaWindow window(circuit, gate);
    std::ranges::for_each(support, [&](SignalId signal) { window.add(signal); });
    for (std::size_t size = 4; !window.sufficientAmong(support, budget); size *= 2) {
        if (!window.deepen(size) || budget.exhausted()) {
            return {};
        }
    }
    return deriveInWindow(circuit, window, support, options, budget);
}

std::optional<Relation> definitionByOwnGate(const Netlist& netlist, SignalId gate) {
    const std::span<const Literal> pins = netlist.fanins(gate);
    const GateOp op = netlist.op(gate);
    std::optional<Relation> relation = Relation{RelationKind::Function, 0, gate, {}, 0, {pins.begin(), pins.end()}};
    Budget unlimited;
    if (pins.size() <= tableVariables) {
        WordLogic logic;
        relation->table = gateFunction(netlist, gate, logic, [](std::size_t pin) { return variableTables[pin]; });
        const std::optional<SmallFunction> function = SmallFunction::of(*relation);
        relation = function ? std::optional(function->asDefinitionOf(gate)) : std::nullopt;
    } else if (op == GateOp::Xor || op == GateOp::Xnor) {
        return std::nullopt;
    } else {
        const bool isSum = op == GateOp::Or || op == GateOp::Nor;
        const Cover cover = op == GateOp::Cover ? netlist.cover(gate)
                                                : Cover{{std::string(pins.size(), isSum ? '0' : '1')},
                                                        op == GateOp::And || op == GateOp::Nor};
        Cnf forcing;
        for (const std::string& cube : cover.cubes) {
            Clause clause{Literal(gate, !cover.value)};
            for (std::size_t pin = 0; pin < pins.size(); ++pin) {
                clause.push_back(cube[pin] == '-' ? Literal::constant(false) : pins[pin] ^ (cube[pin] == '1'));
            }
            if (normalize(clause)) {
                forcing.push_back(std::move(clause));
            }
        }
        relation =
            totalDefinition(gate, std::move(forcing), cover.value, mostClausesOfADefinition + pins.size(), unlimited);
    }
    if (relation) {
        relation->evidence = Evidence::OwnGate;
    }
    return relation;
}

} // namespace cutscope
