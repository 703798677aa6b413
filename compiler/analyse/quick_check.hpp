#pragma once

#include <cstddef>
#include <map>
#include <vector>

#include "grammar/grammar.hpp"

namespace hpsgc {

/// A path whose type often shows that an edge cannot be a rule's daughter (Kiefer et al. 1999).
///
/// The places for daughters are counted from 0: the first daughter of each rule, then the second
/// of each, and then the daughter of each lexical rule.
struct QuickPath {
    Path path;
    /// The places that demand each type here.
    std::map<TypeId, std::vector<std::size_t>> demands;
};

/// For expanded rules. It needs no corpus: the mothers and daughters of the rules stand in for
/// edges, and each path is the one that finds the most clashes that those before it have not.
[[nodiscard]] std::vector<QuickPath> derive_quick_check(const Grammar& grammar);

}  // namespace hpsgc
