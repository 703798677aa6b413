#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <vector>

#include "control/backbone.hpp"
#include "control/concatenation.hpp"

namespace hpsgc {

/// What a packed edge keeps of a node.
///
/// Any choice is safe: the chart notices when a rule meets a part that was cut, and then leaves the
/// verdict to the whole structures. A good one cuts all that tells derivations apart, and nothing
/// that a rule looks at.
struct Restrictor {
    enum class Kind : std::uint8_t {
        /// The node with its values, but for those in `values`.
        keep,
        /// Nothing.
        cut,
        /// Nothing, once the list is complete. Such a list is only ever appended to others.
        collected,
        /// Its type, and only what `values` says.
        type,
    };

    Kind kind = Kind::keep;
    std::map<FeatureId, Restrictor> values = {};
    /// If there are any, this is only for the value of a node that may have one of these types. For
    /// other nodes there is the one restrictor in `otherwise`.
    std::set<TypeId> bearers = {};
    std::vector<Restrictor> otherwise = {};
};

/// For a grammar with rules, or for a theory with this backbone.
[[nodiscard]] Restrictor derive_restrictor(const Theory& theory, const Backbone* backbone,
                                           const Concatenations& concatenations);

/// What an implication that waits needs of its node. Nothing if it may need all.
[[nodiscard]] std::optional<Restrictor> restrictor_for(const Goal& implication);

}  // namespace hpsgc
