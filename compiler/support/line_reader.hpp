#pragma once

#include <cstddef>
#include <functional>
#include <iosfwd>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "support/encoding.hpp"

namespace hpsgc {

/// Waits for at least one byte, puts those at hand in the buffer and counts them. 0 is the end.
using ByteSource = std::function<std::size_t(std::span<char>)>;

/// Throws `std::system_error` when a read fails.
[[nodiscard]] ByteSource bytes_from(int descriptor);
[[nodiscard]] ByteSource bytes_from(std::istream& stream);

struct InputLine {
    enum class Status {
        ok,
        /// The text is only the start of the line.
        too_long,
        /// It held a NUL or broken UTF-16, for which the text has U+FFFD.
        not_text,
    };

    Status status = Status::ok;
    /// Counted from 1.
    std::size_t number = 0;
    /// UTF-8 in normal form C, without its line end.
    std::string text;
};

/// Decodes input of any length line by line, and never waits for more than the line it returns.
class LineReader {
public:
    /// `longest` bounds a line, in bytes, or in pairs of bytes if the input is UTF-16.
    LineReader(ByteSource source, std::size_t longest);

    [[nodiscard]] std::optional<InputLine> next();

private:
    bool fill();
    Units detect_units();
    /// The bytes of the next unit, of which the last may be cut short. Empty at the end.
    std::string_view take_unit();
    [[nodiscard]] InputLine decode(std::string_view bytes, bool too_long) const;

    ByteSource source_;
    std::size_t longest_;
    std::optional<Units> units_;
    std::string buffer_;
    std::size_t taken_ = 0;
    std::size_t lines_ = 0;
    bool after_return_ = false;
    bool ended_ = false;
};

}  // namespace hpsgc
