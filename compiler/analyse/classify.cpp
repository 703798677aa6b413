#include "analyse/classify.hpp"

#include <algorithm>

#include "signature/covering.hpp"

namespace hpsgc {

namespace {

TypeSet constrained_types(const Grammar& grammar) {
    const Signature& signature = grammar.signature;
    TypeSet constrained(signature.size());
    for (const Constraint& constraint : grammar.constraints) {
        if (!constraint.is_covering) {
            constrained |= signature.interacting(constraint.type);
        }
    }
    for (const TypeId deranged : members(deranged_types(signature))) {
        constrained |= signature.above(deranged);
    }
    return constrained;
}

}  // namespace

TypeClasses classify_types(const Grammar& grammar) {
    const Signature& signature = grammar.signature;
    IdVector<TypeId, std::vector<TypeId>> bearers(signature.size());
    for (const TypeId type : signature.types()) {
        for (const Restriction& restriction : signature[type].restrictions) {
            bearers[restriction.value].push_back(type);
        }
    }
    TypeClasses classes(signature.size(), TypeClass::simple);
    std::vector<TypeId> pending = members(constrained_types(grammar));
    for (const TypeId type : pending) {
        classes[type] = TypeClass::constrained;
    }
    const auto hide = [&](const std::vector<TypeId>& types) {
        for (const TypeId type : types) {
            if (classes[type] == TypeClass::simple) {
                classes[type] = TypeClass::hiding;
                pending.push_back(type);
            }
        }
    };
    while (!pending.empty()) {
        const TypeId type = pending.back();
        pending.pop_back();
        hide(bearers[type]);
        hide(signature.parents(type));
    }
    return classes;
}

std::vector<FeatureId> hiding_features(TypeId type, const Signature& signature,
                                       const TypeClasses& classes) {
    std::vector<FeatureId> features;
    for (const Restriction& restriction : signature[type].restrictions) {
        if (classes[restriction.value] != TypeClass::simple) {
            features.push_back(restriction.feature);
        }
    }
    return features;
}

bool hides_uniformly(TypeId type, const Signature& signature, const TypeClasses& classes) {
    if (classes[type] != TypeClass::hiding) {
        return false;
    }
    const std::vector<FeatureId> own = hiding_features(type, signature, classes);
    return std::ranges::all_of(members(signature.below(type)), [&](TypeId subtype) {
        return classes[subtype] != TypeClass::hiding ||
               hiding_features(subtype, signature, classes) == own;
    });
}

std::string_view name_of(TypeClass type_class) {
    switch (type_class) {
        case TypeClass::constrained:
            return "constrained";
        case TypeClass::hiding:
            return "hiding";
        default:
            return "simple";
    }
}

}  // namespace hpsgc
