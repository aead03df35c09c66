#pragma once

#include <csignal>
#include <stop_token>
#include <thread>

namespace cutscope {

// Turns Ctrl-C and SIGTERM into a stop request. Another one, a second or more later, ends the process at once.
// A thread waits for the signals, since a signal handler may not touch a stop source. Make it before other threads.
class Interruption {
public:
    Interruption();
    Interruption(const Interruption&) = delete;
    Interruption& operator=(const Interruption&) = delete;
    ~Interruption();

    std::stop_token token() const { return m_stop.get_token(); }

private:
    void waitForSignals(const std::stop_token& finished);

    sigset_t m_signals{};
    std::stop_source m_stop;
    std::jthread m_waiter;
};

} // namespace cutscope
