#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "grammar/description.hpp"

namespace hpsgc {

/// The description with its disjunctions multiplied out, in the order in which Prolog would try
/// them. Those in the arguments of functions stay. Nothing if there would be more than `most`.
[[nodiscard]] std::optional<std::vector<Description>> alternatives(const Description& description,
                                                                   std::size_t most);

/// In a closed world, a node of the `general` type that lacks the `excluded` one has just one of
/// these.
[[nodiscard]] std::vector<TypeId> complement(TypeId general, TypeId excluded,
                                             const Signature& signature);

/// How many disjuncts are written in the description: its alternatives, if none multiply.
[[nodiscard]] std::size_t disjunct_count(const Description& description);

}  // namespace hpsgc
