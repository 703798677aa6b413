#pragma once

#include <vector>

#include "ale/load/type_hierarchy.hpp"
#include "signature/type_declarations.hpp"
#include "support/diagnostics.hpp"

namespace hpsgc {

/// Gathers ALE's `sub`, `intro` and `ext` clauses and the lines of TRALE's `type_hierarchy`.
[[nodiscard]] TypeDeclarations gather_type_declarations(const std::vector<Term>& clauses,
                                                        const std::vector<HierarchyLine>& lines,
                                                        Diagnostics& diagnostics);

}  // namespace hpsgc
