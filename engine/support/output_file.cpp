#include "engine/support/output_file.h"

#include <fcntl.h>
#include <sys/stat.h>

#include <filesystem>

namespace cutscope {

namespace {

constexpr const char* openFiles = "/proc/self/fd/";

// Standard output or error, if it is this very file. Opening it again would write over what they hold.
int standardStreamOn(const struct stat& file) {
    for (const int number : {STDOUT_FILENO, STDERR_FILENO}) {
        struct stat stream {};
        if (::fstat(number, &stream) == 0 && stream.st_dev == file.st_dev && stream.st_ino == file.st_ino) {
            return number;
        }
    }
    return -1;
}

// Renaming over a link would replace the link and leave its file stale.
std::filesystem::path behindLinks(std::filesystem::path path) {
    std::error_code error;
    while (std::filesystem::is_symlink(path, error)) {
        path = path.parent_path() / std::filesystem::read_symlink(path, error);
    }
    return path;
}

} // namespace

OutputFile::OutputFile(std::string path) : m_path(std::move(path)) {
    struct stat status {};
    const bool exists = ::stat(m_path.c_str(), &status) == 0;
    if (!exists && (errno != ENOENT || m_path.empty())) {
        fail(errno);
    }
    const int stream = exists ? standardStreamOn(status) : -1;
    if (stream >= 0 || (exists && (!S_ISREG(status.st_mode) || m_path.starts_with("/dev/fd/")))) {
        m_file = FileDescriptor(stream >= 0 ? ::fcntl(stream, F_DUPFD_CLOEXEC, 0)
                                            : ::open(m_path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
        if (!m_file.isOpen()) {
            fail(errno);
        }
        return;
    }
    if (exists) {
        if (::access(m_path.c_str(), W_OK) != 0) {
            fail(errno);
        }
        m_earlierMode = status.st_mode & 0777;
    }
    // A trial, which finds a bad path before a long run and leaves nothing behind if that run is killed.
    openTemporary();
    discardTemporary();
}

OutputFile::~OutputFile() {
    discardTemporary();
}

void OutputFile::discardTemporary() {
    m_file.close();
    if (!m_temporary.empty()) {
        ::unlink(m_temporary.c_str());
        m_temporary.clear();
    }
}

void OutputFile::nameTemporary(const std::function<bool(const std::string&)>& create) {
    const std::string stem =
        std::filesystem::path(m_target).parent_path() / (".cutscope-" + std::to_string(::getpid()) + "-");
    for (int attempt = 0; m_temporary.empty(); ++attempt) {
        if (const std::string name = stem + std::to_string(attempt) + ".tmp"; create(name)) {
            m_temporary = name;
        } else if (errno != EEXIST) {
            fail(errno);
        }
    }
}

void OutputFile::openTemporary() {
    const std::filesystem::path target = behindLinks(m_path);
    m_target = target;
    if (::access(openFiles, X_OK) == 0) {
        m_file = FileDescriptor(::open((target.parent_path() / ".").c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666));
    }
    // Network file systems have no files without a name.
    if (!m_file.isOpen()) {
        nameTemporary([this](const std::string& name) {
            m_file = FileDescriptor(::open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
            return m_file.isOpen();
        });
    }
    if (m_earlierMode) {
        ::fchmod(m_file.number(), *m_earlierMode);
    }
}

void OutputFile::flush() {
    if (!m_file.isOpen()) {
        openTemporary();
    }
    for (std::string_view rest = m_buffer; !rest.empty();) {
        const ssize_t count = ::write(m_file.number(), rest.data(), rest.size());
        if (count >= 0) {
            rest.remove_prefix(static_cast<std::size_t>(count));
        } else if (errno != EINTR) {
            fail(errno);
        }
    }
    m_buffer.clear();
}

void OutputFile::commit() {
    flush();
    // An earlier file gives way only to bytes that are on the disk.
    if (m_earlierMode && ::fdatasync(m_file.number()) != 0 && errno != EINVAL) {
        fail(errno);
    }
    if (!m_target.empty() && m_temporary.empty()) {
        const std::string open = std::string(openFiles) + std::to_string(m_file.number());
        nameTemporary([&](const std::string& name) {
            return ::linkat(AT_FDCWD, open.c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) == 0;
        });
    }
    if (!m_file.close()) {
        fail(errno);
    }
    if (!m_temporary.empty() && ::rename(m_temporary.c_str(), m_target.c_str()) != 0) {
        fail(errno);
    }
    m_temporary.clear();
}

void OutputFile::fail(int error) const {
    const bool isFull = error == ENOSPC || error == EDQUOT || error == EFBIG;
    const char* advice = isFull            ? "; free some space, or choose another place"
                         : error == ENOENT ? "; create its folder first"
                                           : "; choose another place";
    throw InputError(m_path, 0, "cannot be written: " + std::generic_category().message(error) + advice);
}

void writeWholeFile(const std::string& path, std::string_view content) {
    OutputFile file(path);
    file.write(content);
    file.commit();
}

} // namespace cutscope
