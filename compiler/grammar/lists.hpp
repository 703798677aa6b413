#pragma once

#include <optional>
#include <vector>

#include "grammar/description.hpp"

namespace hpsgc {

/// What list brackets abbreviate. A grammar declares these itself.
struct ListNames {
    TypeId empty{};
    FeatureId head{};
    FeatureId tail{};

    [[nodiscard]] Description list_of(std::vector<Description> members, Description rest,
                                      Span span = {}) const;
};

[[nodiscard]] std::optional<ListNames> find_list_names(const Signature& signature);

}  // namespace hpsgc
