#include "support/digest.hpp"

#include <fmt/format.h>
#include <xxhash.h>

namespace hpsgc {

std::string digest(std::string_view bytes) {
    return fmt::format("{:016x}", XXH3_64bits(bytes.data(), bytes.size()));
}

}  // namespace hpsgc
