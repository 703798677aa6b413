#pragma once

#include <optional>
#include <span>
#include <vector>

#include "encode/encoding.hpp"
#include "encode/scope.hpp"
#include "grammar/feature_graph.hpp"

namespace hpsgc {

/// Descriptions as Prolog. The lists of goals are to be run in their order.
struct Structure {
    /// A part that is no structure: a disjunction, a call, an inequation or a negation.
    struct Remainder {
        Term node;
        const Description* description = nullptr;
    };

    /// One for each of the roots that were asked for.
    std::vector<Term> terms;
    /// `Variable = Term`, for nodes that are shared or were there before.
    std::vector<Term> equations;
    /// Add what a term cannot say, such as a type that is not plain.
    std::vector<Term> refinements;
    /// Run the constraints of the types.
    std::vector<Term> obligations;
    std::vector<Remainder> remainders;
    /// Whether it says anything new of nodes that were there before.
    bool changes_known_nodes = false;
    /// If there is one, nothing else is filled in.
    std::optional<FeatureGraph::Clash> clash;

    /// A root's term with the equations filled in. The descriptions must have had no tags.
    [[nodiscard]] Term inlined(std::size_t root) const;
};

/// One node, which all these descriptions describe.
struct Root {
    enum class Use {
        /// No term is needed.
        none,
        /// The term will be an argument.
        argument,
        /// As an argument, but it must be a variable.
        variable,
    };

    std::vector<const Description*> descriptions;
    Use use = Use::argument;
    /// What the argument stands for if it is unbound.
    TypeId implied = TypeId::bot;
};

/// Unifies the descriptions at compile time, and writes the result as terms. `uses` counts the
/// variables of the whole clause. The scope learns what holds afterwards.
[[nodiscard]] Structure encode_structure(std::span<const Root> roots, const Encoding& encoding,
                                         const Occurrences& uses, Scope& scope,
                                         VariableSupply& variables);

}  // namespace hpsgc
