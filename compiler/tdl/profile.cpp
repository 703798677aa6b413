#include "tdl/profile.hpp"

#include <zlib.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <memory>

#include <fmt/format.h>

#include "support/decode.hpp"
#include "tdl/syntax.hpp"

namespace hpsgc::tdl {

namespace {

/// The cells of the columns that were asked for.
struct Row {
    std::vector<std::string> cells;
    Span span;
};

std::string unzipped(const std::filesystem::path& path, const Limits& limits) {
    const std::unique_ptr<gzFile_s, int (*)(gzFile)> file(gzopen(path.c_str(), "rb"), gzclose);
    const std::size_t most = std::min<std::size_t>(limits.file_size, UINT32_MAX / 4);
    std::string bytes;
    std::array<char, 1U << 16U> buffer{};
    int count = 0;
    while (file && (count = gzread(file.get(), buffer.data(), buffer.size())) > 0) {
        if (bytes.append(buffer.data(), count).size() > most) {
            throw GrammarError({Severity::limit,
                                {},
                                fmt::format("'{}' holds more than the limit of {} bytes "
                                            "(--max-file-size)",
                                            path.string(), most)});
        }
    }
    int status = Z_ERRNO;
    if (file) {
        (void)gzerror(file.get(), &status);
    }
    if (status != Z_OK) {
        throw GrammarError({}, fmt::format("'{}' is damaged, or cannot be read", path.string()));
    }
    return bytes;
}

std::vector<std::string> cells_of(std::string_view line) {
    std::vector<std::string> cells(1);
    for (std::size_t place = 0; place < line.size(); ++place) {
        if (line[place] == '@') {
            cells.emplace_back();
        } else if (line[place] == '\\' && place + 1 < line.size()) {
            const char next = line[++place];
            cells.back() += next == 's' ? '@' : next == 'n' ? ' ' : next;
        } else {
            cells.back() += line[place];
        }
    }
    return cells;
}

struct Profile {
    const std::filesystem::path& folder;
    const Limits& limits;
    Sources& sources;
    Diagnostics& diagnostics;
    FileId relations;

    [[nodiscard]] std::size_t column(const std::string& table, const std::string& name) const {
        std::optional<std::size_t> place;
        for (const Line& line : lines_of(relations, sources)) {
            const auto words = words_of(line.text.substr(0, line.text.find('#')));
            if (words.size() == 1 && words.front().ends_with(':')) {
                place = words.front() == table + ":" ? std::optional<std::size_t>(0) : std::nullopt;
            } else if (place && !words.empty()) {
                if (words.front() == name) {
                    return *place;
                }
                ++*place;
            }
        }
        throw GrammarError({relations},
                           fmt::format("the table '{}' has no column '{}'", table, name));
    }

    /// A table that has no file is empty.
    [[nodiscard]] std::vector<Row> rows(const std::string& table,
                                        const std::vector<std::string>& names) const {
        std::error_code ignored;
        const std::filesystem::path plain = folder / table;
        const std::filesystem::path zipped = folder / (table + ".gz");
        std::optional<FileId> file;
        if (std::filesystem::is_regular_file(zipped, ignored) &&
            std::filesystem::last_write_time(zipped, ignored) >
                std::filesystem::last_write_time(plain, ignored)) {
            file = decode_source(zipped, unzipped(zipped, limits), sources, diagnostics);
        } else if (std::filesystem::exists(plain, ignored)) {
            file = read_source(plain, {}, limits, sources, diagnostics);
        }
        std::vector<Row> found;
        std::vector<std::size_t> columns;
        for (const Line& line : file ? lines_of(*file, sources) : std::vector<Line>{}) {
            while (columns.size() < names.size()) {
                columns.push_back(column(table, names[columns.size()]));
            }
            const std::vector<std::string> cells = cells_of(line.text);
            if (cells.size() > std::ranges::max(columns)) {
                Row& row = found.emplace_back(Row{{}, line.span});
                std::ranges::transform(columns, std::back_inserter(row.cells),
                                       [&](std::size_t place) { return cells[place]; });
            } else if (!line.text.empty()) {
                diagnostics.error(line.span, "this row has fewer columns than 'relations' lists");
            }
        }
        return found;
    }
};

/// By item, those of its last parse.
std::map<std::string, std::vector<std::string>> gold_meanings(const Profile& profile) {
    std::map<std::string, std::vector<std::string>> by_parse;
    for (const Row& row : profile.rows("result", {"parse-id", "mrs"})) {
        if (!row.cells[1].empty()) {
            by_parse[row.cells[0]].push_back(row.cells[1]);
        }
    }
    std::map<std::string, std::vector<std::string>> by_item;
    for (const Row& row : profile.rows("parse", {"i-id", "parse-id"})) {
        by_item[row.cells[0]] = by_parse[row.cells[1]];
    }
    return by_item;
}

std::vector<CountItem> items_of(const Profile& profile, bool with_mrs) {
    std::map<std::string, std::vector<std::string>> meanings;
    if (with_mrs) {
        meanings = gold_meanings(profile);
    }
    std::map<std::string, std::size_t> readings;
    for (const Row& row : profile.rows("parse", {"i-id", "readings"})) {
        // A parse that ended in an error has -1.
        const std::string& text = row.cells[1];
        std::size_t count = 0;
        if (std::from_chars(text.data(), text.data() + text.size(), count).ec == std::errc{}) {
            readings[row.cells[0]] = count;
        }
    }
    std::vector<CountItem> items;
    for (const auto& [cells, span] : profile.rows("item", {"i-id", "i-input", "i-wf"})) {
        if (cells[2] == "2") {
            continue;  // The mark of an item that is to be ignored.
        }
        CountItem& item = items.emplace_back(CountItem{{}, cells[1], span, {}, meanings[cells[0]]});
        if (const auto gold = readings.find(cells[0]); gold != readings.end()) {
            item.expected = gold->second;
        } else if (cells[2] == "0") {
            item.expected = 0;
        }
    }
    return items;
}

}  // namespace

std::vector<CountItem> read_profile(const std::filesystem::path& folder, bool with_mrs,
                                    const Limits& limits, Sources& sources,
                                    Diagnostics& diagnostics) {
    try {
        if (const auto file = read_source(folder / "relations", {}, limits, sources, diagnostics)) {
            return items_of({folder, limits, sources, diagnostics, *file}, with_mrs);
        }
    } catch (const GrammarError& error) {
        diagnostics.report(error.diagnostic());
    }
    return {};
}

}  // namespace hpsgc::tdl
