#include "support/source.hpp"

#include <algorithm>
#include <utility>

#include "support/unicode.hpp"

namespace hpsgc {
namespace {

/// Counted from 0.
std::size_t line_index(const SourceFile& file, std::uint32_t offset) {
    const auto next = std::ranges::upper_bound(file.line_starts, offset);
    return static_cast<std::size_t>(next - file.line_starts.begin()) - 1;
}

}  // namespace

FileId Sources::add(std::filesystem::path path, std::string text, std::string digest,
                    std::map<std::string, std::string> as_typed) {
    std::vector<std::uint32_t> line_starts{0};
    for (auto end = text.find('\n'); end != std::string::npos; end = text.find('\n', end + 1)) {
        line_starts.push_back(static_cast<std::uint32_t>(end + 1));
    }
    files_.push_back({std::move(path), std::move(text), std::move(line_starts), std::move(digest),
                      std::move(as_typed)});
    return static_cast<FileId>(files_.size() - 1);
}

const SourceFile& Sources::operator[](FileId file) const {
    return files_.at(static_cast<std::size_t>(file));
}

Position Sources::position(Span span) const {
    if (span.file == FileId::none) {
        return {};
    }
    const SourceFile& file = (*this)[span.file];
    const std::size_t index = line_index(file, span.begin);
    const std::uint32_t start = file.line_starts[index];
    const auto before = std::string_view(file.text).substr(start, span.begin - start);
    const auto column = std::ranges::count_if(before, [](char c) { return !is_continuation(c); });
    return {static_cast<std::uint32_t>(index + 1), static_cast<std::uint32_t>(column + 1)};
}

std::string_view Sources::line(Span span) const {
    if (span.file == FileId::none) {
        return {};
    }
    const SourceFile& file = (*this)[span.file];
    const auto rest =
        std::string_view(file.text).substr(file.line_starts[line_index(file, span.begin)]);
    return rest.substr(0, rest.find('\n'));
}

}  // namespace hpsgc
