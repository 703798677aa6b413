#pragma once

#include "control/restrictor.hpp"
#include "grammar/grammar.hpp"

namespace hpsgc {

/// For a grammar with an open world, whose rules have all their constraints in them.
[[nodiscard]] Restrictor derive_open_restrictor(const Grammar& grammar);

}  // namespace hpsgc
