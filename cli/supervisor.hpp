#pragma once

#include <filesystem>
#include <functional>
#include <optional>

#include "host/clerk.hpp"
#include "invocation.hpp"

namespace hpsgc {

/// What a supervised command has to write with.
struct Desk {
    const Clerk& clerk;
    /// A folder that is removed when the command has ended, however that came about.
    std::optional<std::filesystem::path> scratch;
};

/// Does the work in a child process, for which this one is the clerk, and then ends as the child
/// has ended. Both return from here. There must be no thread yet.
[[nodiscard]] ExitStatus supervise(const Invocation& invocation,
                                   const std::function<ExitStatus(const Desk&)>& work);

}  // namespace hpsgc
