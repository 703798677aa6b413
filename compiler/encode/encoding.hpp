#pragma once

#include <vector>

#include "analyse/relations.hpp"
#include "encode/layout.hpp"
#include "grammar/grammar.hpp"

namespace hpsgc {

/// All that the encoding of a description needs to know of the whole grammar.
struct Encoding {
    explicit Encoding(const Grammar& source);

    const Grammar& grammar;
    const Signature& signature;
    Layout layout;
    RelationSet order_sensitive;
    /// The types with constraints of their own.
    TypeSet defined;
    /// The lowest defined types among a type and its supertypes.
    IdVector<TypeId, std::vector<TypeId>> obligations;
    /// Whether a new node of the type has constraints to obey, itself or in a value it must have.
    IdVector<TypeId, bool> is_obliged;
    /// Whether some goal or constraint waits for a unification.
    bool delays_goals = false;
    /// Whether a unification can set off such goals, or inequations. If not, clauses need not look.
    bool wakes_goals = false;

    /// The lowest defined types among the supertypes alone.
    [[nodiscard]] std::vector<TypeId> inherited_obligations(TypeId type) const;
};

}  // namespace hpsgc
