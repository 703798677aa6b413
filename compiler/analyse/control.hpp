#pragma once

#include <optional>
#include <set>
#include <vector>

#include "analyse/relations.hpp"
#include "analyse/type_clauses.hpp"

namespace hpsgc {

/// What the compiler finds out so that proofs end, and end soon, with no control statements.
struct Control {
    /// A feature whose value shrinks, along the `descent` features, in every recursive check. Once
    /// that value is complete, the recursion is bounded.
    struct Driver {
        FeatureId feature{};
        std::set<FeatureId> descent;
    };
    /// Signs of a recursive type are tabled by their words. A table leaves out the `daughters`,
    /// so that it has few answers however many trees there are.
    struct Tabulation {
        TypeId sign{};
        std::set<FeatureId> daughters;
    };

    std::vector<Driver> drivers;
    std::optional<Tabulation> tabulation;
};

[[nodiscard]] Control derive_control(const Grammar& grammar, const TypeTheory& pruned,
                                     const RelationSet& order_sensitive);

}  // namespace hpsgc
