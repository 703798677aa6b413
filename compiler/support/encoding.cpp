#include "support/encoding.hpp"

#include <algorithm>

#include "support/unicode.hpp"

namespace hpsgc {
namespace {

/// Whether the bytes are UTF-8 text but for some NULs.
bool is_plain_text(std::string_view bytes) {
    const auto is_control = [](unsigned char byte) {
        return byte != 0 && category(byte) == Category::control && byte < ' ';
    };
    return is_utf8(bytes) && std::ranges::none_of(bytes, is_control);
}

/// Without a mark, UTF-16 shows in the zero halves of ASCII characters. In Georgian or Chinese the
/// line ends may be the only ones, but then the rest makes no sense as bytes.
bool looks_like(Units units, std::string_view sample) {
    std::size_t ascii = 0;
    bool has_line_end = false;
    for (std::size_t at = 0; at + 1 < sample.size(); at += 2) {
        const char32_t unit = first_unit(sample.substr(at), units);
        if (unit == 0) {
            return false;
        }
        ascii += unit < 0x80 ? 1 : 0;
        has_line_end = has_line_end || unit == '\n' || unit == '\r';
    }
    return ascii * 4 > sample.size() || (has_line_end && !is_plain_text(sample));
}

bool is_high_surrogate(char32_t unit) {
    return unit >= 0xD800 && unit < 0xDC00;
}

bool is_low_surrogate(char32_t unit) {
    return unit >= 0xDC00 && unit < 0xE000;
}

/// Where Latin-1 has control characters that no text uses, Windows saves its curly quotes.
char32_t western_character(char32_t byte) {
    constexpr std::u32string_view windows = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
    static_assert(windows.size() == 32);
    return byte >= 0x80 && byte < 0xA0 ? windows[byte - 0x80] : byte;
}

}  // namespace

Encoding detect_encoding(std::string_view start) {
    if (start.starts_with("\xEF\xBB\xBF")) {
        return {Units::bytes, 3};
    }
    if (start.starts_with("\xFF\xFE")) {
        return {Units::utf16_little, 2};
    }
    if (start.starts_with("\xFE\xFF")) {
        return {Units::utf16_big, 2};
    }
    for (const Units units : {Units::utf16_little, Units::utf16_big}) {
        if (looks_like(units, start.substr(0, encoding_sample_size))) {
            return {units, 0};
        }
    }
    return {};
}

char32_t first_unit(std::string_view bytes, Units units) {
    const char32_t first = static_cast<unsigned char>(bytes[0]);
    if (units == Units::bytes) {
        return first;
    }
    const char32_t second = static_cast<unsigned char>(bytes[1]);
    return units == Units::utf16_little ? (second << 8U) | first : (first << 8U) | second;
}

std::string from_utf16(std::string_view bytes, Units units) {
    std::string text;
    while (bytes.size() >= 2) {
        char32_t code = first_unit(bytes, units);
        bytes.remove_prefix(2);
        const char32_t next = bytes.size() >= 2 ? first_unit(bytes, units) : 0;
        if (is_high_surrogate(code) && is_low_surrogate(next)) {
            code = 0x10000 + ((code - 0xD800) << 10U) + (next - 0xDC00);
            bytes.remove_prefix(2);
        }
        append_utf8(text, is_scalar_value(code) ? code : 0);
    }
    text.append(bytes.size(), '\0');
    return text;
}

std::string from_latin1(std::string_view bytes) {
    std::string text;
    for (const char byte : bytes) {
        append_utf8(text, western_character(static_cast<unsigned char>(byte)));
    }
    return text;
}

std::string from_mixture(std::string_view bytes) {
    std::string text;
    while (!bytes.empty()) {
        const Character character = first_character(bytes);
        append_utf8(text,
                    character.is_stray_byte() ? western_character(character.code) : character.code);
        bytes.remove_prefix(character.size);
    }
    return text;
}

}  // namespace hpsgc
