#include "engine/exercise/pair_tasks.h"

#include "engine/circuit/simulation.h"
#include "engine/diagnosis/termination_loop.h"
#include "engine/difference/counterexamples.h"
#include "engine/exercise/answer_parser.h"
#include "engine/formats/sketch.h"
#include "engine/logic/clause.h"
#include "engine/relaxation/claim_parser.h"
#include "engine/relaxation/formula_text.h"
#include "engine/relaxation/relaxed_pair.h"
#include "engine/support/text.h"

namespace cutscope {

namespace {

struct PairTask {
    Task task;
    PairSetting setting;
    std::array<Circuit, 2> circuits = {};
    CircuitPair pair = {};
    CheckResult result = {};
    Cnf formula = {}; // that a witness must satisfy

    std::string valuesOnCut(const std::vector<bool>& values) const {
        std::string text;
        for (const SignalId signal : result.cuts->signalsOn(setting.cut)) {
            text += (text.empty() ? "" : " ") + signalText(pair, signal) + (values[signal] ? "=1" : "=0");
        }
        return text;
    }

    TerminationStep witnessFor(const Cnf& clauses, Budget& budget) const {
        CheckResult with;
        with.cuts = result.cuts;
        for (const Clause& clause : clauses) {
            with.relations.emplace_back(Relation::disjunction(clause)).cuts = {setting.cut, setting.cut};
        }
        return TerminationLoop(pair, with, setting.cut, result.relations).next(budget);
    }

    Cnf formulaOnCut(std::string_view text) const {
        Cnf clauses = parseFormulas(pair, text);
        for (const Clause& clause : clauses) {
            for (const Literal literal : clause) {
                if (!result.cuts->spans[literal.variable()].contains(setting.cut)) {
                    throw ClaimError(0, signalText(pair, literal.variable()) + " is not on cut " +
                                            std::to_string(setting.cut));
                }
            }
        }
        return clauses;
    }

    SatResult onEqualInputs(const std::vector<Literal>& literals, std::vector<bool>& input, Budget& budget) const {
        RelaxedPair both(pair);
        both.encodeOutputs();
        both.addLemmas(result.relations);
        SatResult answer = both.solve(literals, Inputs::Equal, budget);
        input = both.inputOf(answer, Side::Left);
        return answer;
    }

    Mark unsoundness(const Cnf& clauses, Budget& budget) const {
        for (const Clause& clause : clauses) {
            std::vector<bool> input;
            const SatResult answer = onEqualInputs(negationOf(clause), input, budget);
            if (!answer.unsatisfiable()) {
                return !answer.satisfiable()
                           ? Mark()
                           : Mark{Mark::Wrong,
                                  "It rules out too much: when both circuits get" + namedValues(pair, input) + ", " +
                                      joined(clauseText(pair, clause)) + " is false.",
                                  Witness{input, input, {}}};
            }
        }
        return {Mark::Right, {}};
    }

    Mark markFormula(std::string_view answer, Budget& budget) const {
        const Cnf clauses = formulaOnCut(answer);
        if (Mark mark = unsoundness(clauses, budget); mark.outcome != Mark::Right) {
            return mark;
        }
        const auto [outcome, witness] = witnessFor(clauses, budget);
        if (outcome == TerminationStep::Found) {
            return {Mark::Wrong,
                    "It is true for equal inputs, but still allows " + valuesOnCut(valuesUnder(pair, witness)) +
                        ". Only unequal inputs give that, such as" + namedValues(pair, witness.left) + " for N′ and" +
                        namedValues(pair, witness.right) + " for N″.",
                    witness};
        }
        return outcome == TerminationStep::Terminated
                   ? Mark{Mark::Right,
                          "It is true for all equal inputs, and false on all values that only unequal inputs give."}
                   : Mark();
    }

    Mark markWitness(std::string_view answer, Budget& budget) const {
        const Witness witness = parseInputs(pair, answer);
        const std::vector<bool> values = valuesUnder(pair, witness);
        const std::string gives = "These inputs give " + valuesOnCut(values);
        for (const Clause& clause : formula) {
            if (std::ranges::none_of(clause, [&](Literal in) { return values[in.variable()] != in.negated(); })) {
                return {Mark::Wrong,
                        gives + ", which the formula already rules out by " + joined(clauseText(pair, clause)) + ".",
                        witness};
            }
        }
        std::vector<Literal> onCut;
        for (const SignalId signal : result.cuts->signalsOn(setting.cut)) {
            onCut.emplace_back(signal, !values[signal]);
        }
        std::vector<bool> input;
        const SatResult equal = onEqualInputs(onCut, input, budget);
        return equal.satisfiable()
                   ? Mark{Mark::Wrong, gives + ", but so does the common input" + namedValues(pair, input) + ".",
                          witness}
               : equal.unsatisfiable()
                   ? Mark{Mark::Right, gives + ". The formula allows that, and no equal inputs give it.", witness}
                   : Mark();
    }

