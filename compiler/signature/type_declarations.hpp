#pragma once

#include <vector>

#include "read/term.hpp"
#include "read/type_hierarchy.hpp"
#include "support/diagnostics.hpp"

namespace hpsgc {

/// What a signature says, whichever notation it is in. Names are atoms that know their place.
struct TypeDeclarations {
    struct Subtype {
        Term parent;
        Term child;
    };
    struct Appropriateness {
        Term type;
        Term feature;
        /// A type, `a_ Term` or `set_of(Type)`.
        Term value;
    };

    std::vector<Subtype> subtypes;
    std::vector<Appropriateness> features;
    /// Types that are declared, though perhaps with neither subtypes nor features.
    std::vector<Term> types;
    std::vector<Term> extensional;
};

/// Gathers ALE's `sub`, `intro` and `ext` clauses and the lines of TRALE's `type_hierarchy`.
[[nodiscard]] TypeDeclarations gather_type_declarations(const std::vector<Term>& clauses,
                                                        const std::vector<HierarchyLine>& lines,
                                                        Diagnostics& diagnostics);

}  // namespace hpsgc
