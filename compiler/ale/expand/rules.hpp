#pragma once

#include <string>

#include "ale/expand/descriptions.hpp"
#include "ale/expand/goals.hpp"
#include "grammar/grammar.hpp"

namespace hpsgc {

/// The name that the writer gave a declaration, which may be any term.
[[nodiscard]] std::string label_of(const Term& name);

/// Reads a `rule`, `id_rule` or `lex_rule`, or a `##` that stands for one.
void read_rule(const Term& declaration, const DescriptionReader& descriptions,
               const GoalReader& goals, Grammar& grammar);

/// Reads `Name forall Pattern do Body`.
void read_generalization(const Term& declaration, const DescriptionReader& descriptions,
                         const GoalReader& goals, Grammar& grammar);

}  // namespace hpsgc
