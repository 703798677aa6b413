#pragma once

#include <optional>
#include <vector>

#include "ale/load/type_hierarchy.hpp"
#include "support/diagnostics.hpp"
#include "terms/term.hpp"

// Clauses that are sound syntax but no declaration, and were hardly meant as Prolog either.

namespace hpsgc {

/// What is wrong with a clause that is no declaration. It is an error if Prolog would refuse the
/// clause. `cut_off` is the declaration just before it, of which it may be the rest.
[[nodiscard]] std::optional<Diagnostic> slip_in(const Term& clause, std::optional<Span> cut_off,
                                                const Sources& sources);

/// Warns of each Prolog clause such as `word --> type`, whose arrow should have been an entry's.
void warn_of_short_arrows(const std::vector<Term>& prolog, const std::vector<Term>& signature,
                          const std::vector<HierarchyLine>& hierarchy, Diagnostics& diagnostics);

}  // namespace hpsgc
