#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hpsgc {

/// "; did you mean 'x'?" for the candidate nearest to a misspelt name, or "" if none is near.
[[nodiscard]] std::string suggestion(std::string_view name,
                                     const std::vector<std::string>& candidates);

}  // namespace hpsgc
