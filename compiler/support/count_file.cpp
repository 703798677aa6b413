#include "support/count_file.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <iterator>
#include <span>
#include <string_view>
#include <utility>

#include <fmt/format.h>

#include "support/count_header.hpp"
#include "support/table.hpp"

namespace hpsgc {
namespace {

struct Separator {
    char mark;
    std::string_view name;
};

struct Count {
    /// As in a `CountItem`.
    std::optional<std::size_t> expected;
};

/// "1,430" and "1 430" can only be one whole number. "1.000" can be two, and is left as it is.
std::string without_groups(std::string_view number) {
    const std::size_t first_mark = number.find_first_not_of("0123456789");
    if (first_mark == 0 || first_mark > 3 || number.starts_with('0') ||
        number.substr(first_mark) == ".000" || number.substr(first_mark) == ",000") {
        return std::string(number);
    }
    for (const std::string_view mark : {",", ".", "'", " ", "\u00A0", "\u202F"}) {
        std::string digits(number.substr(0, first_mark));
        std::string_view rest = number.substr(first_mark);
        for (; rest.starts_with(mark) && rest.size() >= mark.size() + 3;
             rest.remove_prefix(mark.size() + 3)) {
            digits += rest.substr(mark.size(), 3);
        }
        if (rest.empty()) {
            return digits;
        }
    }
    return std::string(number);
}

std::optional<Count> count_in(std::string_view cell) {
    // A spreadsheet needs an apostrophe to keep a plus from starting a formula.
    cell.remove_prefix(cell.starts_with('\'') ? 1 : 0);
    if (cell == "+" || cell == "*") {
        return cell == "+" ? Count{} : Count{0};
    }
    for (const std::string_view fraction : {".0", ",0", ".00", ",00"}) {
        cell.remove_suffix(cell.ends_with(fraction) ? fraction.size() : 0);
    }
    const std::string digits = without_groups(cell);
    const char* const last = digits.data() + digits.size();
    std::size_t value = 0;
    const auto [end, error] = std::from_chars(digits.data(), last, value);
    return error == std::errc{} && end == last ? std::optional(Count{value}) : std::nullopt;
}

bool is_filled(const Cell& cell) {
    return !cell.text.empty();
}

bool has_count(const Row& row) {
    return std::ranges::any_of(row.cells,
                               [](const Cell& cell) { return count_in(cell.text).has_value(); });
}

bool is_empty_row(const Row& row) {
    return std::ranges::none_of(row.cells, is_filled);
}

/// What a spreadsheet writes for a count that it could not work out is no comment.
bool is_comment(const Row& row) {
    constexpr std::array<std::string_view, 8> errors{"#N/A",    "#REF!", "#VALUE!", "#NAME?",
                                                     "#DIV/0!", "#NUM!", "#NULL!",  "#ERROR!"};
    const auto first = std::ranges::find_if(row.cells, is_filled);
    return first != row.cells.end() && first->text.starts_with('#') &&
           (row.cells.size() == 1 || std::ranges::find(errors, first->text) == errors.end());
}

/// A count file, on the assumption that it has a certain separator.
class CountTable {
public:
    CountTable(const SourceFile& source, FileId file, Separator separator)
        : text_(source.text), file_(file), separator_(separator) {
        const std::vector<Row> rows = read_rows(text_, separator.mark, [&](std::string_view line) {
            const std::size_t end = line.find_first_of(std::string{separator.mark, '\n'});
            return end != std::string_view::npos && line[end] != '\n' &&
                   count_in(trimmed(line.substr(0, end)));
        });
        for (const Row& row : below_heading(rows)) {
            if (is_empty_row(row) || is_comment(row) || row.written == header_) {
                continue;
            }
            if (is_item(row)) {
                items.push_back(item(row));
            } else {
                faults.push_back(fault(row));
            }
        }
    }

    std::vector<CountItem> items;
    std::vector<Diagnostic> faults;

private:
    /// Finds the columns too.
    std::span<const Row> below_heading(std::span<const Row> rows) {
        columns_.count = margin(rows);
        columns_.input = columns_.count + 1;
        const auto first_item =
            std::ranges::find_if(rows, [&](const Row& row) { return is_item(row); });
        for (auto row = first_item; row != rows.begin(); --row) {
            const Row& above = *std::prev(row);
            const auto named =
                is_comment(above) || has_count(above) ? std::nullopt : columns_named_by(above);
            if (named && std::ranges::any_of(row, rows.end(), [&](const Row& below) {
                    return count_in(below.at(named->count).text).has_value();
                })) {
                columns_ = *named;
                header_ = above.written;
                return {row, rows.end()};
            }
        }
        if (first_item == rows.end()) {
            return rows;
        }
        for (auto row = rows.begin(); row != first_item; ++row) {
            if (!is_empty_row(*row) && !is_comment(*row)) {
                pass_over(*row, *std::next(row));
            }
        }
        return {first_item, rows.end()};
    }

