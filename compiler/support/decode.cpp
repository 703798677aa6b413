#include "support/decode.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>
#include <utility>

#include "support/digest.hpp"
#include "support/encoding.hpp"
#include "support/unicode.hpp"

namespace hpsgc {
namespace {

constexpr auto npos = std::string_view::npos;

/// A guess that had to be made, and the offset in the converted text where it first mattered.
struct Doubt {
    std::size_t offset = 0;
    std::string text;
};

struct Converted {
    std::string text;
    std::optional<Doubt> doubt = {};
};

/// The name in an Emacs line such as `-*- coding: latin-1 -*-`, in lower case, or "".
std::string declared_coding(std::string_view bytes) {
    constexpr std::string_view key = "coding:";
    const std::size_t skipped = bytes.starts_with("#!") ? bytes.find('\n') + 1 : 0;
    std::string_view line = bytes.substr(0, bytes.find_first_of("\r\n", skipped));
    const std::size_t at = line.find(key, line.find("-*-"));
    if (at == npos) {
        return {};
    }
    line.remove_prefix(std::min(line.find_first_not_of(" \t", at + key.size()), line.size()));
    std::string name;
    for (const char c : line.substr(0, line.find_first_of(" \t;*"))) {
        name += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    for (const std::string_view ending : {"-", "-unix", "-dos", "-mac"}) {
        if (name.ends_with(ending)) {
            name.erase(name.size() - ending.size());
        }
    }
    return from_mixture(name);
}

bool is_latin1(std::string_view coding) {
    return coding == "latin-1" || coding == "latin1" || coding == "iso-latin-1" ||
           coding == "iso-8859-1";
}

/// Where the first character of several bytes is, and the first byte that is not UTF-8.
struct Evidence {
    std::size_t utf8 = npos;
    std::size_t latin1 = npos;
};

Evidence survey(std::string_view bytes) {
    Evidence evidence;
    for (std::size_t at = 0; at < bytes.size();) {
        const Character character = first_character(bytes.substr(at));
        if (character.code >= 0x80) {
            std::size_t& first = character.is_stray_byte() ? evidence.latin1 : evidence.utf8;
            first = std::min(first, at);
        }
        at += character.size;
    }
    return evidence;
}

/// Files get converted and keep their coding line, so it decides only what the bytes leave open.
Converted from_bytes(std::string_view bytes) {
    const auto [utf8, latin1] = survey(bytes);
    const std::string coding = declared_coding(bytes);
    const auto despite_coding = [&](std::size_t offset, std::string_view encoding) {
        return Doubt{offset, fmt::format("the file is read as {}, although its coding line says "
                                         "'{}'; save it as UTF-8 and say 'utf-8' there",
                                         encoding, coding)};
    };
    if (latin1 == npos) {
        if (utf8 != npos && is_latin1(coding)) {
            return {std::string(bytes), despite_coding(utf8, "UTF-8")};
        }
        return {std::string(bytes)};
    }
    if (is_latin1(coding) || (utf8 == npos && coding.empty())) {
        return {from_latin1(bytes)};
    }
    if (utf8 == npos) {
        return {from_latin1(bytes), despite_coding(latin1, "Latin-1")};
    }
    return {from_mixture(bytes),
            Doubt{latin1, fmt::format("the file mixes UTF-8 and Latin-1: byte 0x{:X} is not UTF-8 "
                                      "and is read as Latin-1; save the whole file as UTF-8",
                                      static_cast<unsigned char>(bytes[latin1]))}};
}

std::string normalised(std::string_view text) {
    std::string result;
    result.reserve(text.size());
    for (std::size_t end = text.find('\r'); end != npos; end = text.find('\r')) {
        result.append(text.substr(0, end)) += '\n';
        text.remove_prefix(end + (text.substr(end).starts_with("\r\n") ? 2 : 1));
    }
    result += text;
    return composed(std::move(result));
}

/// For quoted strings, and for bare words such as affixes.
std::map<std::string, std::string> pieces_as_typed(std::string_view text, std::string_view normal) {
    std::map<std::string, std::string> as_typed;
    for (const std::string_view ends : {"\"\r\n", "\"\r\n\t ()"}) {
        for (std::size_t start = text == normal ? npos : 0; start < text.size();) {
            const std::size_t end = std::min(text.find_first_of(ends, start), text.size());
            const std::string typed(text.substr(start, end - start));
            const bool is_quoted = start > 0 && text[start - 1] == '"';
            if ((is_quoted || ends.ends_with(')')) && composed(typed) != typed) {
                as_typed.emplace(composed(typed), typed);
            }
            start = end + 1;
        }
    }
    return as_typed;
}

Span character_at(FileId file, std::size_t offset) {
    return {file, static_cast<std::uint32_t>(offset), static_cast<std::uint32_t>(offset)};
}

/// Stops once it has more than `most` bytes, since a pipe or device does not tell its size.
std::string read_bytes(const std::filesystem::path& path, std::size_t most) {
    const auto close = [](std::FILE* file) { std::fclose(file); };
    const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rb"));
    std::string bytes;
    std::array<char, 16384> chunk{};
    while (file && bytes.size() <= most && std::feof(file.get()) == 0 &&
           std::ferror(file.get()) == 0) {
        bytes.append(chunk.data(), std::fread(chunk.data(), 1, chunk.size(), file.get()));
    }
    if (!file || std::ferror(file.get()) != 0) {
        throw std::system_error(errno, std::generic_category());
    }
    return bytes;
}

std::string reason(std::error_code error) {
    if (error == std::errc::no_such_file_or_directory) {
        return "there is no such file";
    }
    return error == std::errc::is_a_directory ? "it is a folder" : error.message();
}

}  // namespace

std::optional<FileId> decode_source(const std::filesystem::path& path, std::string_view bytes,
                                    Sources& sources, Diagnostics& diagnostics) {
    const auto [units, mark_size] = detect_encoding(bytes);
    std::string as_read = digest(bytes);
    bytes.remove_prefix(mark_size);
    const auto [text, doubt] =
        units == Units::bytes ? from_bytes(bytes) : Converted{from_utf16(bytes, units)};
    std::string normal = normalised(text);
    auto as_typed = pieces_as_typed(text, normal);
    const FileId file =
        sources.add(path, std::move(normal), std::move(as_read), std::move(as_typed));
    if (const std::size_t nul = sources[file].text.find('\0'); nul != npos) {
        diagnostics.error(character_at(file, nul),
                          units == Units::bytes
                              ? "the file holds a NUL byte, so it is damaged or is not text"
                              : "the file starts as UTF-16 but holds a NUL or half a character, "
                                "so it is damaged or is not text");
        return std::nullopt;
    }
    if (doubt) {
        const std::size_t offset = normalised(text.substr(0, doubt->offset)).size();
        diagnostics.warning(character_at(file, offset), doubt->text);
    }
    return file;
}

std::optional<FileId> read_source(const std::filesystem::path& path, Span wanted_at,
                                  const Limits& limits, Sources& sources,
                                  Diagnostics& diagnostics) {
    // Spans count in 32 bits, and decoding may triple the size.
    const std::size_t most = std::min<std::size_t>(limits.file_size, UINT32_MAX / 4);
    std::error_code no_size;
    const bool known_too_large = std::filesystem::file_size(path, no_size) > most && !no_size;
    try {
        const std::string bytes = known_too_large ? "" : read_bytes(path, most);
        if (!known_too_large && bytes.size() <= most) {
            return decode_source(path, bytes, sources, diagnostics);
        }
        diagnostics.report({Severity::limit, wanted_at,
                            fmt::format("'{}' is larger than the limit of {} bytes "
                                        "(--max-file-size)",
                                        path.string(), most)});
    } catch (const std::system_error& error) {
        diagnostics.error(wanted_at,
                          fmt::format("cannot read '{}': {}", path.string(), reason(error.code())));
    }
    return std::nullopt;
}

}  // namespace hpsgc
