#pragma once

#include "read/lexer.hpp"
#include "terms/operators.hpp"

namespace hpsgc {

/// Whether the next token, which names a prefix operator, is meant as one and not as an atom.
///
/// Grammars call their types and words `empty`, `public` or `mod` without a thought for operators.
/// Looking ahead settles it, so the parser never backtracks.
[[nodiscard]] bool acts_as_prefix(Lexer& lexer, const OperatorTable& operators);

}  // namespace hpsgc
