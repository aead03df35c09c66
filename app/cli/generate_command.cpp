#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "engine/circuit/generators.h"
#include "engine/formats/writers/circuit_writers.h"
#include "engine/methods/examples.h"
#include "engine/support/output_file.h"

#include <list>

namespace cutscope {

namespace {
GeneratedTexts generateTexts(const GenerateCommand& command) {
    if (command.family == "blocks") {
        return generateBlocks(command.bits);
    }
    if (command.family == "fifo") {
        return generateFifo(command.elements, command.bits);
    }
    const auto [left, right] = generatePair(command.family, command.bits);
    return {benchText(left), benchText(right), {}};
}
} // namespace

ExitCode runCommand(const GenerateCommand& command, Budget& budget) {
    const GeneratedTexts texts = generateTexts(command);
    std::list<OutputFile> files;
    std::string paths;
    // Half a pair is of no use, so no file takes its place before all are written.
    for (const auto& [ending, text] : {std::pair("_left.bench", &texts.left), std::pair("_right.bench", &texts.right),
                                       std::pair(".blocks", &texts.blocks)}) {
        if (budget.exhausted()) {
            printMessage("cutscope-cli: stopped before the pair was complete, so no file was written");
            return ExitCode::Undecided;
        }
        if (!text->empty()) {
            files.emplace_back(command.prefix + ending).write(*text);
            files.back().flush();
            paths += command.prefix + ending + "\n";
        }
    }
    for (OutputFile& file : files) {
        file.commit();
    }
    printResult(paths);
    return ExitCode::Done;
}

} // namespace cutscope
