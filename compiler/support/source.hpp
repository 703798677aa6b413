#pragma once

#include <cstdint>
#include <deque>
#include <filesystem>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace hpsgc {

enum class FileId : std::uint32_t { none = UINT32_MAX };

/// A stretch of a source file, in bytes of its decoded text. What the compiler makes up has no
/// file.
struct Span {
    FileId file = FileId::none;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
};

/// Counted from 1. A column counts characters, not bytes.
struct Position {
    std::uint32_t line = 0;
    std::uint32_t column = 0;
};

struct SourceFile {
    std::filesystem::path path;
    /// UTF-8 in normal form C, with "\n" line ends.
    std::string text;
    std::vector<std::uint32_t> line_starts;
    /// Of the bytes as they were read, to tell later whether the file has changed.
    std::string digest;
    /// For each quoted text or bare word that was not in that normal form, how it was typed.
    std::map<std::string, std::string> as_typed = {};
};

/// The files of one grammar, in the order in which they were read. References stay valid.
class Sources {
public:
    FileId add(std::filesystem::path path, std::string text, std::string digest = {},
               std::map<std::string, std::string> as_typed = {});

    [[nodiscard]] const SourceFile& operator[](FileId file) const;
    [[nodiscard]] const std::deque<SourceFile>& files() const { return files_; }
    [[nodiscard]] Position position(Span span) const;
    /// The line on which the span begins, without its line end.
    [[nodiscard]] std::string_view line(Span span) const;

private:
    std::deque<SourceFile> files_;
};

}  // namespace hpsgc
