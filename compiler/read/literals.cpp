#include "read/literals.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>
#include <sstream>

#include "support/diagnostics.hpp"
#include "support/unicode.hpp"

namespace hpsgc {
namespace {

constexpr auto npos = std::string_view::npos;

/// `part` lies within the token's text.
Span span_of(std::string_view part, const Token& token) {
    const auto begin =
        token.span.begin + static_cast<std::uint32_t>(part.data() - token.text.data());
    return {token.span.file, begin, begin + static_cast<std::uint32_t>(part.size())};
}

/// Takes the digits of a character code off the front of `rest`: `count` of them, or else all that
/// there are and a closing backslash.
std::optional<char32_t> take_code(std::string_view& rest, int base, std::size_t count = npos) {
    const std::string_view digits = rest.substr(0, count);
    std::uint32_t code = 0;
    const auto [end, error] =
        std::from_chars(digits.data(), digits.data() + digits.size(), code, base);
    const auto size = static_cast<std::size_t>(end - digits.data());
    rest.remove_prefix(size);
    if (count == npos && rest.starts_with('\\')) {
        rest.remove_prefix(1);
    }
    if (error != std::errc{} || (count != npos && size != count) || !is_scalar_value(code)) {
        return std::nullopt;
    }
    return code;
}

/// Takes an escape off the front of `rest`, and adds what it stands for to `text`.
void take_escape(std::string_view& rest, std::string& text, const Token& token) {
    constexpr std::string_view letters = "abefnrstv\\'\"`";
    constexpr std::string_view meanings = "\a\b\x1B\f\n\r \t\v\\'\"`";
    const std::string_view start = rest;
    rest.remove_prefix(1);
    const char letter = rest.empty() ? '\0' : rest.front();
    std::optional<char32_t> code;
    if (letter >= '0' && letter <= '7') {
        code = take_code(rest, 8);
    } else if (!rest.empty()) {
        rest.remove_prefix(first_character(rest).size);
        if (letter == '\n') {
            return;
        }
        if (letter == 'x') {
            code = take_code(rest, 16);
        } else if (letter == 'u' || letter == 'U') {
            code = take_code(rest, 16, letter == 'u' ? 4 : 8);
        } else if (const std::size_t index = letters.find(letter); index != npos) {
            code = meanings[index];
        }
    }
    if (!code) {
        const std::string_view escape = start.substr(0, start.size() - rest.size());
        throw GrammarError(
            span_of(escape, token),
            fmt::format(R"('{}' stands for no character; write '\\' for a backslash)", escape));
    }
    append_utf8(text, *code);
}

std::string unescaped(std::string_view rest, char quote, const Token& token) {
    std::string text;
    while (!rest.empty()) {
        if (rest.front() == '\\') {
            take_escape(rest, text, token);
        } else {
            text += rest.front();
            rest.remove_prefix(rest.front() == quote && rest.size() > 1 ? 2 : 1);
        }
    }
    return text;
}

template <typename Number, typename... Base>
std::optional<Number> whole(std::string_view digits, Base... base) {
    Number value{};
    const char* const last = digits.data() + digits.size();
    const auto [end, error] = std::from_chars(digits.data(), last, value, base...);
    return error == std::errc{} && end == last ? std::optional(value) : std::nullopt;
}

/// libc++ has no `std::from_chars` for floats before its version 20.
bool is_float(std::string_view text) {
    std::istringstream digits{std::string(text)};
    double value = 0;
    const bool is_read = static_cast<bool>(digits >> value) && digits.eof();
    return is_read && (value != 0 || text.find_first_of("123456789") >= text.find_first_of("eE"));
}

std::optional<std::string> in_base(int base, std::string_view digits) {
    const auto value = base >= 2 && base <= 36 ? whole<std::uint64_t>(digits, base) : std::nullopt;
    return value ? std::optional(std::to_string(*value)) : std::nullopt;
}

std::optional<std::string> to_decimal(const Token& token) {
    const std::string_view text = token.text;
    if (text.starts_with("0'")) {
        const std::u32string codes = characters(unescaped(text.substr(2), '\'', token));
        return codes.size() == 1 ? std::optional(std::to_string(codes.front())) : std::nullopt;
    }
    const std::size_t mark = text.find_first_not_of("0123456789");
    if (mark == npos) {
        return std::string(text.substr(std::min(text.find_first_not_of('0'), text.size() - 1)));
    }
    const std::string_view digits = text.substr(mark + 1);
    switch (text[mark]) {
        case 'x':
            return in_base(16, digits);
        case 'o':
            return in_base(8, digits);
        case 'b':
            return in_base(2, digits);
        case '\'':
            return in_base(whole<int>(text.substr(0, mark)).value_or(0), digits);
        default:
            return is_float(text) ? std::optional(std::string(text)) : std::nullopt;
    }
}

}  // namespace

std::string text_of(const Token& token) {
    if (token.is_bare_name()) {
        return std::string(token.text);
    }
    return unescaped(token.text.substr(1, token.text.size() - 2), token.text.front(), token);
}

std::string decimal_of(const Token& token) {
    if (std::optional<std::string> decimal = to_decimal(token)) {
        return *std::move(decimal);
    }
    throw GrammarError(token.span, "this number is malformed or out of range");
}

}  // namespace hpsgc
