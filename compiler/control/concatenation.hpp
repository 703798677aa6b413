#pragma once

#include <array>
#include <map>
#include <string>
#include <vector>

#include "control/branch.hpp"

namespace hpsgc {

/// What is the textbook's `append` and no more, so that it has just one solution for any two lists.
/// Each has the places of the front, the back and the whole.
struct Concatenations {
    std::map<std::string, std::array<std::size_t, 3>> relations;
    std::map<TypeId, std::array<FeatureId, 3>> types;
};

[[nodiscard]] Concatenations find_concatenations(const Theory& theory);

}  // namespace hpsgc
