#include "app/cli/console.h"
#include "app/cli/pair_command.h"
#include "engine/circuit/provenance.h"
#include "engine/difference/repair/repair.h"
#include "engine/support/text.h"

namespace cutscope {

ExitCode runCommand(const RepairCommand& command, Budget& budget) {
    const WrittenFormat format = writtenFormatOf(command.out, WrittenFormat::Verilog);
    const std::unique_ptr<OutputFile> file = openOutput(command.out, "repaired circuit", command.check);
    Circuit left;
    Circuit right;
    std::string text;
    CheckOptions options;
    const std::optional<CircuitPair> pair =
        readPair(command.check, options, budget, [&](Circuit first, Circuit second, std::string content) {
            left = std::move(first);
            right = std::move(second);
            text = std::move(content);
        });
    if (!pair) {
        return ExitCode::Undecided;
    }
    const CheckResult result = checkWithProgress(*pair, options, budget);
    if (result.verdict != Verdict::Different) {
        printResult(result.verdict == Verdict::Equivalent ? "equivalent\n" + assumptionLines(*pair)
                                                          : "undecided\n" + explainUndecided(result) + "\n");
        return result.verdict == Verdict::Equivalent ? ExitCode::Done : ExitCode::Undecided;
    }
    const PairArguments& arguments = command.check.pair;
    const auto [repaired, cause] =
        repair({left, right, text, arguments.reading(Side::Right), arguments.pairing}, *pair, result, format, budget);
    if (!repaired) {
        printResult("undecided\nThe circuits differ, and " + cause + ".\n");
        return ExitCode::Undecided;
    }
    file->write(repaired->text);
    file->commit();
    std::string lines = repairHeadline(*repaired) + "\n";
    for (const auto& [gate, name, change] : repaired->changes) {
        const std::string origin = gate < pair->netlist.endId() ? describeOrigin(pair->netlist.origin(gate)) : "";
        lines +=
            printable(std::string(name).append(": ").append(change).append(origin.empty() ? "" : "; ").append(origin),
                      std::string::npos) +
            "\n";
    }
    if (!repaired->keepsText) {
        printMessage("notice: " + command.out + " is written anew, as a flat netlist");
    }
    printResult(lines + assumptionLines(*pair));
    return ExitCode::Done;
}

} // namespace cutscope
