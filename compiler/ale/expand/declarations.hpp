#pragma once

#include <vector>

#include "ale/expand/macros.hpp"
#include "grammar/grammar.hpp"
#include "support/diagnostics.hpp"
#include "support/limits.hpp"
#include "terms/term.hpp"

namespace hpsgc {

/// Adds the declarations to a grammar that has its signature and its Prolog already. Gives its
/// macros.
std::vector<Macro> expand_declarations(std::vector<Term> declarations, const Limits& limits,
                                       Grammar& grammar, Diagnostics& diagnostics);

}  // namespace hpsgc
