#pragma once

#include <unordered_map>

#include "grammar/goal.hpp"

namespace hpsgc {

/// What is certain about a Prolog variable at some point in a clause.
struct Knowledge {
    /// Its node has at least this type, and the type's constraints have been run.
    TypeId type = TypeId::bot;
    /// If not, it may be unbound, and then stands for a node of just that type. Such a variable
    /// may only be put where an unbound one means the same.
    bool is_built = false;
};

/// The variables that a clause has met so far.
class Scope {
public:
    /// Null if the tag has not been met.
    [[nodiscard]] const Knowledge* find(VariableId tag) const;
    /// The Prolog variable for a tag. Tags of one node share theirs.
    [[nodiscard]] const Term& variable_for(const Term& tag) const;
    /// Whether a Prolog variable, as opposed to a tag, is in use.
    [[nodiscard]] bool has_variable(VariableId variable) const { return known_.contains(variable); }

    void record(const Term& variable, Knowledge knowledge) {
        known_[variable.variable] = knowledge;
    }
    void alias(VariableId tag, const Term& variable) { aliases_[tag] = variable; }
    /// From now on the tag may be bound to anything, unless more is known of it already.
    void introduce(VariableId tag);
    /// A Prolog term of the grammar with the clause's variables in it, which are introduced.
    [[nodiscard]] Term import(Term term);

private:
    std::unordered_map<VariableId, Knowledge> known_;
    std::unordered_map<VariableId, Term> aliases_;
};

}  // namespace hpsgc
