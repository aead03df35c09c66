#include "app/cli/command_line.h"
#include "app/cli/interruption.h"

#include <cstdio>

namespace cutscope {
namespace {

ExitCode runProgram(int argc, const char* const* argv) {
    const std::optional<CommandLine> line = parseCommandLine(argc, argv);
    if (!line) {
        return ExitCode::Done;
    }
    const Interruption interruption;
    Budget budget(interruption.token(), line->seconds);
    return std::visit([&](const auto& command) { return runCommand(command, budget); }, line->command);
}

} // namespace
} // namespace cutscope

int main(int argc, char** argv) {
    // A failed write is then an error that can be reported, with no half-written file left behind.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    try {
        return static_cast<int>(cutscope::runProgram(argc, argv));
    } catch (const cutscope::InputError& error) {
        std::fprintf(stderr, "%s\n", error.what());
        if (!error.lineText().empty()) {
            std::fprintf(stderr, "%5zu | %s\n", error.line(), error.lineText().c_str());
        }
    } catch (const std::bad_alloc&) {
        std::fputs("cutscope-cli: out of memory; allow it more, or check the circuits in parts\n", stderr);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "cutscope-cli: %s\n", error.what());
    }
    return static_cast<int>(cutscope::ExitCode::Error);
}
