#include "support/line_reader.hpp"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <istream>
#include <system_error>
#include <utility>

#include "support/unicode.hpp"

namespace hpsgc {
namespace {

/// How many characters of an overlong line are kept, so that a message can show which one it was.
constexpr std::size_t kept_of_long_line = 60;

}  // namespace

ByteSource bytes_from(int descriptor) {
    return [descriptor](std::span<char> buffer) {
        for (;;) {
            const auto size = ::read(descriptor, buffer.data(), buffer.size());
            if (size >= 0) {
                return static_cast<std::size_t>(size);
            }
            if (errno != EINTR) {
                throw std::system_error(errno, std::generic_category(), "cannot read the input");
            }
        }
    };
}

ByteSource bytes_from(std::istream& stream) {
    return [&stream](std::span<char> buffer) -> std::size_t {
        if (!stream.get(buffer.front())) {
            return 0;
        }
        const auto room = static_cast<std::streamsize>(buffer.size() - 1);
        return 1 + static_cast<std::size_t>(stream.readsome(buffer.data() + 1, room));
    };
}

LineReader::LineReader(ByteSource source, std::size_t longest)
    : source_(std::move(source)), longest_(longest) {}

std::optional<InputLine> LineReader::next() {
    if (!units_) {
        units_ = detect_units();
    }
    const std::size_t size = unit_size(*units_);
    std::string bytes;
    std::size_t length = 0;
    for (;;) {
        const std::string_view unit = take_unit();
        if (unit.empty() && length == 0) {
            return std::nullopt;
        }
        const char32_t code = unit.size() == size ? first_unit(unit, *units_) : 0;
        // A line ends at its CR. An LF that belongs to it is dropped when the next is asked for.
        if (std::exchange(after_return_, code == '\r') && code == '\n') {
            continue;
        }
        if (unit.empty() || code == '\n' || code == '\r') {
            ++lines_;
            return decode(bytes, length > longest_);
        }
        if (++length <= longest_) {
            bytes += unit;
        }
    }
}

bool LineReader::fill() {
    if (ended_) {
        return false;
    }
    buffer_.erase(0, std::exchange(taken_, 0));
    std::array<char, encoding_sample_size> chunk{};
    const std::size_t size = source_(chunk);
    buffer_.append(chunk.data(), size);
    ended_ = size == 0;
    return !ended_;
}

Units LineReader::detect_units() {
    while (buffer_.size() < encoding_sample_size &&
           buffer_.find_first_of("\r\n") == std::string::npos && fill()) {
    }
    const Encoding encoding = detect_encoding(buffer_);
    taken_ = encoding.mark_size;
    return encoding.units;
}

std::string_view LineReader::take_unit() {
    const std::size_t size = unit_size(*units_);
    while (buffer_.size() - taken_ < size && fill()) {
    }
    const std::string_view unit = std::string_view(buffer_).substr(taken_, size);
    taken_ += unit.size();
    return unit;
}

InputLine LineReader::decode(std::string_view bytes, bool too_long) const {
    InputLine line{.number = lines_};
    const auto is_ascii_text = [](char byte) {
        return byte != 0 && static_cast<unsigned char>(byte) < 0x80;
    };
    if (*units_ == Units::bytes && !too_long && std::ranges::all_of(bytes, is_ascii_text)) {
        line.text = bytes;
        return line;
    }
    std::u32string codes =
        characters(*units_ == Units::bytes ? from_mixture(bytes) : from_utf16(bytes, *units_));
    if (too_long) {
        line.status = InputLine::Status::too_long;
        codes = codes.substr(0, kept_of_long_line);
    } else if (codes.find(U'\0') != std::u32string::npos) {
        line.status = InputLine::Status::not_text;
    }
    for (const char32_t code : codes) {
        append_utf8(line.text, code == 0 ? replacement_character : code);
    }
    line.text = composed(std::move(line.text));
    return line;
}

}  // namespace hpsgc
