#pragma once

#include "engine/relaxation/check.h"

namespace cutscope {

// To standard output. Throws InputError if it cannot be written; a reader that has left, as `head` does, is no error.
void printResult(std::string_view text);
// One line to standard error.
void printMessage(const std::string& line);

// A line on standard error that rewrites itself and is gone at the end. It shows only on a terminal, and only once a
// run has lasted long enough for someone to wonder.
class ProgressLine {
public:
    ProgressLine() = default;
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine();

    // Empty when there is no terminal. It must not outlive this object.
    CheckObserver observer();

private:
    void show(const CheckProgress& progress);

    Budget::Clock::time_point m_start = Budget::Clock::now();
    Budget::Clock::time_point m_lastShown = m_start;
    CutIndex m_cutsEnded = 0;
};

} // namespace cutscope
