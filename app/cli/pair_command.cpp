#include "app/cli/pair_command.h"

#include "app/cli/console.h"
#include "engine/formats/read_circuit.h"
#include "engine/relaxation/blocks/partition.h"

namespace cutscope {

std::unique_ptr<OutputFile> openOutput(const std::optional<std::string>& path, const std::string& what,
                                       const CheckCommand& command) {
    if (path && (wouldReplace(*path, command.left) || wouldReplace(*path, command.right) ||
                 wouldReplace(*path, command.blocks.value_or("")))) {
        throw InputError(*path, 0, "the " + what + " would replace a file that is being checked; give it another name");
    }
    return path ? std::make_unique<OutputFile>(*path) : nullptr;
}

std::optional<CircuitPair> readPair(const CheckCommand& command, CheckOptions& options, Budget& budget) {
    if ((options.strategy == Strategy::Blocks) != command.blocks.has_value()) {
        throw std::invalid_argument("--strategy blocks and --blocks FILE go together");
    }
    try {
        const auto read = [&](const std::string& path, const std::string& top) {
            return readCircuit(path, budget, {top.empty() ? command.reading.top : top, command.reading.yosys});
        };
        const Circuit left = read(command.left, command.leftTop);
        CircuitPair pair = pairCircuits(left, read(command.right, command.rightTop), command.pairing);
        for (const std::string& notice : pair.notices) {
            printMessage("notice: " + notice);
        }
        if (command.blocks) {
            options.partition = std::make_shared<const Partition>(
                parsePartition(readFileContent(*command.blocks, budget), *command.blocks, pair, budget));
        }
        return pair;
    } catch (const ReadingStopped&) {
        printResult(budget.limitHit() == Limit::Time
                        ? "undecided, the time limit came while reading the circuits; raise --time-limit\n"
                        : "undecided, stopped while reading the circuits\n");
        return std::nullopt;
    }
}

CheckResult checkWithProgress(const CircuitPair& pair, const CheckOptions& options, Budget& budget) {
    ProgressLine progress;
    return check(pair, options, budget, progress.observer());
}

} // namespace cutscope
