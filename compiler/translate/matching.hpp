#pragma once

#include <vector>

#include "terms/term.hpp"

namespace hpsgc {

/// Adds goals that unify the subject with the pattern only where it has that structure already.
void add_matches(const Term& subject, Term pattern, VariableSupply& variables,
                 std::vector<Term>& goals);

}  // namespace hpsgc
