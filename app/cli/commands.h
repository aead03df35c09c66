#pragma once

#include "engine/formats/pairing.h"
#include "engine/relaxation/check.h"

namespace cutscope {

enum class ExitCode { Done = 0, Different = 1, Error = 2, Undecided = 3 };

struct CheckCommand {
    std::string left;
    std::string right;
    PortMatch match = PortMatch::Name;
    CheckOptions options;
    std::optional<std::string> report;
};

struct GenerateCommand {
    std::string family;
    int bits = 0;
    std::string prefix;
};

// Each command has its own file, and leaves errors to its caller as exceptions.
ExitCode runCommand(const CheckCommand& command, Budget& budget);
ExitCode runCommand(const GenerateCommand& command, Budget& budget);

} // namespace cutscope
