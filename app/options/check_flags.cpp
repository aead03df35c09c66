#include "app/options/check_flags.h"

namespace cutscope {

Flag solverFlag(PqeSolver& target, const std::string& help) {
    return choiceFlag<PqeSolver>("--solver", target, solverChoices, help);
}

std::vector<Flag> checkFlags(CheckOptions& options, std::span<const Choice<Strategy>> strategies) {
    return {choiceFlag<CutMode>("--cuts", options.cuts, cutChoices, "Where the cuts lie"),
            choiceFlag("--strategy", options.strategy, strategies, "How formulas are found"),
            solverFlag(options.solver, "The PQE solver of exact, local and range"),
            countFlag("--window", "LEVELS", options.windowLevels, "How many levels of gates local sees"),
            countFlag("--cut-steps", "N", options.stepsPerCut, "The steps that exact, local and range get for a cut"),
            {"--relation", "FORMULA", "A relation between registers, to prove and then use over time",
             [&options](const std::string& text) { options.relations.push_back(text); }, true}};
}

} // namespace cutscope
