#pragma once

#include "engine/support/file_descriptor.h"
#include "engine/support/input_error.h"

#include <functional>
#include <optional>
#include <string_view>

namespace cutscope {

// A file that appears whole or not at all: it is written beside its path, and commit() renames it into place.
// Until then an earlier file stays as it was, and the new one has no name, so that a crash leaves nothing behind.
// A pipe, a device or standard output is written directly.
// Every failure is an InputError that names the path.
class OutputFile {
public:
    explicit OutputFile(std::string path);
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    ~OutputFile();

    void write(std::string_view text) {
        m_buffer += text;
        if (m_buffer.size() >= bufferBytes) {
            flush();
        }
    }
    // Hands over what is buffered. Before several files are committed together, it shows that all of them fit.
    void flush();
    void commit();

private:
    static constexpr std::size_t bufferBytes = std::size_t{1} << 16;

    void openTemporary();
    // Under the first free name; `create` makes the file of that name, or sets errno.
    void nameTemporary(const std::function<bool(const std::string&)>& create);
    void discardTemporary();
    [[noreturn]] void fail(int error) const;

    std::string m_path;
    std::string m_target;                // the path with its links followed; empty if it is written directly
    std::string m_temporary;             // empty while it has no name
    std::optional<mode_t> m_earlierMode; // the permissions of the file that this one replaces
    FileDescriptor m_file;
    std::string m_buffer;
};

void writeWholeFile(const std::string& path, std::string_view content);

} // namespace cutscope
