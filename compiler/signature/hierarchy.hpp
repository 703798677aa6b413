#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include <boost/dynamic_bitset.hpp>

#include "support/id_vector.hpp"

namespace hpsgc {

/// Every type has a higher id than its supertypes.
enum class TypeId : std::uint32_t { bot = 0 };

/// A bit for each type.
using TypeSet = boost::dynamic_bitset<>;

/// The types of the set, the most general first.
[[nodiscard]] std::vector<TypeId> members(const TypeSet& types);

/// The subsumption order on types. A general type subsumes, or is above, a specific one.
class Hierarchy {
public:
    /// Parents that others imply are dropped.
    explicit Hierarchy(IdVector<TypeId, std::vector<TypeId>> parents);

    [[nodiscard]] std::size_t size() const { return parents_.size(); }
    [[nodiscard]] auto types() const { return parents_.ids(); }
    [[nodiscard]] const std::vector<TypeId>& parents(TypeId type) const { return parents_[type]; }
    [[nodiscard]] const std::vector<TypeId>& children(TypeId type) const { return children_[type]; }
    /// The type and its supertypes.
    [[nodiscard]] const TypeSet& above(TypeId type) const { return above_[type]; }
    /// The type and its subtypes.
    [[nodiscard]] const TypeSet& below(TypeId type) const { return below_[type]; }
    /// The types that have a subtype in common with this one.
    [[nodiscard]] const TypeSet& interacting(TypeId type) const { return interacting_[type]; }
    /// The types that interact with this one, though they are neither above nor below it.
    [[nodiscard]] TypeSet crossing(TypeId type) const;

    [[nodiscard]] bool subsumes(TypeId general, TypeId specific) const {
        return below_[general].test(index(specific));
    }
    /// A species is a type without subtypes.
    [[nodiscard]] bool is_species(TypeId type) const { return children_[type].empty(); }
    [[nodiscard]] std::vector<TypeId> species(TypeId type) const;

    /// The most general common subtype.
    [[nodiscard]] std::optional<TypeId> meet(TypeId one, TypeId other) const;
    /// The most specific common supertype.
    [[nodiscard]] TypeId join(TypeId one, TypeId other) const;

private:
    IdVector<TypeId, std::vector<TypeId>> parents_;
    IdVector<TypeId, std::vector<TypeId>> children_;
    IdVector<TypeId, TypeSet> above_;
    IdVector<TypeId, TypeSet> below_;
    IdVector<TypeId, TypeSet> interacting_;
};

}  // namespace hpsgc
