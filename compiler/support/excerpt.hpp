#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace hpsgc {

/// The line, and below it a caret and tildes under the `size` bytes from `begin`. Of a long line
/// only the part around the caret is shown, and of a blank one nothing.
[[nodiscard]] std::string excerpt(std::string_view line, std::size_t begin, std::size_t size);

}  // namespace hpsgc
