#include "engine/methods/exclusion.h"

#include "engine/methods/allowed_inputs.h"
#include "engine/relaxation/relaxed_pair.h"

#include <set>

namespace cutscope {

namespace {

constexpr std::size_t windowLevels = 4;
constexpr std::size_t mostWindowGates = 48;
constexpr std::size_t longestLocalClause = 4;
constexpr std::uint64_t stepsPerWindow = 20'000;
// The thresholds of §VI-C.
constexpr std::size_t clausesBetweenChecks = 2;
constexpr int conflictsPerCheck = 2'000;
constexpr int wordsPerSimulation = 16;

// The circuit with one more gate, the OR of its outputs. With several outputs, noise on one would end the loop.
struct JoinedCircuit {
    explicit JoinedCircuit(const CircuitPair& circuit) : pair(circuit), readers(circuit.netlist.endId() + 1) {
        std::vector<Literal> outputs;
        for (const PortPair& output : circuit.outputs) {
            outputs.emplace_back(output.left);
        }
        any = pair.netlist.addGate("any output", GateOp::Or, outputs);
        pair.firstRight = pair.netlist.endId();
        for (SignalId gate = 1; gate <= any; ++gate) {
            for (const Literal fanin : pair.netlist.fanins(gate)) {
                readers[fanin.variable()].push_back(gate);
            }
        }
    }

    bool isReadOnlyIn(const std::vector<SignalId>& window, SignalId signal) const {
        return signal != any && std::ranges::all_of(readers[signal], [&](SignalId gate) {
                   return std::ranges::binary_search(window, gate);
               });
    }

    // Take the clause out of the whole circuit; or out of a window, with all that the rest can see left free.
    CutProblem problem(const Exclusion& exclusion, const AllowedInputs& allowed) const {
        const std::vector<SignalId>& window = exclusion.window;
        const auto isFree = [&](SignalId signal) {
            if (window.empty()) {
                return signal == any;
            }
            const bool isOwn = pair.netlist.op(signal) == GateOp::Input || std::ranges::binary_search(window, signal);
            return !isOwn || !isReadOnlyIn(window, signal);
        };
        CutProblemBuilder builder(pair.netlist, isFree);
        builder.addTarget(exclusion.clause);
        std::set<Clause> known;
        if (window.empty()) {
            builder.addGates([](SignalId) { return true; });
            std::ranges::copy(allowed.clauses(), std::inserter(known, known.end()));
        }
        for (const SignalId gate : window) {
            builder.addGate(gate);
            for (const Literal fanin : pair.netlist.fanins(gate)) {
                std::ranges::copy(allowed.clausesAround(fanin.variable()), std::inserter(known, known.end()));
            }
        }
        for (const Clause& clause : known) {
            builder.addKnown(clause);
        }
        return builder.take();
    }

    CircuitPair pair;
    std::vector<std::vector<SignalId>> readers;
    SignalId any = 0;
};

// The input that is never excluded is all zeros, so every clause has a negative literal.
class ExclusionRun {
public:
    ExclusionRun(const CircuitPair& circuit, ExclusionVariant variant, PqeSolver solver, Budget& budget)
        : m_circuit(circuit), m_variant(variant), m_solver(solver), m_budget(budget), m_formula(m_circuit.pair) {}

    ExclusionResult run(const std::function<void(const ExclusionResult&)>& observer) && {
        tryInput(std::vector<bool>(m_circuit.pair.inputs.size()), "the first input that was simulated");
        for (const PortPair& input : m_circuit.pair.inputs) {
            while (isOpen()) {
                const SatResult next = m_inputsLeft.solve(std::array{Literal(input.left)}, m_budget);
                if (!next.satisfiable()) {
                    break;
                }
                if (!excludeLocally(input.left, next)) {
                    excludeOrEnd({~Literal(input.left)});
                }
                if (observer) {
                    observer(m_result);
                }
            }
        }
        if (isOpen()) {
            m_result.safety = Safety::Safe;
            m_result.ending = "every input but one is excluded, and that one gives 0";
        }
        return std::move(m_result);
    }

private:
    bool isOpen() { return m_result.safety == Safety::Undecided && !m_budget.exhausted(); }

    void tryInput(std::vector<bool> input, const char* ending) {
        if (replay(m_circuit.pair, input)[m_circuit.any]) {
            m_result.safety = Safety::Unsafe;
            m_result.counterexample = std::move(input);
            m_result.ending = ending;
        }
    }

    void searchAmong(std::vector<Literal> values, int conflictLimit, const char* ifNone, const char* ifFound) {
        values.emplace_back(m_circuit.any);
        const SatResult answer = m_formula.solve(values, Inputs::Independent, m_budget, conflictLimit);
        if (answer.satisfiable()) {
            tryInput(m_formula.inputOf(answer, Side::Left), ifFound);
        } else if (answer.unsatisfiable()) {
            m_result.safety = Safety::Safe;
            m_result.ending = ifNone;
        }
    }

