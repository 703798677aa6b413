#pragma once

#include "support/limits.hpp"

namespace hpsgc {

/// What the reader of any notation is told.
struct ReadOptions {
    Limits limits;
    /// Also warn of what is legal but likely a slip.
    bool lints = false;
    /// Refuse Prolog that might touch files, processes or the network.
    bool is_safe = false;
};

}  // namespace hpsgc
