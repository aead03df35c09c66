#include "tests/app/cli/cli_fixture.h"

#include <sys/wait.h>

namespace cutscope {

CliRun Cli::shell(const std::string& script) const {
    const ScratchFolder streams;
    const std::string command = "CLI='" CUTSCOPE_CLI "' SAMPLES='" CUTSCOPE_SOURCE_DIR "/samples'; cd '" +
                                m_folder.path() + "' && (" + script + ") >'" + streams.path("out") + "' 2>'" +
                                streams.path("err") + "'";
    const int status = std::system(command.c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, streams.read("out"), streams.read("err")};
}

testing::AssertionResult failsWith(const CliRun& run, std::string_view words) {
    return testing::AssertionResult(run.status == 2 && run.out.empty() && run.err.find(words) != std::string::npos)
           << "exit " << run.status << "\n"
           << run.out << run.err;
}

} // namespace cutscope
