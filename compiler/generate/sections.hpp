#pragma once

#include "analyse/control.hpp"
#include "analyse/type_clauses.hpp"
#include "generate/clause_builder.hpp"

// Each writes a section or two of the program.

namespace hpsgc {

/// The hierarchy, the features, and how their terms look.
void write_signature(Target& target, const TypeClasses& classes);
/// The clauses that proofs use, and the facts that steer them.
void write_type_clauses(Target& target, const TypeTheory& theory, const Control& control);
/// The constraints as parsing runs them: once on a node, when it gets the type.
void write_constraints(Target& target);
void write_relations(Target& target);
void write_rules(Target& target);
void write_lexical_rules(Target& target);
/// Entries and empty categories as written, which the runtime closes under the rules.
void write_open_lexicon(Target& target);
/// Settings, macros, functions, and the grammar's own Prolog.
void write_declarations(Target& target);
/// The instances that the sections above have asked for, and those that they ask for in turn.
void write_instances(Target& target);
/// Clauses for the commonest cases of what the runtime does by tables, as far as they are called.
void write_shortcuts(Target& target);

/// Warns that the builder's clause can never succeed, if that is so.
bool warn_of_clash(const ClauseBuilder& builder, const Origin& origin, Target& target);

}  // namespace hpsgc
