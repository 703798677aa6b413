#pragma once

#include "analyse/type_clauses.hpp"
#include "translate/clause_builder.hpp"

// Each writes a section or two of the program.

namespace hpsgc {

/// The hierarchy, the features, and how their terms look.
void write_signature(Target& target, const TypeClasses& classes);
/// The clauses that proofs use.
void write_type_clauses(Target& target, const TypeTheory& theory);
/// The facts that steer proofs and the packing of edges.
void write_control(Target& target, bool is_pruned);
/// The clauses of a theory's signs, as the chart uses them.
void write_backbones(Target& target);
/// The constraints as parsing runs them: once on a node, when it gets the type.
void write_constraints(Target& target);
/// The clause of the constraint at that place in the grammar.
void write_constraint(std::size_t place, Target& target);
/// The restrictor, the constraints and the rules of an open world.
void write_restricting(Target& target);
void write_solved_constraints(Target& target);
void write_expanded_rules(Target& target);
void write_quick_check(Target& target);
/// Stems, affixes, the tokenizer, and the properties of semantic variables.
void write_words(Target& target);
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

template <typename Ids>
[[nodiscard]] Term names_of(const Ids& ids, const Signature& signature) {
    std::vector<Term> names;
    names.reserve(ids.size());
    for (const auto id : ids) {
        names.push_back(atom(signature[id].name));
    }
    return list(std::move(names));
}

/// Warns that the builder's clause can never succeed, if that is so.
bool warn_of_clash(const ClauseBuilder& builder, const Origin& origin, Target& target);
/// Keeps that clash in the program, for `why`.
void write_contradiction(const ClauseBuilder& builder, const Origin& origin, Target& target);

}  // namespace hpsgc
