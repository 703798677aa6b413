#include "read/reader.hpp"

#include "read/parser.hpp"

namespace hpsgc {
namespace {

using Kind = Token::Kind;
using Wanted = SyntaxError::Wanted;

/// Whether a bracket that is open now is closed soon, and before the next full stop.
bool closes_soon(Lexer& lexer) {
    constexpr std::size_t farthest_peek = 200;
    int depth = 0;
    for (std::size_t at = 0; at < farthest_peek && !lexer.peek(at).ends_clause(); ++at) {
        const Kind kind = lexer.peek(at).kind;
        depth += kind == Kind::open ? 1 : 0;
        if (kind == Kind::close && --depth < 0) {
            return true;
        }
    }
    return false;
}

/// The spaces and tabs just before the token.
std::size_t indentation(const Token& token, std::string_view text) {
    const std::string_view before = text.substr(0, token.span.begin);
    return before.size() - (before.find_last_not_of(" \t") + 1);
}

}  // namespace

Reader::Reader(const Sources& sources, FileId file, const Limits& limits, Diagnostics& diagnostics)
    : text_(sources[file].text), lexer_(text_, file), limits_(limits), diagnostics_(diagnostics) {}

std::optional<Term> Reader::next(const Operators& operators) {
    while (!ended_ && lexer_.peek().kind != Kind::end_of_text) {
        const Token first = lexer_.peek();
        try {
            Term term = clause(first, operators);
            ended_ = term.is("end_of_file", 0);
            if (!ended_) {
                return term;
            }
        } catch (const SyntaxError& error) {
            lexer_.rewind(error.found);
            if (runs_into_next_clause(error, first)) {
                diagnostics_.report(describe_unfinished(error));
            } else {
                diagnostics_.report(describe(error, operators.current()));
                skip_clause();
            }
        } catch (const GrammarError& error) {
            diagnostics_.report(error.diagnostic());
            skip_clause();
        }
    }
    return std::nullopt;
}

Term Reader::clause(const Token& first, const Operators& operators) {
    SyntaxError clash;
    try {
        return parse_clause(lexer_, operators.current(), limits_);
    } catch (const SyntaxError& error) {
        // The tables differ in priorities alone, so nothing else is worth a second try.
        if (error.wanted != Wanted::brackets) {
            throw;
        }
        clash = error;
    }
    lexer_.rewind(first);
    try {
        return parse_clause(lexer_, operators.older(), limits_);
    } catch (const SyntaxError& error) {
        // The reading that got further is more likely the one that was meant.
        throw SyntaxError(error.found.span.begin > clash.found.span.begin ? error : clash);
    }
}

/// Whether the parser got stuck at what looks like the start of a clause: a term that begins a
/// line, no further in than this clause. A daughter such as `cat> X` only lacks its comma.
bool Reader::runs_into_next_clause(const SyntaxError& error, const Token& first) {
    const Token& found = error.found;
    return error.wanted == Wanted::continuation && found.starts_line && found.starts_term() &&
           indentation(found, text_) <= indentation(first, text_) && lexer_.peek(1).text != ">" &&
           !(error.opener && closes_soon(lexer_));
}

void Reader::skip_clause() {
    while (!lexer_.take().ends_clause()) {
    }
}

}  // namespace hpsgc
