#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace hpsgc {

/// Has Graphviz's `dot` draw the graph as SVG, for as long as the picture `is_wanted`.
/// Throws `std::runtime_error`.
[[nodiscard]] std::string draw_svg(std::string_view graph, const std::function<bool()>& is_wanted);

}  // namespace hpsgc
