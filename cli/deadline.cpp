#include "deadline.hpp"

#include <chrono>
#include <cstdlib>

#include <fmt/format.h>

#include "host/held_signals.hpp"
#include "invocation.hpp"

namespace hpsgc {

Deadline::Deadline(double seconds) {
    if (seconds == 0) {
        return;
    }
    // Ctrl-C must not come to this thread while another holds it back.
    const HeldSignals signals;
    watcher_ = std::thread([seconds, met = met_.get_future()] {
        // Where Prolog is at work it stops by itself, and can say more. It gets a moment for that.
        const std::chrono::duration<double> time(seconds + 0.5);
        if (met.wait_for(time) == std::future_status::timeout) {
            fmt::print(
                stderr,
                "hpsgc: error: the compilation has no end after {} s (the limit --timeout)\n",
                seconds);
            std::_Exit(static_cast<int>(ExitStatus::limit));
        }
    });
}

Deadline::~Deadline() {
    if (watcher_.joinable()) {
        met_.set_value();
        watcher_.join();
    }
}

}  // namespace hpsgc
