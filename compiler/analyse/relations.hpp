#pragma once

#include <set>
#include <string>

#include "grammar/grammar.hpp"
#include "support/diagnostics.hpp"

namespace hpsgc {

/// Relations by name and arity, as in "append/3".
using RelationSet = std::set<std::string>;

/// The relations whose answers depend on how much is known when they are called: those that
/// reach a cut, a negation, an identity test or Prolog.
[[nodiscard]] RelationSet order_sensitive_relations(const Grammar& grammar);

[[nodiscard]] bool is_order_sensitive(const Description& description, const RelationSet& sensitive);
[[nodiscard]] bool is_order_sensitive(const Goal& goal, const RelationSet& sensitive);

/// Reports calls of undefined relations. One that nothing can reach is only warned of.
void check_calls(const Grammar& grammar, Diagnostics& diagnostics);

/// The relations that a rule, a constraint, the lexicon or a start symbol can reach.
[[nodiscard]] RelationSet reachable_relations(const Grammar& grammar);

/// The relations that the clause calls, as goals or as functions.
[[nodiscard]] RelationSet callees_of(const RelationClause& clause);

[[nodiscard]] std::string indicator(const RelationClause& clause);

}  // namespace hpsgc
