#pragma once

#include <optional>
#include <vector>

#include "control/constituents.hpp"

namespace hpsgc {

struct DividedBranch {
    Branch branch;
    Division division;
};

/// Adds a clause to the backbone: as a leaf, or as a schema for each way that it divides.
void add_clause(const SignClause& sign, const std::vector<DividedBranch>& branches,
                const Signs& signs, const Theory& theory, Backbone& backbone);

}  // namespace hpsgc
