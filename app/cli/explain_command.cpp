#include "app/cli/console.h"
#include "app/cli/pair_command.h"
#include "engine/diagnosis/diagnosis.h"
#include "engine/diagnosis/experiments.h"
#include "engine/relaxation/formula_text.h"
#include "engine/relaxation/report.h"
#include "engine/relaxation/sums/dot_diagram.h"
#include "engine/support/text.h"

namespace cutscope {

namespace {

std::string plainLine(const std::string& text) {
    return printable(text, std::string::npos) + "\n";
}

std::string diagnosisLines(const CircuitPair& pair, const Diagnosis& diagnosis) {
    constexpr std::size_t signalsListed = 12;
    std::string text = plainLine(diagnosis.headline + ". " + diagnosis.sentence) +
                       (diagnosis.isWhole ? "next: " + std::string(nextStepLabel(diagnosis.next)) + "\n" : "");
    for (const UndefinedSignal& entry :
         std::span(diagnosis.undefined).first(std::min(diagnosis.undefined.size(), signalsListed))) {
        text += plainLine("no definition: " + signalText(pair, entry.signal) + " " + describeUndefined(pair, entry));
    }
    if (diagnosis.first.outcome == TerminationStep::Found) {
        const Witness& witness = diagnosis.first.witness;
        text += "witness, left:" + namedValues(pair, witness.left) +
                "\nwitness, right:" + namedValues(pair, witness.right) + "\n";
        text += plainLine("excluded by: " + joined(clauseText(pair, witness.excluding)));
    }
    return text;
}

// Returns the experiment that the work amounts to.
Experiment runOnAndPrint(const CircuitPair& pair, const Diagnosis& diagnosis, Budget& budget) {
    diagnosis.loop->add(diagnosis.first.witness.excluding);
    RunOnResult more = runOn(*diagnosis.loop, budget);
    more.added.push_back(diagnosis.first.witness.excluding);
    std::string text = (more.terminated ? "ran on: exact with " : "ran on: stopped after ") +
                       countOf(more.added.size(), "more clause") + "\n";
    for (const Clause& clause : more.added) {
        text += plainLine("added: " + joined(clauseText(pair, clause)));
    }
    printResult(text);
    return {diagnosis.cut, std::move(more.added), more.terminated};
}

ExitCode explain(const ExplainCommand& command, const CircuitPair& pair, CheckResult& result, Budget& budget) {
    if (pair.machine) {
        printResult("undecided, a cut has no termination check where the circuits are compared over time; pass "
                    "--latches cut\n");
        return ExitCode::Undecided;
    }
    Diagnosis diagnosis = diagnose(pair, result, command.check.options, command.cut, budget);
    seekFirstWitness(pair, result, diagnosis, budget);
    const std::string cut = "cut " + std::to_string(command.cut);
    if (diagnosis.first.outcome == TerminationStep::Terminated) {
        result.summaries[command.cut].status = CutStatus::Exact;
        printResult("terminated, " + cut + " is exact with " +
                    countOf(result.summaries[command.cut].clauseCount, "clause") + "\n");
        return ExitCode::Done;
    }
    if (diagnosis.first.outcome == TerminationStep::OutOfBudget) {
        printResult("undecided, no witness for " + cut + " was found or ruled out in the time given\n" +
                    diagnosisLines(pair, diagnosis));
        return ExitCode::Undecided;
    }
    printResult("not terminated, " + cut + " allows values that only unequal inputs give\n" +
                diagnosisLines(pair, diagnosis));
    if (const auto diagram = dotDiagramOf(pair, result, command.cut)) {
        printResult(plainLine("sum: " + joined(diagram->line)));
    }
    if (command.runOn) {
        result = withExperiments(pair, std::move(result), std::array{runOnAndPrint(pair, diagnosis, budget)});
    }
    return ExitCode::Different;
}

} // namespace

ExitCode runCommand(const ExplainCommand& command, Budget& budget) {
    const std::unique_ptr<OutputFile> report = openOutput(command.check.report, "report", command.check);
    const std::unique_ptr<OutputFile> problem = openOutput(command.problem, "problem", command.check);
    CheckOptions options = command.check.options;
    const std::optional<CircuitPair> pair = readPair(command.check, options, budget);
    if (!pair) {
        return ExitCode::Undecided;
    }
    // A cut that does not terminate often belongs to a check that does not either, and must leave time to ask why.
    Budget forCheck = budget.shareOfTime(0.7);
    CheckResult result = checkWithProgress(*pair, options, forCheck);
    refuseMissingCut(command.cut, *result.cuts);
    const ExitCode code = explain(command, *pair, result, budget);
    if (problem) {
        problem->write(stuckProblemText(*pair, result, command.cut));
        problem->commit();
    }
    if (report) {
        writeReport(*report, *pair, result);
        report->commit();
    }
    return code;
}

} // namespace cutscope
