#pragma once

#include <cstddef>
#include <vector>

#include "analyse/classify.hpp"
#include "grammar/grammar.hpp"
#include "support/diagnostics.hpp"

namespace hpsgc {

/// A node that a proof still has to check once it has used a clause.
struct Check {
    TypeId type{};
    Path path;
};

/// One way for a node to obey the grammar.
struct TypeClause {
    /// The type, and then one disjunct of each inherited constraint.
    Description description;
    /// The places in the grammar of the constraints that the description stands for.
    std::vector<std::size_t> inherited = {};
    /// Those left to be applied at run time, as they have too many disjuncts to multiply out.
    std::vector<std::size_t> deferred = {};
    std::vector<Check> checks = {};
    /// Which of the inherited constraints has the most disjuncts, and so tells the clauses apart.
    std::size_t telling = 0;
};

/// The definite clauses of Götz and Meurers, as yet without an encoding.
struct TypeTheory {
    struct Definition {
        /// If there are any, a node of the type has to be resolved to one of them.
        std::vector<TypeId> species;
        std::vector<TypeClause> clauses;
    };

    TypeClasses classes;
    IdVector<TypeId, Definition> definitions;
    bool is_pruned = true;
    /// Without pruning, nothing is inherited off-line: each constraint has clauses of its own.
    std::vector<std::vector<TypeClause>> constraint_clauses;
};

/// Section 4 of the paper. Warns of constraints that nothing can satisfy.
[[nodiscard]] TypeTheory pruned_theory(const Grammar& grammar, Diagnostics& diagnostics);

/// The "simple picture" of section 3, in which every node of every clause is checked.
[[nodiscard]] TypeTheory unpruned_theory(const Grammar& grammar, TypeTheory pruned);

}  // namespace hpsgc
