#include "host/wall.hpp"

#ifndef __linux__

namespace hpsgc {

Wall raise_wall(const std::optional<std::filesystem::path>& /*scratch*/) {
    return {};
}

}  // namespace hpsgc

#endif
