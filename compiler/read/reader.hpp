#pragma once

#include <optional>
#include <string_view>

#include "read/lexer.hpp"
#include "read/operators.hpp"
#include "read/syntax_error.hpp"
#include "read/term.hpp"
#include "support/diagnostics.hpp"
#include "support/limits.hpp"
#include "support/source.hpp"

namespace hpsgc {

/// Reads a file clause by clause, since a clause may change the operators for the next.
class Reader {
public:
    Reader(const Sources& sources, FileId file, const Limits& limits, Diagnostics& diagnostics);

    /// The next clause that can be read, or nothing at the end. Bad ones are reported and passed
    /// over.
    [[nodiscard]] std::optional<Term> next(const Operators& operators);

private:
    Term clause(const Token& first, const Operators& operators);
    [[nodiscard]] bool runs_into_next_clause(const SyntaxError& error, const Token& first);
    void skip_clause();

    std::string_view text_;
    Lexer lexer_;
    Limits limits_;
    Diagnostics& diagnostics_;
    bool ended_ = false;
};

}  // namespace hpsgc