    static std::string outputsUnder(const CircuitPair& of, const std::vector<bool>& values,
                                    std::span<const std::size_t> outputs) {
        std::string text;
        for (const std::size_t output : outputs.first(std::min<std::size_t>(outputs.size(), 8))) {
            const PortPair& port = of.outputs[output];
            const auto bit = [&](SignalId signal) { return values[signal] ? "=1" : "=0"; };
            text.append(text.empty() ? "" : ", ") +=
                values[port.left] == values[port.right]
                    ? port.name + bit(port.left)
                    : port.name + "′" + bit(port.left) + " but " + port.name + "″" + bit(port.right);
        }
        return text;
    }

    Mark markInput(std::string_view answer) const {
        const Witness inputs = parseInputs(pair, answer);
        if (inputs.left != inputs.right) {
            throw ClaimError(0, "both circuits get the same input, so leave the primes out");
        }
        const std::vector<bool> values = replay(pair, inputs.left);
        std::vector<std::size_t> outputs = differingOutputs(pair, values);
        const bool differs = !outputs.empty();
        for (std::size_t output = 0; !differs && output < pair.outputs.size(); ++output) {
            outputs.push_back(output);
        }
        return {differs ? Mark::Right : Mark::Wrong,
                "On" + namedValues(pair, inputs.left) + (differs ? ", " : ", both circuits give ") +
                    outputsUnder(pair, values, outputs) + ".",
                inputs};
    }

    // The left circuit is the lecturer's, whatever the student has done to it.
    Mark markMend(std::string_view answer, Budget& budget) const {
        const bool isBench = Sketch::of(answer).has_value();
        const Circuit right = parseCircuit(answer, setting.files[1].path, budget,
                                           isBench ? ReadOptions{.top = {}, .isSavedWork = true} : setting.readings[1]);
        const CircuitPair mended = pairCircuits(circuits[0], right, setting.pairing);
        const CheckResult verdict = check(mended, {.verdictOnly = true}, budget);
        if (verdict.verdict == Verdict::Different) {
            const std::vector<bool>& input = verdict.counterexample;
            const std::vector<bool> values = replay(mended, input);
            return {Mark::Wrong,
                    "The circuits still differ: on" + namedValues(mended, input) + ", " +
                        outputsUnder(mended, values, differingOutputs(mended, values)) + ".",
                    Witness{input, input, {}}};
        }
        const std::optional<Sketch> sketch = Sketch::of(answer, right);
        // An assumption of the student's own, such as a constraint that nothing meets, must not earn the mark.
        if (!sketch || mended.assumptions != pair.assumptions) {
            throw ClaimError(0, "a mend may change gates and wires, and nothing else");
        }
        const std::vector<std::string> changed =
            sketch->changedSince(Sketch::of(*setting.files[1].content, circuits[1]).value());
        if (changed.size() > task.mostGates) {
            return {Mark::Wrong, "At most " + countOf(task.mostGates, "gate") +
                                     " may change, and you have changed or added " + someNames(changed) + "."};
        }
        return verdict.verdict == Verdict::Equivalent ? Mark{Mark::Right, "With the change to " + someNames(changed) +
                                                                              ", the circuits are proved equivalent."}
                                                      : Mark();
    }

    void refuseIfUnsolvable(Budget& budget) {
        if (task.kind == TaskKind::Input || task.kind == TaskKind::Mend) {
            if (result.verdict != Verdict::Different) {
                throw TaskError("the circuits are not shown to differ");
            }
            if (task.kind == TaskKind::Mend &&
                (setting.readings[1].elaborated || !setting.readings[1].included.empty() ||
                 !Sketch::of(*setting.files[1].content, circuits[1]))) {
                throw TaskError("the right circuit cannot be edited as gates");
            }
            return;
        }
        if (!result.cuts || setting.cut >= result.cuts->count) {
            throw TaskError("there is no cut " + std::to_string(setting.cut));
        }
        if (task.kind == TaskKind::Witness) {
            formula = task.given.empty() ? result.clausesOn(setting.cut) : formulaOnCut(task.given);
            if (witnessFor(formula, budget).outcome == TerminationStep::Terminated) {
                throw TaskError("the formula leaves no witness");
            }
        }
    }
};

} // namespace

Marker pairMarker(const Task& task, const PairSetting& setting, Budget& budget) {
    const auto posed = std::make_shared<PairTask>(PairTask{task, setting});
    for (std::size_t side = 0; side < 2; ++side) {
        posed->setting.readings[side].isSavedWork = true;
        posed->circuits[side] =
            parseCircuit(*setting.files[side].content, setting.files[side].path, budget, posed->setting.readings[side]);
    }
    posed->pair = pairCircuits(posed->circuits[0], posed->circuits[1], setting.pairing);
    if (posed->pair.machine) {
        throw TaskError("only a choice can be asked about circuits that are compared over time");
    }
    posed->result = check(posed->pair, setting.options, budget);
    if (budget.interrupted()) {
        throw ReadingStopped();
    }
    posed->refuseIfUnsolvable(budget);
    return [posed](std::string_view answer, Budget& own) {
        const TaskKind kind = posed->task.kind;
        return kind == TaskKind::Formula   ? posed->markFormula(answer, own)
               : kind == TaskKind::Witness ? posed->markWitness(answer, own)
               : kind == TaskKind::Input   ? posed->markInput(answer)
                                           : posed->markMend(answer, own);
    };
}

} // namespace cutscope
