#pragma once

#include <string_view>
#include <vector>

#include "support/diagnostics.hpp"
#include "support/limits.hpp"
#include "support/source.hpp"
#include "terms/term.hpp"

namespace hpsgc {

/// One line of a signature in TRALE's indented notation.
struct HierarchyLine {
    Term type;
    /// The type of the nearest earlier line with less indentation; `bot` at the left margin.
    Term parent;
    /// Each is `feature:value`.
    std::vector<Term> features;
};

/// Whether the first word of the text, after comments, is `type_hierarchy`.
[[nodiscard]] bool is_type_hierarchy(std::string_view text);

[[nodiscard]] std::vector<HierarchyLine> read_type_hierarchy(const Sources& sources, FileId file,
                                                             const Limits& limits,
                                                             Diagnostics& diagnostics);

}  // namespace hpsgc
