#pragma once

#include <cstddef>
#include <optional>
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
};

}  // namespace hpsgc
