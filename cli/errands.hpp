#pragma once

#include "host/clerk.hpp"
#include "invocation.hpp"

namespace hpsgc {

/// Whether the command is to be walled in, writes a file of the user's, or starts a program.
[[nodiscard]] bool needs_clerk(const Invocation& invocation);

/// All that the command may write or start, as its arguments say. Both must outlive the errands.
[[nodiscard]] Errands errands_of(const Invocation& invocation, const Line& line);

}  // namespace hpsgc
