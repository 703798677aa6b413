#pragma once

#include <vector>

#include "terms/term.hpp"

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

}  // namespace hpsgc
