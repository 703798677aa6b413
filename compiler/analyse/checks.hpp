#pragma once

#include <vector>

#include "analyse/type_clauses.hpp"
#include "grammar/feature_graph.hpp"

namespace hpsgc {

/// Finds the bodies of clauses. The root of a graph is its first node.
class CheckFinder {
public:
    CheckFinder(const Grammar& grammar, const TypeClasses& classes);

    /// The paper's algorithm in 4.1, less every node that lies under another which is checked.
    [[nodiscard]] std::vector<Check> pruned(FeatureGraph graph) const;
    /// Every node below the root that the graph has.
    [[nodiscard]] std::vector<Check> all(const FeatureGraph& graph) const;

    [[nodiscard]] bool is_uniform(TypeId type) const { return is_uniform_[type]; }

private:
    const Signature& signature_;
    const TypeClasses& classes_;
    IdVector<TypeId, std::vector<FeatureId>> hiding_features_;
    IdVector<TypeId, bool> is_uniform_;
};

}  // namespace hpsgc
