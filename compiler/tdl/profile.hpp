#pragma once

#include <filesystem>
#include <vector>

#include "support/count_file.hpp"
#include "support/diagnostics.hpp"
#include "support/limits.hpp"

namespace hpsgc::tdl {

/// The items of an [incr tsdb()] profile, whose tables may be gzipped. An item expects the readings
/// of its last parse. Without one, it expects some if it is well-formed, and else none.
[[nodiscard]] std::vector<CountItem> read_profile(const std::filesystem::path& folder,
                                                  bool with_mrs, const Limits& limits,
                                                  Sources& sources, Diagnostics& diagnostics);

}  // namespace hpsgc::tdl
