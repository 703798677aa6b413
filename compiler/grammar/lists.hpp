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
    /// The type of any list, and that of one with members.
    TypeId list{};
    TypeId cell{};

    [[nodiscard]] Description list_of(std::vector<Description> members, Description rest,
                                      Span span = {}) const;
};

[[nodiscard]] bool leads_to_list(const Path& path, const Signature& signature);

[[nodiscard]] std::optional<ListNames> find_list_names(const Signature& signature);

}  // namespace hpsgc
