#include "signature/covering.hpp"

#include <algorithm>

#include "terms/write_term.hpp"

namespace hpsgc {

namespace {

bool are_alike(const Restriction& one, const Restriction& other) {
    const auto text = [](const Restriction& each) {
        return each.atom ? write_term(*each.atom) : "";
    };
    return one.value == other.value && one.members == other.members && text(one) == text(other);
}

}  // namespace

TypeSet deranged_types(const Signature& signature) {
    TypeSet deranged(signature.size());
    for (const TypeId type : signature.types()) {
        const auto& restrictions = signature[type].restrictions;
        const auto adds_nothing = [&](TypeId species) {
            return std::ranges::all_of(restrictions, [&](const Restriction& own) {
                return are_alike(own, *signature.restriction(species, own.feature));
            });
        };
        deranged[index(type)] =
            !restrictions.empty() && std::ranges::none_of(signature.species(type), adds_nothing);
    }
    return deranged;
}

}  // namespace hpsgc
