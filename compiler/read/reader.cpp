#include "read/reader.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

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

/// Whether the token can only go on with a declaration.
bool joins_parts(const Token& token) {
    constexpr std::array<std::string_view, 14> joints{"intro", "sub",  "goal", "if",   "morphs",
                                                      "when",  "cons", "do",   "===>", "--->",
                                                      "**>",   "*>",   ",",    ";"};
    return std::ranges::find(joints, token.text) != joints.end();
}

}  // namespace

Reader::Reader(const Sources& sources, FileId file, const Limits& limits, Diagnostics& diagnostics)
    : sources_(sources),
      text_(sources[file].text),
      lexer_(text_, file),
      limits_(limits),
      diagnostics_(diagnostics) {}

std::optional<Term> Reader::next(const Operators& operators) {
    while (!ended_ && lexer_.peek().kind != Kind::end_of_text) {
        const Token first = lexer_.peek();
        try {
            Term term = clause(first, operators);
            ended_ = term.is("end_of_file", 0);
            follows_clause_ = latest_.file != FileId::none;
            latest_ = {first.span.file, first.span.begin, lexer_.previous().span.end};
            if (!ended_) {
                return term;
            }
        } catch (const SyntaxError& error) {
            recover(error, first, operators.current());
            give_up_since(first);
        } catch (const GrammarError& error) {
            diagnostics_.report(error.diagnostic());
            skip_clause();
            give_up_since(first);
        }
    }
    return std::nullopt;
}

void Reader::recover(const SyntaxError& error, const Token& first, const OperatorTable& operators) {
    lexer_.rewind(error.found);
    const bool stops_at_once =
        error.found.span.begin == first.span.begin || error.previous.span.begin == first.span.begin;
    // An operator may be a word too, as in `if ---> conjunction`.
    if (joins_parts(first) && stops_at_once && latest_.file != FileId::none &&
        (error.found.span.begin == first.span.begin || error.found.kind != Kind::symbol)) {
        Diagnostic loose{Severity::error, first.span,
                         fmt::format("a declaration cannot begin with '{}'", first.text)};
        blame_full_stop(loose, latest_, "may have a full stop too many", sources_);
        diagnostics_.report(std::move(loose));
        diagnostics_.write_off(latest_);
        skip_clause();
    } else if (runs_into_next_clause(error, first)) {
        diagnostics_.report(describe_unfinished(error));
    } else {
        skip_clause();
        if (error.opener && error.found.kind == Kind::full_stop && closes_soon(lexer_)) {
            diagnostics_.error(error.found.span,
                               "this full stop stands inside brackets; should it be a comma?");
            skip_clause();
        } else {
            diagnostics_.report(describe(error, operators));
        }
    }
}

void Reader::give_up_since(const Token& first) {
    const std::uint32_t end = lexer_.peek().span.begin;
    lexer_.rewind(first);
    while (lexer_.peek().span.begin < end) {
        const Token token = lexer_.take();
        diagnostics_.excuse(written_name(token));
        // Any declaration may be in the comment, or in the files that were to be loaded.
        if (token.kind == Kind::unclosed_comment || (first.text == ":-" && token.text == "[")) {
            diagnostics_.excuse_all_names();
        }
    }
    latest_ = {};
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
