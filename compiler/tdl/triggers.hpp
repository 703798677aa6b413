#pragma once

#include "grammar/grammar.hpp"
#include "tdl/config.hpp"
#include "tdl/expansion.hpp"
#include "tdl/files.hpp"

namespace hpsgc::tdl {

/// Each rule in the file `generation-trigger-rules` becomes a relation that holds of its structure,
/// and the setting `triggers` names these. Parsing needs none of them, so a fault is only a
/// warning.
void add_triggers(const Definitions& definitions, const Config& config, const Files& files,
                  Expansions& types, Grammar& grammar);

/// The files `generation-ignore-signs`, `-lexemes` and `-rules` list entries and rules. Each name
/// becomes a setting `ungenerated`. Here too a fault is only a warning.
void add_ungenerated(const Config& config, const Files& files, Grammar& grammar);

}  // namespace hpsgc::tdl
