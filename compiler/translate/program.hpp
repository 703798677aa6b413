#pragma once

#include <string>

#include "support/diagnostics.hpp"
#include "support/source.hpp"

namespace hpsgc {

struct Control;
struct Grammar;
struct TypeTheory;

/// A definite clause program, still without its lexicon.
struct Program {
    /// Named after the grammar's contents, so that several can be loaded side by side.
    std::string module;
    std::string text;
    /// Entries and empty categories as written. Running them gives the rest of the program.
    std::string open_lexicon;
    /// Whether the same files will give the same program again.
    bool is_repeatable = true;
};

struct ProgramOptions {
    bool is_pruned = true;
    /// Where a plain `swipl` finds the runtime, if it is not on its library path.
    std::string runtime_folder;
};

[[nodiscard]] Program translate(const Grammar& grammar, const TypeTheory& pruned,
                                const Control& control, const Sources& sources,
                                const ProgramOptions& options, Diagnostics& diagnostics);

}  // namespace hpsgc
