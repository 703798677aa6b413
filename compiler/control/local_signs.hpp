#pragma once

#include <vector>

#include "control/branch.hpp"

namespace hpsgc {

/// A value of a clause's node, which the clause may or may not mention.
struct Place {
    Path path;
    TypeId type{};
    /// Whether not every sign has the path's first feature, as with those for daughters.
    bool is_special = false;
    bool is_in_list = false;
};

/// Tells signs from other nodes by the features that they have.
class Signs {
public:
    /// A sign is whatever has one of the features.
    Signs(const Theory& theory, const std::vector<FeatureId>& features);

    [[nodiscard]] bool contains(TypeId type) const { return types_.test(index(type)); }
    [[nodiscard]] bool is_constrained(TypeId type) const {
        return theory_.clauses.classes[type] == TypeClass::constrained;
    }
    [[nodiscard]] std::vector<TypeId> species() const;
    /// Whether some sign of the type has a special feature that leads to another sign.
    [[nodiscard]] bool may_have_daughters(TypeId type) const;
    /// The values of the branch's node, short of the parts of other signs. Each node comes once,
    /// by a special feature if it can, and else by its shortest path.
    [[nodiscard]] std::vector<Place> places_in(const Branch& branch) const;

private:
    [[nodiscard]] bool is_special(FeatureId feature) const;

    const Theory& theory_;
    TypeSet types_;
    std::vector<TypeId> introducers_;
    /// The signs, and the types with a path to one.
    TypeSet holders_;
};

}  // namespace hpsgc
