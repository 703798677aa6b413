#pragma once

#include "grammar/grammar.hpp"
#include "tdl/config.hpp"
#include "tdl/expansion.hpp"

namespace hpsgc::tdl {

/// Adds the entries, the rules and the lexical rules. Any other instance becomes a function without
/// arguments, so that a description can name it.
void add_instances(const Definitions& definitions, const Config& config, Expansions& types,
                   Grammar& grammar, Diagnostics& diagnostics);

}  // namespace hpsgc::tdl
