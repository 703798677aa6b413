#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "support/diagnostics.hpp"
#include "support/source.hpp"

namespace hpsgc {

/// A line of a count file: the number of answers expected, a tab, and the input.
struct CountItem {
    /// Nothing stands for `+`: at least one.
    std::optional<std::size_t> expected;
    std::string input;
    /// Of the input.
    Span span;
};

/// Passes over blank lines and `#` comments. Bad lines are reported and left out.
[[nodiscard]] std::vector<CountItem> read_count_file(const Sources& sources, FileId file,
                                                     Diagnostics& diagnostics);

}  // namespace hpsgc
