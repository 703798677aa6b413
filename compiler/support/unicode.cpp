#include "support/unicode.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>

namespace hpsgc {
namespace {

constexpr char32_t zero_width_non_joiner = 0x200C;
constexpr char32_t zero_width_joiner = 0x200D;

const utf8proc_uint8_t* bytes_of(std::string_view text) {
    return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

/// Unicode lists capitals for Georgian, but no word begins with one to set it apart.
bool is_georgian(char32_t code) {
    return (code >= 0x10A0 && code <= 0x10FF) || (code >= 0x1C90 && code <= 0x1CBF);
}

}  // namespace

Character first_character_beyond_ascii(std::string_view text) {
    utf8proc_int32_t code = 0;
    const auto size =
        utf8proc_iterate(bytes_of(text), static_cast<utf8proc_ssize_t>(text.size()), &code);
    if (size < 0) {
        return {static_cast<unsigned char>(text.front()), 1};
    }
    return {static_cast<char32_t>(code), static_cast<std::size_t>(size)};
}

std::u32string characters(std::string_view text) {
    std::u32string codes;
    while (!text.empty()) {
        const Character character = first_character(text);
        codes += character.code;
        text.remove_prefix(character.size);
    }
    return codes;
}

void append_utf8(std::string& text, char32_t code) {
    std::array<utf8proc_uint8_t, 4> bytes{};
    const auto size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
    text.append(reinterpret_cast<const char*>(bytes.data()), static_cast<std::size_t>(size));
}

bool is_utf8(std::string_view text) {
    while (!text.empty()) {
        const Character character = first_character(text);
        if (character.is_stray_byte()) {
            return false;
        }
        text.remove_prefix(character.size);
    }
    return true;
}

bool is_scalar_value(char32_t code) {
    return code < 0xD800 || (code > 0xDFFF && code <= 0x10FFFF);
}

std::string composed(std::string text) {
    // Nothing below U+0300, whose first byte is 0xCC, combines or changes.
    if (std::ranges::all_of(text, [](unsigned char byte) { return byte < 0xCC; })) {
        return text;
    }
    utf8proc_uint8_t* bytes = nullptr;
    const auto size =
        utf8proc_map(bytes_of(text), static_cast<utf8proc_ssize_t>(text.size()), &bytes,
                     static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE));
    const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(bytes, &std::free);
    if (size >= 0) {
        text.assign(reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(size));
    }
    return text;
}

std::size_t display_width(char32_t code) {
    return static_cast<std::size_t>(utf8proc_charwidth(static_cast<utf8proc_int32_t>(code)));
}

std::size_t display_width(std::string_view text) {
    std::size_t width = 0;
    for (const char32_t code : characters(text)) {
        width += display_width(code);
    }
    return width;
}

Category category(char32_t code) {
    switch (utf8proc_category(static_cast<utf8proc_int32_t>(code))) {
        case UTF8PROC_CATEGORY_LU:
        case UTF8PROC_CATEGORY_LT:
            return is_georgian(code) ? Category::letter : Category::capital;
        case UTF8PROC_CATEGORY_LL:
        case UTF8PROC_CATEGORY_LM:
        case UTF8PROC_CATEGORY_LO:
            return Category::letter;
        case UTF8PROC_CATEGORY_ND:
        case UTF8PROC_CATEGORY_NL:
        case UTF8PROC_CATEGORY_NO:
            return Category::digit;
        case UTF8PROC_CATEGORY_MN:
        case UTF8PROC_CATEGORY_MC:
        case UTF8PROC_CATEGORY_ME:
            return Category::mark;
        case UTF8PROC_CATEGORY_ZS:
        case UTF8PROC_CATEGORY_ZL:
        case UTF8PROC_CATEGORY_ZP:
            return Category::space;
        case UTF8PROC_CATEGORY_CF:
            // Persian spells words with the joiners. The rest, such as direction marks, is layout.
            return code == zero_width_non_joiner || code == zero_width_joiner ? Category::mark
                                                                              : Category::space;
        case UTF8PROC_CATEGORY_CC:
            return code >= '\t' && code <= '\r' ? Category::space : Category::control;
        default:
            return Category::symbol;
    }
}

char32_t lower_case(char32_t code) {
    return static_cast<char32_t>(utf8proc_tolower(static_cast<utf8proc_int32_t>(code)));
}

}  // namespace hpsgc
