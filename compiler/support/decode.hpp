#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "support/diagnostics.hpp"
#include "support/limits.hpp"
#include "support/source.hpp"

namespace hpsgc {

/// Reads and decodes a file, or reports at `wanted_at` why it cannot.
[[nodiscard]] std::optional<FileId> read_source(const std::filesystem::path& path, Span wanted_at,
                                                const Limits& limits, Sources& sources,
                                                Diagnostics& diagnostics);

}  // namespace hpsgc
