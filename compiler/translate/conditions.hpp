#pragma once

#include "encode/scope.hpp"
#include "grammar/goal.hpp"

namespace hpsgc {

/// The condition of a wait, in the form that the runtime tests. A variable that the scope lacks
/// captures a node, and is in the scope afterwards.
[[nodiscard]] Term encode_condition(const Goal& condition, const Signature& signature,
                                    const Occurrences& uses, Scope& scope);

}  // namespace hpsgc
