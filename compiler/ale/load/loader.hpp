#pragma once

#include <filesystem>
#include <vector>

#include "ale/load/grammar_prolog.hpp"
#include "ale/load/type_hierarchy.hpp"
#include "grammar/settings.hpp"
#include "support/diagnostics.hpp"
#include "support/limits.hpp"
#include "terms/term.hpp"

namespace hpsgc {

/// The clauses of all of a grammar's files, in order. A declaration may still have a Prolog body.
struct LoadedGrammar {
    /// `sub`, `intro` and `ext`.
    std::vector<Term> signature;
    std::vector<HierarchyLine> hierarchy;
    std::vector<Term> declarations;
    Settings settings;
};

/// Reads the entry file and all that it loads, obeying directives. Plain clauses go to `prolog`.
[[nodiscard]] LoadedGrammar load_grammar(const std::filesystem::path& entry, GrammarProlog& prolog,
                                         const Limits& limits, Sources& sources,
                                         Diagnostics& diagnostics);

}  // namespace hpsgc
