#include "app/cli/interruption.h"

#include <pthread.h>

#include <chrono>
#include <cstdlib>

namespace cutscope {

namespace {
constexpr int wakeSignal = SIGUSR1;
} // namespace

Interruption::Interruption() {
    sigemptyset(&m_signals);
    for (const int signal : {SIGINT, SIGTERM, wakeSignal}) {
        sigaddset(&m_signals, signal);
    }
    pthread_sigmask(SIG_BLOCK, &m_signals, nullptr);
    m_waiter = std::jthread([this](const std::stop_token& finished) { waitForSignals(finished); });
}

Interruption::~Interruption() {
    m_waiter.request_stop();
    pthread_kill(m_waiter.native_handle(), wakeSignal);
}

void Interruption::waitForSignals(const std::stop_token& finished) {
    constexpr int killedBySignal = 128;
    std::chrono::steady_clock::time_point first;
    for (int signal = 0; sigwait(&m_signals, &signal) == 0 && !finished.stop_requested();) {
        const auto now = std::chrono::steady_clock::now();
        if (m_stop.request_stop()) {
            first = now;
        } else if (now - first >= std::chrono::seconds(1)) {
            // Not sooner: `timeout` and some terminals deliver one interruption twice.
            std::_Exit(killedBySignal + signal);
        }
    }
}

} // namespace cutscope
