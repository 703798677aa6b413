#pragma once

#include <filesystem>
#include <optional>

#include "grammar/prolog_host.hpp"
#include "grammar/read_options.hpp"
#include "support/diagnostics.hpp"
#include "translate/program.hpp"

namespace hpsgc {

struct CompileOptions : ReadOptions {
    ProgramOptions program;
};

/// The whole pipeline. Nothing if there were errors.
[[nodiscard]] std::optional<Program> compile(const std::filesystem::path& entry,
                                             const CompileOptions& options, PrologHost& host,
                                             Sources& sources, Diagnostics& diagnostics);

}  // namespace hpsgc
