#pragma once

#include <vector>

#include "support/diagnostics.hpp"
#include "terms/term.hpp"

namespace hpsgc {

/// A tag that occurs once in its declaration is most likely misspelt.
void warn_of_singletons(const std::vector<Term>& declarations, Diagnostics& diagnostics);

}  // namespace hpsgc
