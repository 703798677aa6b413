#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "support/diagnostics.hpp"
#include "terms/operators.hpp"
#include "terms/token.hpp"

namespace hpsgc {

/// Where the parser got stuck. It is put into words only once no other reading is left to try.
struct SyntaxError {
    enum class Wanted {
        term,
        /// An operator, or what ends the term: a comma, a closing bracket or a full stop.
        continuation,
        /// Brackets, since the token is an operator whose priority does not fit.
        brackets,
    };

    Wanted wanted = Wanted::term;
    Token previous;
    Token found;
    /// The innermost bracket that is still open.
    std::optional<Token> opener;
};

/// Says what was expected, and how the text is most likely put right.
[[nodiscard]] Diagnostic describe(const SyntaxError& error, const OperatorTable& operators);

/// The message for a clause that breaks off after `error.previous`.
[[nodiscard]] Diagnostic describe_unfinished(const SyntaxError& error);

/// The message for finding this token in place of `what`.
[[nodiscard]] Diagnostic expected(std::string_view what, const Token& found);

/// The bracket that closes this one.
[[nodiscard]] std::string_view closer_of(const Token& opener);

/// Adds to a message that the line in which `clause` ends has a fault, as `advice` says.
void blame_full_stop(Diagnostic& diagnostic, Span clause, std::string_view advice,
                     const Sources& sources);

}  // namespace hpsgc
