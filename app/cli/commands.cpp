#include "app/cli/commands.h"

#include <filesystem>

namespace cutscope {

bool wouldReplace(const std::string& output, const std::string& input) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(output, ignored) && std::filesystem::equivalent(output, input, ignored);
}

} // namespace cutscope
