#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "engine/pqe/qdimacs.h"
#include "engine/pqe/trace_writer.h"

namespace cutscope {

namespace {

// Nothing when the budget ends first.
std::optional<PqeProblem> readProblem(const std::string& path, Budget& budget) {
    try {
        return readQdimacs(path, budget).problem;
    } catch (const ReadingStopped&) {
        return std::nullopt;
    }
}

std::string outcomeLine(PqeOutcome outcome, bool decide, Limit limit) {
    if (outcome == PqeOutcome::Incomplete) {
        return std::string("c incomplete: ") + (limit == Limit::Time ? "the time limit came" : "stopped") +
               "; these clauses are sound, but may not be a whole solution\n";
    }
    if (outcome == PqeOutcome::NotRedundant) {
        return "c not redundant: the formula implies the last clause below, and the rest of it alone does not\n";
    }
    return decide ? "c redundant\n" : "c solved\n";
}

std::vector<std::string> noiseRemarks(const PqeProblem& problem, const Cnf& solution, Budget& budget) {
    std::vector<std::string> remarks;
    for (const std::optional<bool> noise : findNoise(problem, solution, budget)) {
        remarks.emplace_back(!noise ? "not tested for noise" : *noise ? "noise" : "");
    }
    return remarks;
}

} // namespace

ExitCode runCommand(const PqeCommand& command, Budget& budget) {
    std::optional<OutputFile> trace;
    TraceSink sink;
    if (command.trace) {
        if (wouldReplace(*command.trace, command.file)) {
            throw InputError(*command.trace, 0, "the trace would replace the problem; give it another name");
        }
        trace.emplace(*command.trace);
        sink = [&trace](const TraceEvent& event) { writeEvent(*trace, event); };
    }
    std::optional<PqeProblem> problem = readProblem(command.file, budget);
    PqeResult result;
    if (problem) {
        result = takeOut(*problem, command.options, budget, sink);
    } else {
        problem.emplace();
    }
    if (trace) {
        trace->flush();
    }
    const std::vector<std::string> remarks =
        command.noise ? noiseRemarks(*problem, result.solution, budget) : std::vector<std::string>();
    printResult(outcomeLine(result.outcome, command.options.decide, budget.limitHit()) +
                dimacsText(result.solution, problem->endVariable(), remarks));
    if (trace) {
        trace->commit();
    }
    if (result.outcome == PqeOutcome::Incomplete) {
        return ExitCode::Undecided;
    }
    return result.outcome == PqeOutcome::Solved ? ExitCode::Done : ExitCode::Different;
}

} // namespace cutscope
