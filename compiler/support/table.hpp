#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

// Rows and cells, as a spreadsheet saves them or a person types them. People do not keep to
// RFC 4180, so what is not a whole quoted cell is plain text and never an error.

namespace hpsgc {

struct Cell {
    /// Without the quotes and the space around it.
    std::string text;
    /// Where that text stands in the file.
    std::string_view written;
    bool is_quoted = false;
};

struct Row {
    /// At least one.
    std::vector<Cell> cells;
    /// All of it, within the file.
    std::string_view written;

    /// The cell in that column, or an empty one at the end of the row.
    [[nodiscard]] Cell at(std::size_t column) const;
};

/// Still points into the text when nothing is left.
[[nodiscard]] std::string_view trimmed(std::string_view text);

/// A quoted cell may run over several lines, but not into one that `starts_row` accepts.
[[nodiscard]] std::vector<Row> read_rows(std::string_view text, char separator,
                                         const std::function<bool(std::string_view)>& starts_row);

}  // namespace hpsgc
