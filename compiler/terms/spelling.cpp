#include "terms/spelling.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "support/unicode.hpp"
#include "terms/token.hpp"

namespace hpsgc {
namespace {

bool is_lower(char32_t code) {
    return code >= 'a' && code <= 'z';
}

bool is_upper(char32_t code) {
    return code >= 'A' && code <= 'Z';
}

/// Beyond ASCII, what Prolog takes for a letter depends on its version. These have always been:
/// the Latin letters with accents, less the signs for times and division that lie among them.
bool is_accented(char32_t code) {
    return code >= U'À' && code <= U'ſ' && code != U'×' && code != U'÷';
}

bool is_alphanumeric(char32_t code) {
    return is_lower(code) || is_upper(code) || (code >= '0' && code <= '9') || is_accented(code);
}

template <typename Test>
bool all_characters(std::string_view text, Test test) {
    while (!text.empty()) {
        const Character character = first_character(text);
        if (character.is_stray_byte() || !test(character.code)) {
            return false;
        }
        text.remove_prefix(character.size);
    }
    return true;
}

}  // namespace

bool needs_quotes(std::string_view name) {
    if (name.empty()) {
        return true;
    }
    const char32_t first = first_character(name).code;
    if (is_lower(first) || (is_accented(first) && category(first) == Category::letter)) {
        return !all_characters(name,
                               [](char32_t code) { return is_alphanumeric(code) || code == '_'; });
    }
    if (all_characters(name, is_symbol_character)) {
        return name == "." || name.starts_with("/*");
    }
    return name != "!" && name != ";";
}

std::string in_quotes(std::string_view text, char quote) {
    std::string result(1, quote);
    for (const char32_t code : characters(text)) {
        const Category kind = category(code);
        if (code == '\\' || code == static_cast<char32_t>(quote)) {
            result += {'\\', static_cast<char>(code)};
        } else if (code == '\n' || code == '\t') {
            result += code == '\n' ? "\\n" : "\\t";
        } else if (kind == Category::control || (kind == Category::space && code != ' ')) {
            result += fmt::format("\\x{:X}\\", std::uint32_t{code});
        } else {
            append_utf8(result, code);
        }
    }
    return result += quote;
}

std::string variable_stem(std::string_view hint) {
    std::string stem;
    bool starts_word = true;
    while (!hint.empty()) {
        const auto [code, size] = first_character(hint);
        hint.remove_prefix(size);
        if (!is_alphanumeric(code)) {
            starts_word = true;
            continue;
        }
        if (stem.empty() && !is_lower(code) && !is_upper(code)) {
            stem.assign(1, 'V');
        }
        const bool raise = std::exchange(starts_word, false) && is_lower(code);
        append_utf8(stem, raise ? code - 'a' + 'A' : code);
    }
    return stem;
}

}  // namespace hpsgc
