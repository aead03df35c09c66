#include "app/cli/console.h"
#include "app/cli/pair_command.h"
#include "engine/circuit/simulation.h"
#include "engine/difference/difference.h"
#include "engine/difference/waveforms.h"
#include "engine/formats/text.h"
#include "engine/relaxation/report.h"

namespace cutscope {

namespace {

std::string outputLines(const CircuitPair& pair, const CheckResult& result) {
    const bool differs = result.verdict == Verdict::Different;
    const std::vector<bool> values = differs ? replay(pair, result.counterexample) : std::vector<bool>();
    std::string lines;
    for (std::size_t i = 0; i < result.outputs.size(); ++i) {
        if (result.outputs[i] == Verdict::Equivalent) {
            continue;
        }
        const PortPair& output = pair.outputs[i];
        lines.append("output ")
            .append(printable(output.name, std::string::npos))
            .append(": ")
            .append(verdictName(result.outputs[i]));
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
        text += "counterexample:" +
                (pair.inputs.empty() ? " there are no inputs" : namedValues(pair, result.counterexample)) + "\n";
    }
    text += outputLines(pair, result);
    if (result.verdict == Verdict::Undecided) {
        text += explainUndecided(result) + "\n";
    }
    return text;
}

void fillIfWanted(const std::unique_ptr<OutputFile>& file, const std::function<std::string()>& content) {
    if (file) {
        file->write(content());
        file->commit();
    }
}

} // namespace

ExitCode runCommand(const CheckCommand& command, Budget& budget) {
    const std::unique_ptr<OutputFile> report = openOutput(command.report, "report", command);
    const std::unique_ptr<OutputFile> differenceFile = openOutput(command.differenceFile, "text", command);
    const std::unique_ptr<OutputFile> vcd = openOutput(command.vcd, "waveform", command);
    const std::unique_ptr<OutputFile> testbench = openOutput(command.testbench, "testbench", command);
    const std::optional<CircuitPair> pair = readPair(command, budget);
    const CheckResult result = pair ? checkWithProgress(*pair, command.options, budget) : CheckResult();
    if (pair) {
        printResult(resultText(*pair, result));
    }
    if (result.verdict == Verdict::Different) {
        const std::string text =
            differenceText(*pair, analyzeDifference(*pair, result, result.counterexample, {}, budget));
        printResult(text);
        fillIfWanted(differenceFile, [&] { return resultText(*pair, result) + text; });
        fillIfWanted(vcd, [&] { return vcdText(*pair, std::span(&result.counterexample, 1)); });
        fillIfWanted(testbench, [&] { return testbenchText(*pair, result.counterexample); });
    }
    if (report) {
        const CircuitPair unread;
        writeReport(*report, pair ? *pair : unread, result);
        report->commit();
    }
    if (result.verdict == Verdict::Undecided) {
        return ExitCode::Undecided;
    }
    return result.verdict == Verdict::Equivalent ? ExitCode::Done : ExitCode::Different;
}

} // namespace cutscope
