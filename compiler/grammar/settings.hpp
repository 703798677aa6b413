#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "terms/term.hpp"

namespace hpsgc {

/// What a grammar's directives have chosen.
struct Settings {
    std::size_t lex_rule_depth = 2;
    /// Unless it is set, the signature's notation decides.
    std::optional<bool> subtype_covering;
    bool subsumption_test = false;
    std::optional<std::size_t> edge_limit;
    /// `op/3` terms, since queries are read with the grammar's operators too.
    std::vector<Term> operators;
    /// A node keeps a general type until something narrows it, and constraints are plain
    /// structures. Each rule has them expanded into it, and the lexicon has stems.
    bool is_open_world = false;
    /// Those that only the runtime looks at.
    std::vector<std::pair<std::string, Term>> others;
};

}  // namespace hpsgc
