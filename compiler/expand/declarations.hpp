#pragma once

#include <vector>

#include "grammar/grammar.hpp"
#include "read/term.hpp"
#include "support/diagnostics.hpp"
#include "support/limits.hpp"

namespace hpsgc {

/// Adds the declarations to a grammar that has its signature and its Prolog already.
void expand_declarations(std::vector<Term> declarations, const Limits& limits, Grammar& grammar,
                         Diagnostics& diagnostics);

}  // namespace hpsgc
