#include "app/cli/pair_command.h"

#include "app/cli/console.h"
#include "engine/formats/read_circuit.h"
#include "engine/relaxation/blocks/partition.h"
#include "engine/support/text.h"

namespace cutscope {

namespace {
bool isAmongInputs(const std::string& path, const CheckCommand& command) {
    std::vector<SourceFile> inputs{{command.left}, {command.right}, {command.blocks.value_or("")}};
    for (const std::vector<SourceFile>& more :
         {command.pair.both.libraries, command.pair.files[0], command.pair.files[1]}) {
        inputs.insert(inputs.end(), more.begin(), more.end());
    }
    return std::ranges::any_of(inputs, [&](const SourceFile& input) { return wouldReplace(path, input.path); });
}
} // namespace

std::unique_ptr<OutputFile> openOutput(const std::optional<std::string>& path, const std::string& what,
                                       const CheckCommand& command) {
    if (path && isAmongInputs(*path, command)) {
        throw InputError(*path, 0, "the " + what + " would replace a file that is being checked; give it another name");
    }
    return path ? std::make_unique<OutputFile>(*path) : nullptr;
}

std::optional<CircuitPair> readPair(const CheckCommand& command, CheckOptions& options, Budget& budget,
                                    const CircuitsSink& onRead) {
    if ((options.strategy == Strategy::Blocks) != command.blocks.has_value()) {
        throw std::invalid_argument("--strategy blocks and --blocks FILE go together");
    }
    try {
        Circuit left = readCircuit(command.left, budget, command.pair.reading(Side::Left));
        std::string text = readFileContent(command.right, budget);
        Circuit right = parseCircuit(text, command.right, budget, command.pair.reading(Side::Right));
        if (!onRead) {
            std::string().swap(text);
        }
        CircuitPair pair = pairCircuits(left, right, command.pair.pairing);
        if (onRead) {
            onRead(std::move(left), std::move(right), std::move(text));
        }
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

std::string assumptionLines(const CircuitPair& pair) {
    std::string lines;
    for (const std::string& assumption : pair.assumptions) {
        lines += "assuming that " + printable(assumption, std::string::npos) + "\n";
    }
    return lines;
}

CheckResult checkWithProgress(const CircuitPair& pair, const CheckOptions& options, Budget& budget) {
    ProgressLine progress;
    return check(pair, options, budget, progress.observer());
}

CheckResult decidePair(CircuitPair& pair, const CheckOptions& options, Budget& budget) {
    CheckResult result = checkWithProgress(pair, options, budget);
    if (!pair.overTime || result.obstacle.empty()) {
        return result;
    }
    pair = CircuitPair(*pair.overTime);
    printMessage("notice: the guess at the registers' partners fails; " + pair.notices.back());
    return checkWithProgress(pair, options, budget);
}

} // namespace cutscope
