#pragma once

#include "grammar/grammar.hpp"
#include "support/diagnostics.hpp"

namespace hpsgc {

/// Declares the function that `fun` says: `append(+,+,-)`, or `append/3` for the result last.
void declare_function(const Term& modes, Grammar& grammar, Diagnostics& diagnostics);
void declare_function(const Term& head, std::size_t arity, std::size_t result, Grammar& grammar,
                      Diagnostics& diagnostics);

}  // namespace hpsgc
