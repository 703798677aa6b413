#pragma once

#include <vector>

#include "grammar/grammar.hpp"
#include "support/diagnostics.hpp"

// Warnings of what is legal, but likely a slip.

namespace hpsgc {

/// A tag that occurs once shares nothing, and is often a misspelling of another.
void warn_of_singletons(const std::vector<Term>& declarations, Diagnostics& diagnostics);

/// Types, macros and relations that nothing uses. The grammar must not have been lowered.
void warn_of_unused(const Grammar& grammar, Diagnostics& diagnostics);

}  // namespace hpsgc
