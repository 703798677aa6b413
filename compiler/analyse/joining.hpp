#pragma once

#include "analyse/local_tree.hpp"

namespace hpsgc {

/// Whether the call may unify a part of one daughter with a part of the other, as a search for a
/// complement does. Such a call is likely to fail. One that only collects for the mother is not.
/// This is a guess from the first few clauses, and a wrong one costs only time.
[[nodiscard]] bool may_join(const LocalTree::Call& call, NodeId one, NodeId other,
                            const FeatureGraph& graph, const Grammar& grammar);

}  // namespace hpsgc
