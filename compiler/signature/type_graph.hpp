#pragma once

#include <optional>
#include <vector>

#include "signature/signature.hpp"
#include "support/diagnostics.hpp"
#include "support/limits.hpp"

namespace hpsgc {

/// Types and their subtypes while the hierarchy is being built. Ids are in no order yet.
struct TypeGraph {
    IdVector<TypeId, Type> types;
    IdVector<TypeId, std::vector<TypeId>> children;

    TypeId add(Type type) {
        children.add({});
        return types.add(std::move(type));
    }
};

/// Renumbers the types so that each follows its supertypes, or reports a cycle.
[[nodiscard]] std::optional<TypeGraph> sort_types(const TypeGraph& graph, Diagnostics& diagnostics);

/// The order that a sorted graph stands for.
[[nodiscard]] Hierarchy hierarchy_of(const TypeGraph& graph);

/// Adds a type wherever types have common subtypes but no most general one.
[[nodiscard]] TypeGraph add_missing_meets(TypeGraph sorted, const Limits& limits,
                                          Diagnostics& diagnostics);

}  // namespace hpsgc
