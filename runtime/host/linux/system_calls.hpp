#pragma once

namespace hpsgc {

enum class Writing { forbidden, allowed };

/// Has seccomp refuse each system call that computing, reading and printing do not need. `Writing`
/// is that of making, renaming and removing files. False if the kernel does not offer that.
[[nodiscard]] bool filter_system_calls(Writing writing);

}  // namespace hpsgc
