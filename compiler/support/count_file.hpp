#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "support/diagnostics.hpp"
#include "support/source.hpp"

namespace hpsgc {

/// A row of a count file: the number of answers expected, and the input.
struct CountItem {
    /// Nothing stands for `+`: at least one.
    std::optional<std::size_t> expected;
    std::string input;
    /// Of the input.
    Span span;
    /// All that follows the count, if that is more than the input and no header says what it is.
    /// The quotes and further columns may be part of the input, which only the grammar can tell.
    std::string verbatim;
    /// The gold MRSs, which only a profile has.
    std::vector<std::string> meanings = {};
};

/// Tabs, semicolons or commas separate the columns. Passes over a title, a header, empty rows and
/// `#` comments. Bad rows are reported and left out.
[[nodiscard]] std::vector<CountItem> read_count_file(const Sources& sources, FileId file,
                                                     Diagnostics& diagnostics);

}  // namespace hpsgc
