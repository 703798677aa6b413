#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "support/diagnostics.hpp"
#include "support/limits.hpp"
#include "support/source.hpp"

namespace hpsgc {

/// Adds the bytes of a file to the sources as text. They may be UTF-8, UTF-16 or Latin-1, with any
/// line ends. A guess at the encoding gets a warning, and what is not text gets an error and no id.
[[nodiscard]] std::optional<FileId> decode_source(const std::filesystem::path& path,
                                                  std::string_view bytes, Sources& sources,
                                                  Diagnostics& diagnostics);

/// Reads and decodes a file, or reports at `wanted_at` why it cannot.
[[nodiscard]] std::optional<FileId> read_source(const std::filesystem::path& path, Span wanted_at,
                                                const Limits& limits, Sources& sources,
                                                Diagnostics& diagnostics);

}  // namespace hpsgc
