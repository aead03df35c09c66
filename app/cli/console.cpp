#include "app/cli/console.h"

#include "engine/support/input_error.h"

#include <unistd.h>

#include <cstdio>
#include <system_error>

namespace cutscope {

void printResult(std::string_view text) {
    const bool written = std::fwrite(text.data(), 1, text.size(), stdout) == text.size() && std::fflush(stdout) == 0;
    if (!written && errno != EPIPE) {
        throw InputError("standard output", 0,
                         "cannot be written: " + std::generic_category().message(errno) + "; send it elsewhere");
    }
}

void printMessage(const std::string& line) {
    std::fprintf(stderr, "%s\n", line.c_str());
}

ProgressLine::~ProgressLine() {
    if (m_lastShown != m_start) {
        std::fputs("\r\033[K", stderr);
    }
}

CheckObserver ProgressLine::observer() {
    if (::isatty(STDERR_FILENO) == 0) {
        return {};
    }
    return [this](const CheckProgress& progress) { show(progress); };
}

void ProgressLine::show(const CheckProgress& progress) {
    if (progress.event == CheckEvent::CutEnded) {
        m_cutsEnded = progress.cut + 1;
    }
    const Budget::Clock::time_point now = Budget::Clock::now();
    if (now - m_lastShown < std::chrono::milliseconds(200)) {
        return;
    }
    m_lastShown = now;
    std::fprintf(stderr, "\r%d of %d cuts%s, %.1f s (Ctrl-C stops)\033[K", m_cutsEnded, progress.cutCount,
                 progress.event == CheckEvent::Working ? ", working on what is left" : "",
                 std::chrono::duration<double>(now - m_start).count());
}

} // namespace cutscope