    void simulateAllowedInputs() {
        for (int word = 0; word < wordsPerSimulation && isOpen(); ++word) {
            std::vector<Word> values(m_circuit.any + 1);
            std::ranges::generate(values, std::ref(m_random));
            m_allowed.sample(values, m_random);
            simulate(m_circuit.pair.netlist, values);
            if (const Word hits = values[m_circuit.any]; hits != 0) {
                std::vector<bool> input;
                for (const PortPair& port : m_circuit.pair.inputs) {
                    input.push_back((values[port.left] >> std::countr_zero(hits) & 1) != 0);
                }
                tryInput(std::move(input), "a simulation of the inputs that are left");
            }
        }
    }

    void keep(Exclusion exclusion) {
        m_allowed.add(exclusion.clause);
        m_inputsLeft.add(exclusion.clause);
        m_formula.add({exclusion.clause});
        exclusion.excludedShare = m_allowed.excludedShare();
        m_result.exclusions.push_back(std::move(exclusion));
        if (m_result.exclusions.size() % clausesBetweenChecks != 0) {
            return;
        }
        if (m_variant == ExclusionVariant::Sat) {
            const char* ending = "a short SAT call on the inputs that are left";
            searchAmong({}, conflictsPerCheck, ending, ending);
        } else if (m_variant == ExclusionVariant::Simulate) {
            simulateAllowedInputs();
        }
    }

    // Our solvers decide the free variables first, which takes them to the outputs. A window keeps them near.
    bool excludeLocally(SignalId input, const SatResult& next) {
        std::set<SignalId> reached{input};
        for (std::size_t level = 0; level < windowLevels; ++level) {
            for (const SignalId signal : std::vector(reached.begin(), reached.end())) {
                reached.insert(m_circuit.readers[signal].begin(), m_circuit.readers[signal].end());
            }
            if (reached.size() > mostWindowGates || reached.contains(m_circuit.any)) {
                return false;
            }
            const std::vector<SignalId> window(std::next(reached.begin()), reached.end());
            std::set<Literal> own{~Literal(input)};
            for (const SignalId gate : window) {
                for (const Literal fanin : m_circuit.pair.netlist.fanins(gate)) {
                    const SignalId signal = fanin.variable();
                    if (m_circuit.pair.netlist.op(signal) == GateOp::Input && m_circuit.isReadOnlyIn(window, signal)) {
                        own.emplace(signal, next.holds(Literal(signal)));
                    }
                }
            }
            if (!window.empty() && (keepIfRedundant({{~Literal(input)}, window}) ||
                                    (own.size() > 1 && keepIfRedundant({{own.begin(), own.end()}, window})))) {
                return true;
            }
        }
        return false;
    }

    bool keepIfRedundant(Exclusion exclusion) {
        Budget budget = m_budget.share(stepsPerWindow);
        const bool isRedundant =
            exclusion.clause.size() <= longestLocalClause && m_allowed.canAdd(exclusion.clause) &&
            takeOut(m_circuit.problem(exclusion, m_allowed).problem, {m_solver, true, {}}, budget).outcome ==
                PqeOutcome::Solved;
        if (isRedundant) {
            keep(std::move(exclusion));
        }
        return isRedundant;
    }

    // Lines 11 to 17.
    void excludeOrEnd(const Clause& clause) {
        const PqeResult result =
            takeOut(m_circuit.problem({clause, {}}, m_allowed).problem, {m_solver, false, {}}, m_budget);
        if (!result.solution.empty()) {
            searchAmong({~clause[0]}, SatSolver::noConflictLimit,
                        "the next exclusion seemed to remove the output 1, but that was noise",
                        "the next exclusion would remove the output 1");
        } else if (result.outcome == PqeOutcome::Solved) {
            keep({clause, {}});
        }
    }

    JoinedCircuit m_circuit;
    ExclusionVariant m_variant;
    PqeSolver m_solver;
    Budget& m_budget;
    RelaxedPair m_formula;
    SatSolver m_inputsLeft{SatWorkload::ManyEasyCalls};
    AllowedInputs m_allowed;
    Random m_random;
    ExclusionResult m_result;
};

} // namespace

ExclusionResult simulateByExclusion(const CircuitPair& circuit, ExclusionVariant variant, PqeSolver solver,
                                    Budget& budget, const std::function<void(const ExclusionResult&)>& observer) {
    return ExclusionRun(circuit, variant, solver, budget).run(observer);
}

CutProblem exclusionProblem(const CircuitPair& circuit, std::span<const Exclusion> exclusions) {
    AllowedInputs allowed;
    for (const Exclusion& earlier : exclusions.first(exclusions.size() - 1)) {
        allowed.add(earlier.clause);
    }
    CutProblem problem = JoinedCircuit(circuit).problem(exclusions.back(), allowed);
    std::ranges::replace(problem.signalOf, circuit.netlist.endId(), SignalId{0});
    return problem;
}

} // namespace cutscope
