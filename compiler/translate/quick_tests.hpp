#pragma once

#include <optional>

#include "translate/clause_builder.hpp"

namespace hpsgc {

/// Compiles what it can of a condition into clause heads, which decide it far faster than the
/// runtime's general test: `surely` for entailment, and `possibly` for disentailment.
///
/// Gives `quick(Number, Nodes, Condition)`, or the encoded condition as it is if heads cannot help.
[[nodiscard]] Term with_quick_tests(const Goal& condition, Term encoded, const Scope& scope,
                                    Target& target);

}  // namespace hpsgc
