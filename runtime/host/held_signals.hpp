#pragma once

#include <csignal>
#include <initializer_list>

namespace hpsgc {

/// Holds back Ctrl-C and the like, in this thread and in those that it starts meanwhile.
class HeldSignals {
public:
    explicit HeldSignals(std::initializer_list<int> others = {}) {
        sigemptyset(&held_);
        for (const auto& group : {{SIGINT, SIGTERM, SIGHUP, SIGQUIT}, others}) {
            for (const int signal : group) {
                sigaddset(&held_, signal);
            }
        }
        pthread_sigmask(SIG_BLOCK, &held_, &before_);
    }
    HeldSignals(const HeldSignals&) = delete;
    HeldSignals(HeldSignals&&) = delete;
    HeldSignals& operator=(const HeldSignals&) = delete;
    HeldSignals& operator=(HeldSignals&&) = delete;
    ~HeldSignals() { release(); }

    void release() const { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

    /// Waits for one of them, and takes it.
    [[nodiscard]] int next() const {
        int signal = 0;
        sigwait(&held_, &signal);
        return signal;
    }

private:
    sigset_t held_{};
    sigset_t before_{};
};

}  // namespace hpsgc
