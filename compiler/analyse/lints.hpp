#pragma once

#include "grammar/grammar.hpp"
#include "support/diagnostics.hpp"

namespace hpsgc {

/// Types and relations that nothing uses. The grammar must not have been lowered.
void warn_of_unused(const Grammar& grammar, Diagnostics& diagnostics);

}  // namespace hpsgc
