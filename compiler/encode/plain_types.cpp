#include "encode/plain_types.hpp"

#include <algorithm>
#include <functional>
#include <vector>

namespace hpsgc {

namespace {

/// How often nodes are given each type.
using Weights = IdVector<TypeId, std::size_t>;

/// Only an open world has expanded rules to tell by. Elsewhere all types weigh the same.
Weights weigh_types(const Grammar& grammar) {
    Weights weights(grammar.signature.size(), grammar.settings.is_open_world ? 0 : 1);
    if (!grammar.settings.is_open_world) {
        return weights;
    }
    const auto weigh = [&](const Description& whole, std::size_t weight) {
        for_each_part(whole, [&](const Description& part) {
            weights[part.type] += part.kind == Description::Kind::type ? weight : 0;
        });
    };
    constexpr std::size_t in_rule = 10;
    for (const Rule& rule : grammar.rules) {
        weigh(rule.mother, in_rule);
        for (const RuleItem& item : rule.body) {
            weigh(item.description, in_rule);
        }
    }
    for (const Constraint& constraint : grammar.constraints) {
        weigh(constraint.description, 1);
    }
    return weights;
}

TypeSet broad_types(const Grammar& grammar, const Weights& weights) {
    constexpr std::size_t rarity = 20;
    const Signature& signature = grammar.signature;
    TypeSet broad(signature.size());
    for (const TypeId type : signature.children(TypeId::bot)) {
        std::size_t below = 0;
        for (const TypeId subtype : members(signature.below(type))) {
            below += weights[subtype];
        }
        broad[index(type)] = grammar.settings.is_open_world &&
                             signature[type].restrictions.empty() && rarity * weights[type] < below;
    }
    return broad;
}

TypeSet top_types(const Signature& signature, const TypeSet& broad) {
    TypeSet tops(signature.size());
    for (const TypeId type : signature.types()) {
        tops[index(type)] = type != TypeId::bot && !broad.test(index(type)) &&
                            std::ranges::all_of(signature.parents(type), [&](TypeId parent) {
                                return parent == TypeId::bot || broad.test(index(parent));
                            });
    }
    return tops;
}

}  // namespace

TypeRoles choose_roles(const Grammar& grammar) {
    const Signature& signature = grammar.signature;
    const Weights weights = weigh_types(grammar);
    TypeRoles roles{TypeSet(signature.size()), broad_types(grammar, weights), {}};
    roles.tops = top_types(signature, roles.broad);
    const auto offer = [&](TypeId type) {
        roles.plain[index(type)] =
            !roles.broad.test(index(type)) && !signature.crossing(type).intersects(roles.plain);
    };
    // These come first: the places of features then exist only where they are needed.
    TypeSet without_level(signature.size());
    for (const FeatureId feature : signature.features()) {
        const TypeId introducer = signature[feature].introducer;
        offer(introducer);
        without_level[index(introducer)] = !roles.plain.test(index(introducer));
    }
    std::vector<TypeId> types;
    std::ranges::copy(signature.types(), std::back_inserter(types));
    std::ranges::stable_sort(types, std::greater{}, [&](TypeId type) { return weights[type]; });
    for (const TypeId type : types) {
        // A level for any other would only make the terms of its subtypes deeper.
        if (weights[type] > 0 || signature.is_species(type) ||
            signature.below(type).intersects(without_level) ||
            (roles.tops.test(index(type)) && !signature.crossing(type).intersects(roles.tops))) {
            offer(type);
        }
    }
    return roles;
}

}  // namespace hpsgc
