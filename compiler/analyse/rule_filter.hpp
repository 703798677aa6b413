#pragma once

#include <optional>
#include <vector>

#include "analyse/relations.hpp"
#include "grammar/grammar.hpp"

namespace hpsgc {

/// What the first daughters of a rule must look like for the constraints to let it succeed.
///
/// In a grammar of principles a rule says next to nothing of its daughters, and a wrong one would
/// only fail deep among its mother's constraints. Testing this first changes no result.
struct RuleFilter {
    /// Nothing where the rule itself says as much.
    std::optional<Description> first;
    /// The first two daughters, with the tags that they share; or empty.
    std::vector<Description> pair;
    /// Calls that the constraints will make on parts of both. More information can only make them
    /// fail.
    std::vector<Goal> calls;
};

[[nodiscard]] RuleFilter rule_filter(const Rule& rule, const Grammar& grammar,
                                     const RelationSet& order_sensitive, VariableSupply& variables);

}  // namespace hpsgc
