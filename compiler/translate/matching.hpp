#pragma once

#include <vector>

#include "encode/encoding.hpp"
#include "terms/term.hpp"

namespace hpsgc {

/// Adds goals that unify the subject with the pattern only where it has that structure already.
void add_matches(const Term& subject, Term pattern, VariableSupply& variables,
                 std::vector<Term>& goals);

/// Goals that find the level of the node that holds the feature, if it has that and a value there.
/// The last but one is the equation for that level.
[[nodiscard]] std::vector<Term> value_matches(const Term& node, FeatureId feature,
                                              const Term& value, const Encoding& encoding,
                                              VariableSupply& variables);

}  // namespace hpsgc
