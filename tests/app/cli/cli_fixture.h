#pragma once

#include "tests/support/scratch_folder.h"

#include <gtest/gtest.h>

namespace cutscope {

struct CliRun {
    int status = -1;
    std::string out;
    std::string err;
};

// Runs the real program in a scratch folder.
class Cli : public testing::Test {
protected:
    // In the shell script, $CLI is the program and $SAMPLES the folder of samples.
    CliRun shell(const std::string& script) const;
    CliRun cli(const std::string& arguments) const { return shell("\"$CLI\" " + arguments); }

    ScratchFolder m_folder;
};

// Exit 2, nothing on standard output, and those words on standard error.
testing::AssertionResult failsWith(const CliRun& run, std::string_view words);

} // namespace cutscope
