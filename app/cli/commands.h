#pragma once

#include "app/options/pair_flags.h"
#include "engine/methods/method.h"
#include "engine/pqe/pqe.h"
#include "engine/relaxation/check.h"

namespace cutscope {

enum class ExitCode { Done = 0, Different = 1, Error = 2, Undecided = 3, Satisfiable = 10, Unsatisfiable = 20 };

struct CheckCommand {
    std::string left;
    std::string right;
    PairArguments pair;
    CheckOptions options;
    std::optional<std::string> blocks;
    std::optional<std::string> report;
    std::optional<std::string> summary;
    std::optional<std::string> proof;
    std::optional<std::string> bufferized;
    std::optional<std::string> dimacs; // of the formula of `cut`
    std::optional<CutIndex> cut;
    // Written only for a different pair.
    std::optional<std::string> differenceFile;
    std::optional<std::string> vcd;
    std::optional<std::string> testbench;
};

struct ExplainCommand {
    CheckCommand check;
    CutIndex cut = 0;
    bool runOn = false;
    std::optional<std::string> problem;
};

struct RepairCommand {
    CheckCommand check;
    std::string out;
};

struct GenerateCommand {
    std::string family;
    int bits = 0;
    std::string prefix;
    int elements = 8;
};

struct PqeCommand {
    std::string file;
    PqeOptions options;
    std::optional<std::string> trace;
    bool noise = false;
};

struct GradeCommand {
    std::string lecturer;
    std::vector<std::string> students;
    std::optional<std::string> out;
};

// Whether writing the one file would destroy the other.
bool wouldReplace(const std::string& output, const std::string& input);

// Each command has its own file, and leaves errors to its caller as exceptions.
ExitCode runCommand(const CheckCommand& command, Budget& budget);
ExitCode runCommand(const ExplainCommand& command, Budget& budget);
ExitCode runCommand(const GenerateCommand& command, Budget& budget);
ExitCode runCommand(const GradeCommand& command, Budget& budget);
ExitCode runCommand(const MethodRequest& command, Budget& budget);
ExitCode runCommand(const PqeCommand& command, Budget& budget);
ExitCode runCommand(const RepairCommand& command, Budget& budget);

} // namespace cutscope
