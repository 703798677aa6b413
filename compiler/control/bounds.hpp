#pragma once

#include <compare>
#include <map>
#include <set>
#include <string>

#include "control/branch.hpp"

namespace hpsgc {

/// An argument that a recursive call gets a part of, which lies along the `descent` features.
struct Shrinking {
    std::size_t place = 0;
    std::set<FeatureId> descent;

    // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of a comparison for a pointer.
    auto operator<=>(const Shrinking&) const = default;
};

/// A call is sure to end once each of these sets has an argument that is complete.
using Bound = std::set<std::set<Shrinking>>;

/// For the recursive relations that have one, unless their writer has made them wait.
[[nodiscard]] std::map<std::string, Bound> find_bounds(const Theory& theory);

}  // namespace hpsgc
