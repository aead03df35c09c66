#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "engine/circuit/generators.h"
#include "engine/formats/bench_writer.h"
#include "engine/formats/output_file.h"

namespace cutscope {

ExitCode runCommand(const GenerateCommand& command, Budget& budget) {
    const std::string leftPath = command.prefix + "_left.bench";
    const std::string rightPath = command.prefix + "_right.bench";
    OutputFile leftFile(leftPath);
    OutputFile rightFile(rightPath);
    const auto [left, right] = generatePair(command.family, command.bits);
    // Half a pair is of no use, so neither file takes its place before both are written.
    for (const auto& [file, circuit] : {std::pair(&leftFile, &left), std::pair(&rightFile, &right)}) {
        if (budget.exhausted()) {
            printMessage("cutscope-cli: stopped before the pair was complete, so no file was written");
            return ExitCode::Undecided;
        }
        file->write(benchText(*circuit));
        file->flush();
    }
    leftFile.commit();
    rightFile.commit();
    printResult(leftPath + "\n" + rightPath + "\n");
    return ExitCode::Done;
}

} // namespace cutscope
