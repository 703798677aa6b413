#include "deadline.hpp"

#include <chrono>
#include <condition_variable>
#include <cstdlib>
#include <mutex>

#include <fmt/format.h>

#include "invocation.hpp"

namespace hpsgc {

Deadline::Deadline(double seconds) {
    if (seconds == 0) {
        return;
    }
    watcher_ = std::jthread([seconds](const std::stop_token& stop) {
        // Where Prolog is at work it stops by itself, and can say more. It gets a moment for that.
        const std::chrono::duration<double> time(seconds + 0.5);
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any().wait_for(lock, stop, time, [] { return false; });
        if (!stop.stop_requested()) {
            fmt::print(
                stderr,
                "hpsgc: error: the compilation has no end after {} s (the limit --timeout)\n",
                seconds);
            std::_Exit(static_cast<int>(ExitStatus::limit));
        }
    });
}

}  // namespace hpsgc
