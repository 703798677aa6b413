#pragma once

#include <filesystem>
#include <optional>

#include "generate/program.hpp"
#include "load/prolog_host.hpp"
#include "support/diagnostics.hpp"
#include "support/limits.hpp"

namespace hpsgc {

struct CompileOptions {
    Limits limits;
    ProgramOptions program;
    /// Also warn of what is legal but likely a slip.
    bool lints = false;
    /// Refuse Prolog that might touch files, processes or the network.
    bool is_safe = false;
};

/// The whole pipeline. Nothing if there were errors.
[[nodiscard]] std::optional<Program> compile(const std::filesystem::path& entry,
                                             const CompileOptions& options, PrologHost& host,
                                             Sources& sources, Diagnostics& diagnostics);

}  // namespace hpsgc
