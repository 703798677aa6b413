#pragma once

#include "ale/expand/descriptions.hpp"
#include "grammar/grammar.hpp"

namespace hpsgc {

/// Reads a declaration about control, about display, or about where the words are.
void read_preference(const Term& declaration, const DescriptionReader& reader, Grammar& grammar);

}  // namespace hpsgc
