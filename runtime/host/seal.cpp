#include "host/seal.hpp"

#include <cctype>
#include <charconv>
#include <sstream>
#include <system_error>

#include <fmt/format.h>

#include "host/files.hpp"
#include "support/digest.hpp"

namespace hpsgc {

namespace {

constexpr std::string_view fact_start = "\nseal('";
constexpr std::string_view opening = "hpsgc seal ";
constexpr std::string_view closing = " end";
constexpr std::string_view blank = "0000000000000000";

/// Fields are plain ASCII without spaces, so that no quoting or encoding changes their bytes.
std::string escaped(std::string_view text) {
    std::string field = "=";
    for (const char each : text) {
        const auto byte = static_cast<unsigned char>(each);
        const bool is_plain =
            byte < 0x80 && (std::isalnum(byte) != 0 || each == '/' || each == '.' || each == '-');
        field += is_plain ? std::string(1, each) : fmt::format("%{:02x}", byte);
    }
    return field;
}

std::string unescaped(std::string_view field) {
    std::string text;
    for (std::size_t place = 1; place < field.size(); ++place) {
        unsigned byte = static_cast<unsigned char>(field[place]);
        if (byte == '%' && place + 2 < field.size()) {
            std::from_chars(field.data() + place + 1, field.data() + place + 3, byte, 16);
            place += 2;
        }
        text += static_cast<char>(byte);
    }
    return text;
}

}  // namespace

std::optional<std::filesystem::path> Seal::changed_source(bool must_exist) const {
    for (const Source& source : sources) {
        try {
            if (digest(read_file(source.path)) != source.digest) {
                return source.path;
            }
        } catch (const std::system_error&) {
            if (must_exist && source.digest != Source::absent) {
                return source.path;
            }
        }
    }
    return std::nullopt;
}

std::string seal_fact(const Seal& seal) {
    std::string fields =
        fmt::format("{} {} {} {}", blank, seal.format, escaped(seal.maker), escaped(seal.warnings));
    for (const Seal::Source& source : seal.sources) {
        fields += fmt::format(" {} {}", escaped(source.path.string()), source.digest);
    }
    return fmt::format("{}{}{}{}').\n", fact_start, opening, fields, closing);
}

void close_seal(std::string& file) {
    file.replace(file.rfind(opening) + opening.size(), blank.size(), digest(file));
}

std::optional<Seal> open_seal(std::string& file) {
    const std::size_t found = file.rfind(opening);
    const std::size_t end = file.find(closing, found);
    const std::size_t start = found + opening.size();
    if (end == std::string::npos || end < start + blank.size()) {
        return std::nullopt;
    }
    const std::string stated = file.substr(start, blank.size());
    const bool is_intact = digest(file.replace(start, blank.size(), blank)) == stated;
    file.replace(start, blank.size(), stated);
    if (!is_intact) {
        return std::nullopt;
    }
    std::istringstream fields(file.substr(start + blank.size(), end - start - blank.size()));
    Seal seal;
    fields >> seal.format >> seal.maker >> seal.warnings;
    seal.maker = unescaped(seal.maker);
    seal.warnings = unescaped(seal.warnings);
    for (std::string path, source_digest; fields >> path >> source_digest;) {
        seal.sources.push_back({unescaped(path), source_digest});
    }
    return seal;
}

std::string_view without_seal(std::string_view program) {
    return program.substr(0, program.rfind(fact_start));
}

}  // namespace hpsgc
