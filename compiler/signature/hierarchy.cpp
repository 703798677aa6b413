#include "signature/hierarchy.hpp"

#include <algorithm>
#include <functional>
#include <utility>

namespace hpsgc {

std::vector<TypeId> members(const TypeSet& types) {
    std::vector<TypeId> found;
    for (auto bit = types.find_first(); bit != TypeSet::npos; bit = types.find_next(bit)) {
        found.push_back(static_cast<TypeId>(bit));
    }
    return found;
}

Hierarchy::Hierarchy(IdVector<TypeId, std::vector<TypeId>> parents)
    : parents_(std::move(parents)),
      children_(size()),
      above_(size(), TypeSet(size())),
      below_(size(), TypeSet(size())) {
    for (const TypeId type : types()) {
        // With the most specific parents first, an implied one is already in the set.
        std::vector<TypeId> declared = std::exchange(parents_[type], {});
        std::ranges::sort(declared, std::greater{});
        for (const TypeId parent : declared) {
            if (!above_[type].test(index(parent))) {
                above_[type] |= above_[parent];
                parents_[type].insert(parents_[type].begin(), parent);
                children_[parent].push_back(type);
            }
        }
        above_[type].set(index(type));
    }
    interacting_ = above_;
    for (std::size_t place = size(); place-- > 0;) {
        const auto type = static_cast<TypeId>(place);
        below_[type].set(place);
        for (const TypeId parent : parents_[type]) {
            below_[parent] |= below_[type];
            interacting_[parent] |= interacting_[type];
        }
    }
}

TypeSet Hierarchy::crossing(TypeId type) const {
    return interacting_[type] - above_[type] - below_[type];
}

std::vector<TypeId> Hierarchy::species(TypeId type) const {
    std::vector<TypeId> found = members(below_[type]);
    std::erase_if(found, [&](TypeId subtype) { return !is_species(subtype); });
    return found;
}

std::optional<TypeId> Hierarchy::meet(TypeId one, TypeId other) const {
    const auto [first, last] = std::minmax(one, other);
    if (subsumes(first, last)) {
        return last;
    }
    if (!interacting_[one].test(index(other))) {
        return std::nullopt;
    }
    return static_cast<TypeId>((below_[one] & below_[other]).find_first());
}

TypeId Hierarchy::join(TypeId one, TypeId other) const {
    return members(above_[one] & above_[other]).back();
}

}  // namespace hpsgc
