#pragma once

#include <optional>

#include "signature/signature.hpp"
#include "signature/type_declarations.hpp"
#include "support/diagnostics.hpp"
#include "support/limits.hpp"

namespace hpsgc {

/// Nothing if the signature has faults that would make every later message doubtful.
[[nodiscard]] std::optional<Signature> build_signature(const TypeDeclarations& declarations,
                                                       const Limits& limits,
                                                       Diagnostics& diagnostics);

}  // namespace hpsgc
