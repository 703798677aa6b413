#pragma once

#include <string>
#include <string_view>

namespace hpsgc {

/// Whether Prolog would read the name as anything but that atom.
[[nodiscard]] bool needs_quotes(std::string_view name);

/// The text between quotes, with an escape for all that could end them or the line.
[[nodiscard]] std::string in_quotes(std::string_view text, char quote);

/// A variable's name from a hint: "head_dtr" gives "HeadDtr". It is "" if nothing of use is there.
[[nodiscard]] std::string variable_stem(std::string_view hint);

}  // namespace hpsgc
