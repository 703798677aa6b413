#pragma once

#include <cstdint>
#include <string_view>

#include "support/source.hpp"

namespace hpsgc {

struct Token {
    enum class Kind : std::uint8_t {
        /// A name made of letters.
        word,
        /// A name made of other characters, such as `--->` or `;`.
        symbol,
        quoted_name,
        variable,
        number,
        /// Between double quotes or back quotes.
        string,
        /// `(`, `[` or `{`.
        open,
        close,
        comma,
        bar,
        full_stop,
        end_of_text,
        unclosed_quote,
        unclosed_comment,
        control_character,
    };

    Kind kind = Kind::end_of_text;
    /// Whether no space or comment stands before it.
    bool adjacent = false;
    /// Whether no token stands before it on its line.
    bool starts_line = false;
    Span span;
    /// As written, quotes included.
    std::string_view text;

    [[nodiscard]] bool is_bare_name() const { return kind == Kind::word || kind == Kind::symbol; }
    [[nodiscard]] bool is_name() const { return is_bare_name() || kind == Kind::quoted_name; }
    [[nodiscard]] bool ends_clause() const {
        return kind == Kind::full_stop || kind == Kind::end_of_text;
    }
    /// Whether it makes a functor of a name before it.
    [[nodiscard]] bool opens_arguments() const { return adjacent && text == "("; }
    [[nodiscard]] bool starts_term() const {
        return is_name() || kind == Kind::variable || kind == Kind::number ||
               kind == Kind::string || kind == Kind::open;
    }
};

/// Without its quotes. Escapes stay, so this serves for tokens that could not be read too.
[[nodiscard]] inline std::string_view written_name(const Token& token) {
    const bool has_quotes = token.kind == Token::Kind::quoted_name;
    return has_quotes ? token.text.substr(1, token.text.size() - 2) : token.text;
}

/// Whether the two tokens make a negative number.
[[nodiscard]] inline bool is_minus_sign(const Token& token, const Token& next) {
    return token.text == "-" && next.kind == Token::Kind::number && next.adjacent;
}

/// The characters of which names such as `--->` are made.
[[nodiscard]] constexpr bool is_symbol_character(char32_t code) {
    // clang-format off
    switch (code) {
        case '+': case '-': case '*': case '/': case '\\': case '^': case '<': case '>': case '=':
        case '~': case ':': case '.': case '?': case '@': case '#': case '&': case '$':
            return true;
        default:
            return false;
    }
    // clang-format on
}

}  // namespace hpsgc
