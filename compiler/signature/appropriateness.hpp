#pragma once

#include <vector>

#include "signature/signature.hpp"
#include "signature/type_declarations.hpp"
#include "support/diagnostics.hpp"

namespace hpsgc {

/// Finds each feature's introducer, inherits the value restrictions, and checks both.
void add_features(Signature& signature,
                  const std::vector<TypeDeclarations::Appropriateness>& declarations,
                  Diagnostics& diagnostics);

}  // namespace hpsgc
