#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "grammar/grammar.hpp"

namespace hpsgc {

/// Götz and Meurers, section 4.1: what a proof has to do at a node of the type.
enum class TypeClass : std::uint8_t {
    /// Nothing, neither here nor below.
    simple,
    /// Look at the hiding features.
    hiding,
    /// Resolve the node to a species and check that.
    constrained,
};

using TypeClasses = IdVector<TypeId, TypeClass>;

/// Beyond the paper, a type is constrained too if its species do not cover it, or a subtype.
[[nodiscard]] TypeClasses classify_types(const Grammar& grammar);

[[nodiscard]] std::vector<FeatureId> hiding_features(TypeId type, const Signature& signature,
                                                     const TypeClasses& classes);

/// Whether the type is hiding, and has the same hiding features as all its hiding subtypes.
[[nodiscard]] bool hides_uniformly(TypeId type, const Signature& signature,
                                   const TypeClasses& classes);

[[nodiscard]] std::string_view name_of(TypeClass type_class);

}  // namespace hpsgc
