#pragma once

#include <vector>

#include "grammar/grammar.hpp"
#include "support/diagnostics.hpp"

// Lowering leaves a grammar with constraints on types, relations, entries and rules, and no more.

namespace hpsgc {

/// Runs the passes below in their order.
void lower(Grammar& grammar, Diagnostics& diagnostics);

/// Adds the statements that Weisweber's LP+ has, and warns of those that contradict each other.
void close_lp_statements(Grammar& grammar, Diagnostics& diagnostics);

/// Says of each head domain which phrases have it, however it was declared.
void place_head_domains(Grammar& grammar);

/// Has the daughters of an ID rule stand in the order that their mother's head domain gives.
void lower_domain_order(Grammar& grammar);

/// Encodes the LP statements in LP-STORE, LP-IN, LP-OUT, LEFT and RIGHT.
void lower_head_domains(Grammar& grammar, Diagnostics& diagnostics);

/// Defines the relation `in_order_relation`, which any two daughters of an ID rule must be in.
void lower_sister_order(Grammar& grammar);

/// Has each category of a tree obey the FCRs. Without a chart, they stay implications like others.
void lower_cooccurrence_restrictions(Grammar& grammar);

/// The goal that imposes an implication on a node once its antecedent is known to hold.
[[nodiscard]] Goal waiting_for(const Implication& implication, const Term& node);

/// Attaches each implication to the types that can meet its antecedent.
void lower_implications(Grammar& grammar, Diagnostics& diagnostics);

/// Has each object of a lexical type come from the lexicon. Warns if a theory lacks such a type.
void lower_lexical_types(Grammar& grammar, Diagnostics& diagnostics);

/// Has each rule and lexical rule call what `forall` and `##` ask of it.
void lower_rule_extensions(Grammar& grammar, Diagnostics& diagnostics);

/// Constrains each type whose subtypes leave some combinations of its values uncovered.
void lower_subtype_covering(Grammar& grammar);

inline constexpr const char* in_order_relation = "$in order";
/// The relation that all base entries are in with their words.
inline constexpr const char* every_entry_relation = "$every entry";

}  // namespace hpsgc
