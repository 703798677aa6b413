#pragma once

#include <future>
#include <thread>

namespace hpsgc {

/// Ends the process if it still exists when the time is up. Nothing else can stop the compiler's
/// passes, and the files that it writes are whole at every moment.
class Deadline {
public:
    /// 0 is no deadline.
    explicit Deadline(double seconds);
    Deadline(const Deadline&) = delete;
    Deadline(Deadline&&) = delete;
    Deadline& operator=(const Deadline&) = delete;
    Deadline& operator=(Deadline&&) = delete;
    ~Deadline();

private:
    std::promise<void> met_;
    std::thread watcher_;
};

}  // namespace hpsgc
