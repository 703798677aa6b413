#include "read/syntax_error.hpp"

#include <fmt/format.h>

#include "support/unicode.hpp"

namespace hpsgc {
namespace {

using Kind = Token::Kind;
using Wanted = SyntaxError::Wanted;

Diagnostic error_at(Span span, std::string text, std::vector<Remark> remarks = {}) {
    return {Severity::error, span, std::move(text), std::move(remarks)};
}

Span start_of(const Token& token, std::uint32_t size) {
    return {token.span.file, token.span.begin, token.span.begin + size};
}

Span after(const Token& token) {
    return {token.span.file, token.span.end, token.span.end};
}

std::string shown(const Token& token) {
    constexpr std::size_t longest = 60;
    if (token.ends_clause()) {
        return token.kind == Kind::full_stop ? "a full stop" : "the end of the text";
    }
    if (token.text.size() > longest || token.text.find('\n') != std::string_view::npos) {
        return "a long name or number";
    }
    const bool has_quotes = token.kind == Kind::quoted_name || token.kind == Kind::string;
    return has_quotes ? std::string(token.text) : fmt::format("'{}'", token.text);
}

/// The fault of a token that is wrong wherever it stands.
std::optional<Diagnostic> lexical_fault(const Token& token) {
    switch (token.kind) {
        case Kind::unclosed_quote:
            return error_at(start_of(token, 1),
                            fmt::format("this quote is not closed on its line; add the missing {}",
                                        token.text.front()));
        case Kind::unclosed_comment:
            return error_at(start_of(token, 2), "this comment is never closed; add '*/'");
        case Kind::control_character:
            return error_at(token.span,
                            fmt::format("stray control character U+{:04X}; delete it",
                                        std::uint32_t{first_character(token.text).code}));
        default:
            return std::nullopt;
    }
}

/// Symbols run together into one name, so `f:@m` holds the name `:@`.
std::optional<std::string> split_symbols(std::string_view name, const OperatorTable& operators) {
    constexpr std::size_t longest = 8;
    for (std::size_t size = name.size() <= longest ? name.size() - 1 : 0; size > 0; --size) {
        const Roles rest = operators[name.substr(size)];
        if (operators[name.substr(0, size)].infix && rest.prefix) {
            return fmt::format("{} {}", name.substr(0, size), name.substr(size));
        }
    }
    return std::nullopt;
}

bool is_typographic_quote(const Token& token) {
    const char32_t code = token.kind == Kind::symbol ? first_character(token.text).code : 0;
    return code >= U'‘' && code <= U'‟';
}

std::string correction(const SyntaxError& error, const OperatorTable& operators) {
    const Token& previous = error.previous;
    const Token& found = error.found;
    if (is_typographic_quote(previous) || is_typographic_quote(found)) {
        return "; use plain quotes in place of typographic ones";
    }
    if (found.text == ".") {
        return "; a full stop needs a space or line end after it";
    }
    if (found.kind == Kind::symbol) {
        const std::optional<std::string> split = split_symbols(found.text, operators);
        return split ? fmt::format("; did you mean '{}'?", *split) : "";
    }
    if (previous.kind == Kind::number && found.adjacent && found.kind != Kind::open) {
        return "; a name that starts with a digit needs quotes";
    }
    if (previous.kind == Kind::variable && found.opens_arguments()) {
        return "; a name with arguments starts with a lower-case letter";
    }
    if (previous.is_name() && found.text == "(" && !found.starts_line) {
        return "; no space may stand between a name and its arguments";
    }
    return found.starts_term() ? "; is a comma missing?" : "";
}

Diagnostic missing_term(const SyntaxError& error) {
    Diagnostic diagnostic = expected("a term", error.found);
    if (error.found.kind == Kind::end_of_text) {
        diagnostic.span = after(error.previous);
    }
    if (error.previous.kind == Kind::comma) {
        diagnostic.text += "; remove the comma before it";
    }
    return diagnostic;
}

Diagnostic unclosed(const Token& opener, Remark remark) {
    return error_at(opener.span,
                    fmt::format("this {} is not closed; add the missing '{}'", shown(opener),
                                closer_of(opener)),
                    {std::move(remark)});
}

Diagnostic wrong_closer(const SyntaxError& error) {
    if (!error.opener) {
        return error_at(error.found.span,
                        fmt::format("this {} closes nothing; remove it, or add its opening bracket",
                                    shown(error.found)));
    }
    return unclosed(*error.opener, {error.found.span, shown(error.found) + " comes first"});
}

}  // namespace

Diagnostic describe(const SyntaxError& error, const OperatorTable& operators) {
    if (std::optional<Diagnostic> fault = lexical_fault(error.found)) {
        return *std::move(fault);
    }
    if (error.wanted == Wanted::term) {
        return missing_term(error);
    }
    if (error.wanted == Wanted::brackets) {
        return error_at(error.found.span,
                        fmt::format("the priority of {} clashes with an operator before it; add "
                                    "brackets, or a full stop if a clause should have ended",
                                    shown(error.found)));
    }
    if (error.found.ends_clause()) {
        return describe_unfinished(error);
    }
    if (error.found.kind == Kind::close) {
        return wrong_closer(error);
    }
    const std::string ending =
        error.opener ? fmt::format("'{}'", closer_of(*error.opener)) : "a full stop";
    Diagnostic diagnostic = expected("an operator or " + ending, error.found);
    diagnostic.text += correction(error, operators);
    return diagnostic;
}

Diagnostic describe_unfinished(const SyntaxError& error) {
    if (!error.opener) {
        return error_at(after(error.previous), "expected a full stop at the end of the clause");
    }
    return unclosed(*error.opener, {after(error.previous), "it is still open here"});
}

Diagnostic expected(std::string_view what, const Token& found) {
    return lexical_fault(found).value_or(
        error_at(found.span, fmt::format("expected {}, but found {}", what, shown(found))));
}

void blame_full_stop(Diagnostic& diagnostic, Span clause, std::string_view advice,
                     const Sources& sources) {
    const Span stop{clause.file, clause.end - 1, clause.end};
    diagnostic.text += fmt::format("; line {} {}", sources.position(stop).line, advice);
    diagnostic.remarks.push_back({stop, "the declaration before it ends here"});
}

std::string_view closer_of(const Token& opener) {
    if (opener.text == "(") {
        return ")";
    }
    return opener.text == "[" ? "]" : "}";
}

}  // namespace hpsgc
