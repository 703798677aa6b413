#pragma once

#include <optional>
#include <string>

#include "control/call_graph.hpp"

namespace hpsgc {

/// Why the compiler does without something.
struct Obstacle {
    Origin origin;
    /// Goes on from the name of the declaration, as in "runs a cut".
    std::string text;
};

/// A rule or constraint that may fail on a node and yet succeed on a more specific one, so that
/// its goals have to run just when their writer meant them to.
[[nodiscard]] std::optional<Obstacle> find_impurity(const Grammar& grammar, const CallGraph& calls);

/// As above, and also whatever takes the members of a set or the captures of a condition as final.
[[nodiscard]] std::optional<Obstacle> find_reliance_on_detail(const Grammar& grammar,
                                                              const CallGraph& calls);

}  // namespace hpsgc
