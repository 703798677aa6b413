#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "support/source.hpp"
#include "tdl/syntax.hpp"

namespace hpsgc::tdl {

struct Token {
    enum class Kind : std::uint8_t {
        name,
        /// A name after a colon, such as `:begin`.
        keyword,
        tag,
        string,
        /// The old way to write a string, `'name`.
        symbol,
        docstring,
        pattern,
        affix,
        letter_set,
        punctuation,
        /// A string or comment that runs to the end of the file.
        unclosed,
        stray,
        end,
    };

    Kind kind = Kind::end;
    /// As written, with its quotes.
    std::string_view text;
    Span span;

    [[nodiscard]] bool is(std::string_view mark) const {
        return kind == Kind::punctuation && text == mark;
    }
};

/// The last token is the end.
[[nodiscard]] std::vector<Token> tdl_tokens(FileId file, std::string_view text);
/// A configuration has only names, which may be those of files, strings, `:=` and full stops.
[[nodiscard]] std::vector<Token> config_tokens(FileId file, std::string_view text);

[[nodiscard]] Affix affix_of(const Token& token);
[[nodiscard]] LetterSet letter_set_of(const Token& token);

}  // namespace hpsgc::tdl
