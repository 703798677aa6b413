#pragma once

#include <set>
#include <vector>

#include "analyse/type_clauses.hpp"

namespace hpsgc {

/// A feature whose value shrinks, along the `descent` features, in every recursive check. Once
/// that value is complete, the recursion is bounded.
struct Driver {
    FeatureId feature{};
    std::set<FeatureId> descent;
};

[[nodiscard]] std::vector<Driver> find_drivers(const Signature& signature,
                                               const TypeTheory& theory);

}  // namespace hpsgc
