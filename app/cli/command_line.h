#pragma once

#include "app/cli/commands.h"

#include <variant>

namespace cutscope {

struct CommandLine {
    std::variant<CheckCommand, ExplainCommand, GenerateCommand, GradeCommand, MethodRequest, PqeCommand, RepairCommand>
        command;
    std::optional<double> seconds;
};

// Prints the help or the version and gives nothing, if that is what was asked for.
// Throws std::invalid_argument for a usage error.
std::optional<CommandLine> parseCommandLine(int argc, const char* const* argv);

} // namespace cutscope
