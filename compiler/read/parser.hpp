#pragma once

#include <cstddef>

#include "read/lexer.hpp"
#include "support/limits.hpp"
#include "terms/operators.hpp"
#include "terms/term.hpp"

namespace hpsgc {

// Both build a term from tokens by the priorities of the operators. They throw `SyntaxError` at a
// token that does not fit, which they leave untaken, and `GrammarError` for a bad literal or a
// limit.

/// A term and its full stop.
[[nodiscard]] Term parse_clause(Lexer& lexer, const OperatorTable& operators, const Limits& limits);

/// A term with no operator outside its brackets.
[[nodiscard]] Term parse_primary(Lexer& lexer, const OperatorTable& operators,
                                 const Limits& limits);

}  // namespace hpsgc
