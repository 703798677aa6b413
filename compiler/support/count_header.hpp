#pragma once

#include <cstddef>
#include <optional>

#include "support/table.hpp"

namespace hpsgc {

/// Counted from 0.
struct CountColumns {
    std::size_t count = 0;
    std::size_t input = 1;
};

/// Where a header row puts the counts and the inputs. Nothing if it names neither. One that it
/// does not name is in the column next to the other.
[[nodiscard]] std::optional<CountColumns> columns_named_by(const Row& header);

}  // namespace hpsgc
