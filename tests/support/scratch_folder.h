#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace cutscope {

// A new, empty folder that is removed with this object.
class ScratchFolder {
public:
    ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder();

    std::string path(std::string_view name = {}) const { return m_path / name; }
    // Returns the file's path.
    std::string write(std::string_view name, std::string_view content) const;
    std::string read(std::string_view name) const;
    // Sorted, hidden files included.
    std::vector<std::string> names() const;

private:
    std::filesystem::path m_path;
};

} // namespace cutscope
