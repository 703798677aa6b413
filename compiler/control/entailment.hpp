#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "analyse/unfolding.hpp"

namespace hpsgc {

/// What is known at compile time of the condition of a wait, in a closed world.
struct Entailment {
    enum class Truth : std::uint8_t { holds, fails, open };
    /// The condition depends on whether the node has the type.
    struct Question {
        NodeId node{};
        TypeId type{};
    };

    Truth truth = Truth::open;
    std::optional<Question> question = {};
};

/// Adds values to the graph that nothing has mentioned yet, but no information.
[[nodiscard]] Entailment entailment_of(const Goal& condition, Unfolding::Use use, Unfolding& known,
                                       const Signature& signature);

}  // namespace hpsgc
