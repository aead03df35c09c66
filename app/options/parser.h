#pragma once

#include "app/options/flag.h"

namespace cutscope {

// A program, or one of its commands.
struct Command {
    std::string name;
    std::string description;
    std::vector<Flag> flags;
    std::string footer;
    // Called once its flags are taken. Throws std::invalid_argument if they do not go together.
    std::function<void()> finish = {};
};

// The arguments come without the program's name. If there are commands, one must be named. Gives the help or the
// version if that is what was asked for. Throws std::invalid_argument with a message for the user.
std::optional<std::string> parseArguments(std::vector<std::string> arguments, const Command& program,
                                          std::span<const Command> commands = {});

} // namespace cutscope
