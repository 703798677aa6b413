#include "support/suggest.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "support/unicode.hpp"

namespace hpsgc {
namespace {

/// Edits from one text to the other, where a swap of neighbours is one. Stops counting at `bound`.
std::size_t edit_distance(std::u32string_view from, std::u32string_view to, std::size_t bound) {
    if (std::max(from.size(), to.size()) - std::min(from.size(), to.size()) >= bound) {
        return bound;
    }
    std::vector<std::size_t> older(to.size() + 1);
    std::vector<std::size_t> old(to.size() + 1);
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (std::size_t i = 1; i <= from.size(); ++i) {
        older.swap(old);
        old.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= to.size(); ++j) {
            const std::size_t change = from[i - 1] == to[j - 1] ? 0 : 1;
            row[j] = std::min({old[j] + 1, row[j - 1] + 1, old[j - 1] + change});
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1]) {
                row[j] = std::min(row[j], older[j - 2] + 1);
            }
        }
        if (std::ranges::min(row) >= bound) {
            return bound;
        }
    }
    return row.back();
}

}  // namespace

std::string suggestion(std::string_view name, const std::vector<std::string>& candidates) {
    constexpr std::size_t longest_name = 200;
    const std::u32string misspelt = characters(name);
    if (misspelt.size() < 2 || misspelt.size() > longest_name) {
        return {};
    }
    // One edit is allowed for every three characters, up to two, as in the runtime's near_names.pl.
    std::size_t bound = std::clamp<std::size_t>(misspelt.size() / 3, 1, 2) + 1;
    const std::string* nearest = nullptr;
    for (const std::string& candidate : candidates) {
        const std::size_t distance = edit_distance(misspelt, characters(candidate), bound);
        if (distance > 0 && distance < bound) {
            bound = distance;
            nearest = &candidate;
        }
    }
    return nearest == nullptr ? "" : fmt::format("; did you mean '{}'?", *nearest);
}

}  // namespace hpsgc
