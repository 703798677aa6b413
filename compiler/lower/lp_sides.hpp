#pragma once

#include <cstddef>
#include <vector>

#include "grammar/grammar.hpp"

namespace hpsgc {

/// Whether all that `specific` describes, `general` does. When in doubt, no.
[[nodiscard]] bool subsumes(const Description& general, const Description& specific,
                            const Signature& signature);

/// Whether the two sides of the statement have a variable in common.
[[nodiscard]] bool relates_its_sides(const LpStatement& statement);

/// The different descriptions that LP statements order.
class LpSides {
public:
    explicit LpSides(const Signature& signature) : signature_(signature) {}

    /// The number of the side that means the same, which is added if it is new.
    std::size_t place_of(const Description& side);
    [[nodiscard]] const std::vector<Description>& all() const { return sides_; }

private:
    const Signature& signature_;
    std::vector<Description> sides_;
};

}  // namespace hpsgc
