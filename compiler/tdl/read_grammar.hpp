#pragma once

#include <filesystem>
#include <optional>

#include "grammar/grammar.hpp"
#include "support/diagnostics.hpp"
#include "support/limits.hpp"

namespace hpsgc::tdl {

/// The grammar that a configuration for ACE names. It is of no use if there were errors.
[[nodiscard]] std::optional<Grammar> read_grammar(const std::filesystem::path& configuration,
                                                  const Limits& limits, Sources& sources,
                                                  Diagnostics& diagnostics);

}  // namespace hpsgc::tdl
