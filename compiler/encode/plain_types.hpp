#pragma once

#include "grammar/grammar.hpp"

namespace hpsgc {

/// Which types get a level in the terms. See layout.hpp.
struct TypeRoles {
    /// Any two of these are nested or disjoint.
    TypeSet plain;
    /// Types right below `bot` that nearly every node has and hardly any is given, such as `avm`.
    /// A level for one would only wrap all terms.
    TypeSet broad;
    /// The highest of those that are not broad.
    TypeSet tops;
};

[[nodiscard]] TypeRoles choose_roles(const Grammar& grammar);

}  // namespace hpsgc
