#pragma once

#include <vector>

#include "signature/signature.hpp"

namespace hpsgc {

/// The types that may allow a combination of values which none of their species allows.
[[nodiscard]] TypeSet deranged_types(const Signature& signature);

}  // namespace hpsgc
