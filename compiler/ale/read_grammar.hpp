#pragma once

#include <filesystem>
#include <optional>

#include "grammar/grammar.hpp"
#include "grammar/prolog_host.hpp"
#include "grammar/read_options.hpp"
#include "support/diagnostics.hpp"

namespace hpsgc {

/// Reads the notation of ALE and TRALE. Nothing if it has errors that would mislead later passes.
[[nodiscard]] std::optional<Grammar> read_ale_grammar(const std::filesystem::path& entry,
                                                      const ReadOptions& options, PrologHost& host,
                                                      Sources& sources, Diagnostics& diagnostics);

}  // namespace hpsgc
