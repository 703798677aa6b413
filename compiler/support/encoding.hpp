#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace hpsgc {

/// How text is cut into units. Whether bytes are UTF-8 or Latin-1 shows only further on.
enum class Units { bytes, utf16_little, utf16_big };

struct Encoding {
    Units units = Units::bytes;
    /// The size of the byte-order mark, if there is one.
    std::size_t mark_size = 0;
};

/// How much of the start of a text `detect_encoding` looks at.
constexpr std::size_t encoding_sample_size = 4096;

[[nodiscard]] Encoding detect_encoding(std::string_view start);

[[nodiscard]] constexpr std::size_t unit_size(Units units) {
    return units == Units::bytes ? 1 : 2;
}

/// The bytes must hold a whole unit.
[[nodiscard]] char32_t first_unit(std::string_view bytes, Units units);

/// Half a character becomes NUL, so that one check finds all that is not text.
[[nodiscard]] std::string from_utf16(std::string_view bytes, Units units);
/// With the characters that Windows-1252 adds.
[[nodiscard]] std::string from_latin1(std::string_view bytes);
/// Keeps what is UTF-8, and takes each other byte as Latin-1.
[[nodiscard]] std::string from_mixture(std::string_view bytes);

}  // namespace hpsgc
