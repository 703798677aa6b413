#include "host/descriptor.hpp"

#include <algorithm>
#include <array>
#include <cerrno>

namespace hpsgc {

bool Descriptor::write(std::string_view bytes) const {
    while (is_open() && !bytes.empty()) {
        const ssize_t written = ::write(number_, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) {
            return false;
        }
        bytes.remove_prefix(written < 0 ? 0 : static_cast<std::size_t>(written));
    }
    return is_open();
}

bool Descriptor::read(std::string& bytes, std::size_t most) const {
    std::array<char, 1U << 16U> buffer{};
    while (is_open() && bytes.size() < most) {
        const ssize_t count =
            ::read(number_, buffer.data(), std::min(buffer.size(), most - bytes.size()));
        if (count == 0) {
            break;
        }
        if (count > 0) {
            bytes.append(buffer.data(), static_cast<std::size_t>(count));
        } else if (errno != EINTR) {
            return false;
        }
    }
    return is_open();
}

}  // namespace hpsgc
