#include "support/count_header.hpp"

#include <algorithm>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include <fmt/format.h>

#include "support/unicode.hpp"

namespace hpsgc {
namespace {

// In lower case, and the surest first.
constexpr std::string_view count_names =
    " expected count counts readings parses analyses answers results erwartet anzahl lesarten "
    "analysen attendu lectures esperado lecturas aantal antal number nombre número numero ";
constexpr std::string_view input_names =
    " sentence sentences input inputs query queries satz sätze eingabe oración frase zin mening "
    "setning utterance string text example beispiel exemple phrase description item ";

std::vector<std::string> words_in(std::string_view heading) {
    std::vector<std::string> words(1);
    for (const char32_t code : characters(heading)) {
        if (category(code) == Category::letter || category(code) == Category::capital) {
            append_utf8(words.back(), lower_case(code));
        } else if (!words.back().empty()) {
            words.emplace_back();
        }
    }
    std::erase(words, "");
    return words;
}

/// Of two headings with the same name in them, such as "sentence id" and "sentence", the shorter.
std::optional<std::size_t> column_of(std::string_view names, const Row& header,
                                     std::optional<std::size_t> taken) {
    std::vector<std::tuple<std::size_t, std::size_t, std::size_t>> found;
    for (std::size_t column = 0; column < header.cells.size(); ++column) {
        const std::vector<std::string> words = words_in(header.cells[column].text);
        for (const std::string& word : words) {
            const std::size_t rank = names.find(fmt::format(" {} ", word));
            if (rank != std::string_view::npos && column != taken) {
                found.emplace_back(rank, words.size(), column);
            }
        }
    }
    return found.empty() ? std::nullopt : std::optional(std::get<2>(std::ranges::min(found)));
}

}  // namespace

std::optional<CountColumns> columns_named_by(const Row& header) {
    const auto count = column_of(count_names, header, std::nullopt);
    const auto input = column_of(input_names, header, count);
    if (count && input) {
        return CountColumns{*count, *input};
    }
    if (!count && !input) {
        return std::nullopt;
    }
    // A sentence may have such a word in it too, so a single name must be all of its cell.
    const std::size_t named = count ? *count : *input;
    const bool is_before = named > 0 && !header.at(named - 1).text.empty();
    const bool is_after = !header.at(named + 1).text.empty();
    if ((!is_before && !is_after) || (input && words_in(header.at(named).text).size() > 1)) {
        return std::nullopt;
    }
    return count ? CountColumns{named, is_after ? named + 1 : named - 1}
                 : CountColumns{is_before ? named - 1 : named + 1, named};
}

}  // namespace hpsgc
