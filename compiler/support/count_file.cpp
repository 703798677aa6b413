#include "support/count_file.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <string_view>

namespace hpsgc {
namespace {

/// Still points into the text when nothing is left.
std::string_view trimmed(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
    return text.substr(0, text.find_last_not_of(" \t") + 1);
}

/// `line` lies within `text`, the whole file.
CountItem read_item(std::string_view line, std::string_view text, FileId file) {
    const auto span_of = [&](std::string_view part) {
        const auto begin = static_cast<std::uint32_t>(part.data() - text.data());
        return Span{file, begin, begin + static_cast<std::uint32_t>(part.size())};
    };
    const std::size_t tab = line.find('\t');
    const std::string_view count =
        trimmed(line.substr(0, tab != std::string_view::npos ? tab : trimmed(line).find(' ')));

    std::optional<std::size_t> expected;
    if (count != "+") {
        const char* const last = count.data() + count.size();
        const auto [end, error] = std::from_chars(count.data(), last, expected.emplace());
        if (error != std::errc{} || end != last) {
            throw GrammarError(span_of(count),
                               "expected the number of answers, or '+' for at least one, "
                               "before a tab and the input");
        }
    }
    if (tab == std::string_view::npos) {
        throw GrammarError(span_of(count.substr(count.size())),
                           "expected a tab between the number and the input");
    }
    const std::string_view input = trimmed(line.substr(tab + 1));
    return {expected, std::string(input), span_of(input)};
}

/// What a spreadsheet writes for a count that it could not work out is no comment.
bool is_comment(std::string_view line) {
    constexpr std::array errors{"#N/A\t",   "#REF!\t",   "#VALUE!\t",
                                "#NAME?\t", "#DIV/0!\t", "#NUM!\t"};
    return trimmed(line).starts_with('#') &&
           std::ranges::none_of(errors, [&](const char* error) { return line.starts_with(error); });
}

}  // namespace

std::vector<CountItem> read_count_file(const Sources& sources, FileId file,
                                       Diagnostics& diagnostics) {
    std::vector<CountItem> items;
    for (const std::uint32_t start : sources[file].line_starts) {
        const std::string_view line = sources.line({file, start, start});
        if (trimmed(line).empty() || is_comment(line)) {
            continue;
        }
        try {
            items.push_back(read_item(line, sources[file].text, file));
        } catch (const GrammarError& error) {
            diagnostics.report(error.diagnostic());
        }
    }
    return items;
}

}  // namespace hpsgc
