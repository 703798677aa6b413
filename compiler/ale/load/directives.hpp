#pragma once

#include "grammar/settings.hpp"
#include "support/diagnostics.hpp"
#include "terms/term.hpp"

// The directives of ALE and TRALE, as opposed to Prolog's.

namespace hpsgc {

/// Carries out a directive that sets a flag. False if it is no such directive.
[[nodiscard]] bool apply_setting(const Term& directive, Settings& settings,
                                 Diagnostics& diagnostics);

/// Whether the directive only steers windows, tools or loading that hpsgc has no use for.
[[nodiscard]] bool is_idle_directive(const Term& directive);

}  // namespace hpsgc
