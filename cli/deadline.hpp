#pragma once

#include <thread>

namespace hpsgc {

/// Ends the process if it still exists when the time is up. Nothing else can stop the compiler's
/// passes, and the files that it writes are whole at every moment.
class Deadline {
public:
    /// 0 is no deadline.
    explicit Deadline(double seconds);

private:
    std::jthread watcher_;
};

}  // namespace hpsgc
