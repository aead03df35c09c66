#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "engine/circuit/simulation.h"
#include "engine/formats/read_circuit.h"
#include "engine/formats/text.h"
#include "engine/relaxation/report.h"

namespace cutscope {

namespace {

void refuseToOverwriteCircuit(const std::string& report, const std::string& circuit) {
    if (wouldReplace(report, circuit)) {
        throw InputError(report, 0, "the report would replace a circuit that is being checked; give it another name");
    }
}

// Nothing when the budget ends first.
std::optional<CircuitPair> readPair(const CheckCommand& command, Budget& budget) {
    try {
        const Circuit left = readCircuit(command.left, budget);
        return pairCircuits(left, readCircuit(command.right, budget), command.match);
    } catch (const ReadingStopped&) {
        return std::nullopt;
    }
}

std::string portLabel(const PortPair& port) {
    return printable(port.name, std::string::npos);
}

std::string counterexampleLine(const CircuitPair& pair, const std::vector<bool>& input) {
    std::string line = input.empty() ? "counterexample: there are no inputs" : "counterexample:";
    for (std::size_t i = 0; i < input.size(); ++i) {
        line.append(" ").append(portLabel(pair.inputs[i])).append(input[i] ? "=1" : "=0");
    }
    return line + "\n";
}

std::string outputLines(const CircuitPair& pair, const CheckResult& result) {
    const bool differs = result.verdict == Verdict::Different;
    const std::vector<bool> values = differs ? replay(pair, result.counterexample) : std::vector<bool>();
    std::string lines;
    for (std::size_t i = 0; i < result.outputs.size(); ++i) {
        if (result.outputs[i] == Verdict::Equivalent) {
            continue;
        }
        const PortPair& output = pair.outputs[i];
        lines.append("output ").append(portLabel(output)).append(": ").append(verdictName(result.outputs[i]));
        if (differs && values[output.left] != values[output.right]) {
            lines += values[output.left] ? ", left 1 and right 0" : ", left 0 and right 1";
        } else if (result.outputs[i] == Verdict::Different) {
            lines += ", on another input";
        }
        lines += '\n';
    }
    return lines;
}

std::string resultText(const CircuitPair& pair, const CheckResult& result) {
    std::string text = summarize(result) + "\n";
    if (result.verdict == Verdict::Different) {
        text += counterexampleLine(pair, result.counterexample);
    }
    text += outputLines(pair, result);
    if (result.verdict == Verdict::Undecided) {
        text += explainUndecided(result) + "\n";
    }
    return text;
}

CheckResult checkWithProgress(const CircuitPair& pair, const CheckOptions& options, Budget& budget) {
    for (const std::string& notice : pair.notices) {
        printMessage("notice: " + notice);
    }
    ProgressLine progress;
    return check(pair, options, budget, progress.observer());
}

} // namespace

ExitCode runCommand(const CheckCommand& command, Budget& budget) {
    std::optional<OutputFile> report;
    if (command.report) {
        refuseToOverwriteCircuit(*command.report, command.left);
        refuseToOverwriteCircuit(*command.report, command.right);
        report.emplace(*command.report);
    }
    std::optional<CircuitPair> pair = readPair(command, budget);
    CheckResult result;
    if (pair) {
        result = checkWithProgress(*pair, command.options, budget);
        printResult(resultText(*pair, result));
    } else {
        pair.emplace();
        printResult(budget.limitHit() == Limit::Time
                        ? "undecided, the time limit came while reading the circuits; raise --time-limit\n"
                        : "undecided, stopped while reading the circuits\n");
    }
    if (report) {
        writeReport(*report, *pair, result);
        report->commit();
    }
    if (result.verdict == Verdict::Undecided) {
        return ExitCode::Undecided;
    }
    return result.verdict == Verdict::Equivalent ? ExitCode::Done : ExitCode::Different;
}

} // namespace cutscope
