#pragma once

#include <string>
#include <string_view>

namespace hpsgc {

/// Sixteen hexadecimal digits that tell whether bytes have changed. It is no defence against
/// forgery.
[[nodiscard]] std::string digest(std::string_view bytes);

}  // namespace hpsgc
