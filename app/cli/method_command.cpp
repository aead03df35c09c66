#include "app/cli/commands.h"
#include "app/cli/console.h"

namespace cutscope {

ExitCode runCommand(const MethodRequest& command, Budget& budget) {
    const MethodReport report = runMethod(command, budget);
    for (const std::string& notice : report.notices) {
        printMessage("notice: " + notice);
    }
    printResult(report.text);
    if (report.text.empty()) {
        printMessage("notice: " + report.headline);
    }
    switch (report.outcome) {
    case MethodOutcome::Done:
        return ExitCode::Done;
    case MethodOutcome::Counterexample:
        return ExitCode::Different;
    case MethodOutcome::Satisfiable:
        return ExitCode::Satisfiable;
    case MethodOutcome::Unsatisfiable:
        return ExitCode::Unsatisfiable;
    default:
        return ExitCode::Undecided;
    }
}

} // namespace cutscope