    /// The columns at the left that no row uses.
    static std::size_t margin(std::span<const Row> rows) {
        std::optional<std::size_t> least;
        for (const Row& row : rows) {
            if (std::ranges::count_if(row.cells, is_filled) > 1 && !is_comment(row)) {
                const auto first = static_cast<std::size_t>(
                    std::ranges::find_if(row.cells, is_filled) - row.cells.begin());
                least = std::min(least.value_or(first), first);
            }
        }
        return least.value_or(0);
    }

    /// Above the first item, a row that is no header may be a title or an item with a slip in it.
    void pass_over(const Row& row, const Row& next) {
        const std::string count = row.at(columns_.count).text;
        const bool is_single = std::ranges::count_if(row.cells, is_filled) == 1;
        const bool has_sentence = row.at(columns_.input).text.find(' ') != std::string::npos &&
                                  count.find(' ') == std::string::npos;
        if (count.find_first_of("0123456789+-*#") == 0 ||
            (count.empty() && is_filled(row.at(columns_.input))) || has_sentence) {
            faults.push_back(fault(row));
        } else if (!is_single || is_item(next)) {
            faults.push_back({Severity::warning, span_of(row.written),
                              fmt::format("this row has no count, so it is taken for a {}; "
                                          "start it with '#' if it is one",
                                          is_single ? "title" : "header")});
        }
    }

    [[nodiscard]] bool is_item(const Row& row) const {
        return std::max(columns_.count, columns_.input) < row.cells.size() &&
               count_in(row.cells[columns_.count].text);
    }

    [[nodiscard]] CountItem item(const Row& row) const {
        const Cell& count = row.cells[columns_.count];
        // People line their inputs up with further tabs, or give the star a column of its own.
        std::size_t column = columns_.input;
        while (columns_.input == columns_.count + 1 && column + 1 < row.cells.size() &&
               row.cells[column].text.find_first_not_of("*?") == std::string::npos) {
            ++column;
        }
        const Cell& input = row.cells[column];
        CountItem found{count_in(count.text).value_or(Count{}).expected, input.text,
                        span_of(input.written)};
        if (header_.empty() && !count.is_quoted) {
            const std::string_view rest = row.written.substr(
                count.written.data() - row.written.data() + count.written.size());
            const std::string_view verbatim = trimmed(rest.substr(rest.find(separator_.mark) + 1));
            found.verbatim = verbatim == input.text ? "" : verbatim;
        }
        return found;
    }

    [[nodiscard]] Diagnostic fault(const Row& row) const {
        const Cell cell = row.at(columns_.count);
        const std::string_view count =
            row.cells.size() == 1 ? cell.written.substr(0, cell.written.find(' ')) : cell.written;
        if (count_in(count)) {
            return {Severity::error, span_of(count.substr(count.size())),
                    fmt::format("expected {} between the number and the input", separator_.name)};
        }
        if (count.ends_with(".000") || count.ends_with(",000")) {
            return {Severity::error, span_of(count),
                    "this may or may not be thousands; write the number in digits alone"};
        }
        return {Severity::error, span_of(count),
                fmt::format("expected the number of answers, or '+' for at least one, {}",
                            columns_.input == columns_.count + 1
                                ? fmt::format("before {} and the input", separator_.name)
                                : fmt::format("in column {}", columns_.count + 1))};
    }

    [[nodiscard]] Span span_of(std::string_view part) const {
        const auto begin = static_cast<std::uint32_t>(part.data() - text_.data());
        return {file_, begin, begin + static_cast<std::uint32_t>(part.size())};
    }

    std::string_view text_;
    FileId file_;
    Separator separator_;
    CountColumns columns_;
    std::string_view header_;
};

}  // namespace

std::vector<CountItem> read_count_file(const Sources& sources, FileId file,
                                       Diagnostics& diagnostics) {
    CountTable best(sources[file], file, {'\t', "a tab"});
    for (const Separator separator : {Separator{';', "a semicolon"}, Separator{',', "a comma"}}) {
        if (best.faults.empty()) {
            break;
        }
        CountTable other(sources[file], file, separator);
        if (other.items.size() > best.items.size()) {
            best = std::move(other);
        }
    }
    for (Diagnostic& fault : best.faults) {
        diagnostics.report(std::move(fault));
    }
    return std::move(best.items);
}

}  // namespace hpsgc
