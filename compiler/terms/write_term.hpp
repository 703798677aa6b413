#pragma once

#include <string>
#include <string_view>

#include "terms/term.hpp"

namespace hpsgc {

/// The atom as Prolog reads it back, quoted if it must be.
[[nodiscard]] std::string quoted_atom(std::string_view name);

/// The term on one line, as a plain SWI-Prolog reads it back with `double_quotes` set to `codes`.
/// Variables appear under their own names, so this serves messages and one-off goals.
[[nodiscard]] std::string write_term(const Term& term);

/// The clause or directive laid out for people, with its full stop and line end. Variables are
/// told apart by their ids and named after their names; one that occurs once is `_`.
[[nodiscard]] std::string write_clause(const Term& clause);

}  // namespace hpsgc
