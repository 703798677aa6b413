#include "tdl/syntax.hpp"

#include <algorithm>

#include "support/unicode.hpp"

namespace hpsgc::tdl {

std::string lowered(std::string_view text) {
    std::string lower;
    while (!text.empty()) {
        const Character character = first_character(text);
        append_utf8(lower, lower_case(character.code));
        text.remove_prefix(character.size);
    }
    return lower;
}

std::string in_capitals(std::string name) {
    for (char& each : name) {
        each = each >= 'a' && each <= 'z' ? static_cast<char>(each - 'a' + 'A') : each;
    }
    return name;
}

std::string unescaped(std::string_view text) {
    std::string plain;
    for (std::size_t place = 0; place < text.size(); ++place) {
        if (text[place] == '\\' && place + 1 < text.size()) {
            ++place;
        }
        plain += text[place];
    }
    return plain;
}

std::vector<Line> lines_of(FileId file, const Sources& sources) {
    const std::string_view text = sources[file].text;
    std::vector<Line> lines;
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.find('\n', start), text.size());
        lines.push_back(
            {text.substr(start, end - start),
             {file, static_cast<std::uint32_t>(start), static_cast<std::uint32_t>(end)}});
        start = end + 1;
    }
    return lines;
}

std::vector<std::string> words_of(std::string_view text) {
    constexpr std::string_view blanks = " \t\n";
    std::vector<std::string> words;
    for (std::size_t start = text.find_first_not_of(blanks); start != std::string_view::npos;) {
        const std::size_t end = text.find_first_of(blanks, start);
        words.emplace_back(text.substr(start, end - start));
        start = text.find_first_not_of(blanks, end);
    }
    return words;
}

std::vector<std::string> statement_of(const Line& line) {
    return words_of(lowered(line.text.substr(0, line.text.find(';'))));
}

}  // namespace hpsgc::tdl
