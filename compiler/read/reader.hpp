#pragma once

#include <optional>
#include <string_view>

#include "read/lexer.hpp"
#include "read/syntax_error.hpp"
#include "support/diagnostics.hpp"
#include "support/limits.hpp"
#include "support/source.hpp"
#include "terms/operators.hpp"
#include "terms/term.hpp"

namespace hpsgc {

/// Reads a file clause by clause, since a clause may change the operators for the next.
class Reader {
public:
    Reader(const Sources& sources, FileId file, const Limits& limits, Diagnostics& diagnostics);

    /// The next clause that can be read, or nothing at the end. Bad ones are reported and passed
    /// over.
    [[nodiscard]] std::optional<Term> next(const Operators& operators);
    /// Of the clause that `next` gave last, with its full stop.
    [[nodiscard]] Span latest() const { return latest_; }
    /// Whether the one before that could be read too.
    [[nodiscard]] bool follows_clause() const { return follows_clause_; }

private:
    Term clause(const Token& first, const Operators& operators);
    [[nodiscard]] bool runs_into_next_clause(const SyntaxError& error, const Token& first);
    void recover(const SyntaxError& error, const Token& first, const OperatorTable& operators);
    void skip_clause();
    void give_up_since(const Token& first);

    const Sources& sources_;
    std::string_view text_;
    Lexer lexer_;
    Limits limits_;
    Diagnostics& diagnostics_;
    /// It has no file if the clause could not be read.
    Span latest_;
    bool follows_clause_ = false;
    bool ended_ = false;
};

}  // namespace hpsgc
