#pragma once

#include <string>
#include <variant>
#include <vector>

#include "support/diagnostics.hpp"
#include "support/limits.hpp"
#include "tdl/syntax.hpp"

namespace hpsgc::tdl {

struct Begin {
    bool is_instance = false;
    std::string status;
    Span span;
};

struct End {
    bool is_instance = false;
    Span span;
};

struct Include {
    std::string name;
    Span span;
};

using Statement = std::variant<Definition, LetterSet, Begin, End, Include>;

/// After an error, it goes on at the next statement.
[[nodiscard]] std::vector<Statement> read_statements(FileId file, const Sources& sources,
                                                     const ListTypes& lists, const Limits& limits,
                                                     Diagnostics& diagnostics);

}  // namespace hpsgc::tdl
