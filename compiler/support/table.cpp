#include "support/table.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

namespace hpsgc {
namespace {

class RowReader {
public:
    RowReader(std::string_view text, char separator,
              const std::function<bool(std::string_view)>& starts_row)
        : text_(text), separator_(separator), starts_row_(starts_row) {}

    std::vector<Row> read() {
        std::vector<Row> rows;
        for (; at_ < text_.size(); ++at_) {
            rows.push_back(row());
        }
        return rows;
    }

private:
    Row row() {
        const std::size_t start = at_;
        Row found;
        found.cells.push_back(cell(false));
        // Where no space follows the first comma, one with a space is the sentence's own.
        const bool is_tight = separator_ != '\t' && !is_before_space(at_);
        while (at_ < text_.size() && text_[at_] == separator_) {
            ++at_;
            found.cells.push_back(cell(is_tight));
        }
        found.written = text_.substr(start, at_ - start);
        return found;
    }

    Cell cell(bool is_tight) {
        if (std::optional<Cell> found = quoted_cell()) {
            return *std::move(found);
        }
        const std::size_t start = at_;
        while (!ends_cell(at_) || (is_tight && is_before_space(at_))) {
            ++at_;
        }
        const std::string_view written = trimmed(text_.substr(start, at_ - start));
        return {std::string(written), written};
    }

    std::optional<Cell> quoted_cell() {
        const std::size_t opening = after_spaces(at_);
        if (!text_.substr(opening).starts_with('"')) {
            return std::nullopt;
        }
        std::string contents;
        for (std::size_t next = opening + 1; next < text_.size(); ++next) {
            if (text_.substr(next).starts_with("\"\"")) {
                contents += text_[next++];
            } else if (text_[next] == '"') {
                if (!ends_cell(after_spaces(next + 1))) {
                    break;
                }
                at_ = after_spaces(next + 1);
                return Cell{std::string(trimmed(contents)),
                            trimmed(text_.substr(opening + 1, next - opening - 1)), true};
            } else if (text_[next] != '\n') {
                contents += text_[next];
            } else if (starts_row_(text_.substr(next + 1))) {
                break;
            } else {
                contents += ' ';
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] std::size_t after_spaces(std::size_t place) const {
        return std::min(text_.find_first_not_of(' ', place), text_.size());
    }

    [[nodiscard]] bool ends_cell(std::size_t place) const {
        return place == text_.size() || text_[place] == '\n' || text_[place] == separator_;
    }

    [[nodiscard]] bool is_before_space(std::size_t place) const {
        return place + 1 < text_.size() && text_[place] == separator_ && text_[place + 1] == ' ';
    }

    std::string_view text_;
    char separator_;
    const std::function<bool(std::string_view)>& starts_row_;
    std::size_t at_ = 0;
};

}  // namespace

Cell Row::at(std::size_t column) const {
    return column < cells.size() ? cells[column] : Cell{{}, written.substr(written.size())};
}

std::string_view trimmed(std::string_view text) {
    constexpr std::array<std::string_view, 8> blanks{" ",      "\t",     "\n",     "\u00A0",
                                                     "\u200B", "\u202F", "\u3000", "\uFEFF"};
    for (std::size_t before = 0; std::exchange(before, text.size()) != text.size();) {
        for (const std::string_view blank : blanks) {
            text.remove_prefix(text.starts_with(blank) ? blank.size() : 0);
            text.remove_suffix(text.ends_with(blank) ? blank.size() : 0);
        }
    }
    return text;
}

std::vector<Row> read_rows(std::string_view text, char separator,
                           const std::function<bool(std::string_view)>& starts_row) {
    return RowReader(text, separator, starts_row).read();
}

}  // namespace hpsgc
