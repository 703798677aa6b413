#include "support/excerpt.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "support/unicode.hpp"

namespace hpsgc {
namespace {

constexpr std::size_t tab_width = 8;
/// In characters.
constexpr std::size_t window = 120;
constexpr std::string_view ellipsis = "...";

/// The offset up to `count` characters before `offset`.
std::size_t back(std::string_view line, std::size_t offset, std::size_t count) {
    while (offset > 0 && count > 0) {
        count -= is_continuation(line[--offset]) ? 0 : 1;
    }
    return offset;
}

std::size_t forward(std::string_view line, std::size_t offset, std::size_t count) {
    for (; offset < line.size() && count > 0; --count) {
        offset += first_character(line.substr(offset)).size;
    }
    return offset;
}

/// Text as a terminal can show it, and the column that it reaches.
struct Shown {
    std::string text;
    std::size_t column = 0;

    void add(std::string_view part) {
        for (const char32_t code : characters(part)) {
            if (code == '\t') {
                const std::size_t spaces = tab_width - column % tab_width;
                text.append(spaces, ' ');
                column += spaces;
            } else {
                const bool control = code < ' ' || category(code) == Category::control;
                const char32_t visible = control ? replacement_character : code;
                append_utf8(text, visible);
                column += display_width(visible);
            }
        }
    }
};

}  // namespace

std::string excerpt(std::string_view line, std::size_t begin, std::size_t size) {
    if (line.find_first_not_of(" \t") == std::string_view::npos) {
        return {};
    }
    begin = std::min(begin, line.size());
    const bool fits = forward(line, 0, window) == line.size();
    const std::size_t from = fits ? 0 : back(line, begin, window / 2);
    const std::size_t to = forward(line, from, window);
    const std::size_t end = std::min(begin + size, to);

    Shown shown;
    shown.add(from > 0 ? ellipsis : "");
    shown.add(line.substr(from, begin - from));
    const std::size_t caret = shown.column;
    shown.add(line.substr(begin, end - begin));
    const std::size_t tildes = std::max(shown.column, caret + 1) - caret - 1;
    shown.add(line.substr(end, to - end));
    shown.add(to < line.size() ? ellipsis : "");
    return fmt::format("    {}\n    {}^{}\n", shown.text, std::string(caret, ' '),
                       std::string(tildes, '~'));
}

}  // namespace hpsgc
