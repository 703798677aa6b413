#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace hpsgc {

constexpr char32_t replacement_character = 0xFFFD;

/// One character of UTF-8 text. A byte that is not UTF-8 stands for itself, as in Latin-1.
struct Character {
    char32_t code = 0;
    std::size_t size = 1;

    [[nodiscard]] bool is_stray_byte() const { return size == 1 && code >= 0x80; }
};

[[nodiscard]] Character first_character_beyond_ascii(std::string_view text);

/// The text must not be empty.
[[nodiscard]] inline Character first_character(std::string_view text) {
    const auto byte = static_cast<unsigned char>(text.front());
    return byte < 0x80 ? Character{byte, 1} : first_character_beyond_ascii(text);
}

[[nodiscard]] std::u32string characters(std::string_view text);
void append_utf8(std::string& text, char32_t code);

/// Whether the byte goes on with a character that an earlier byte began.
[[nodiscard]] constexpr bool is_continuation(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80;
}

[[nodiscard]] bool is_utf8(std::string_view text);
/// Whether the number is that of a character: in range, and no half of a UTF-16 pair.
[[nodiscard]] bool is_scalar_value(char32_t code);

/// Normal form C of UTF-8 text, so that an accent is the same however it was typed.
[[nodiscard]] std::string composed(std::string text);

/// Columns on a terminal: two for Chinese, none for a combining mark.
[[nodiscard]] std::size_t display_width(char32_t code);
[[nodiscard]] std::size_t display_width(std::string_view text);

/// Unicode's general categories, as coarse as names and layout need them.
enum class Category {
    capital,
    /// Lower case, or of a script without case.
    letter,
    digit,
    /// Accents and joiners, which go with the character before them.
    mark,
    /// Punctuation too.
    symbol,
    space,
    control,
};

[[nodiscard]] Category category(char32_t code);
[[nodiscard]] char32_t lower_case(char32_t code);

}  // namespace hpsgc
