#include "encode/layout.hpp"

#include <algorithm>
#include <utility>

namespace hpsgc {

namespace {

/// In an open world, the types that nodes are given, with those of the rules first. A level for
/// any other would only make the terms of its subtypes deeper.
std::vector<TypeId> types_worth_a_level(const Grammar& grammar) {
    const Signature& signature = grammar.signature;
    std::vector<TypeId> types;
    std::ranges::copy(signature.types(), std::back_inserter(types));
    if (!grammar.settings.is_open_world) {
        return types;
    }
    IdVector<TypeId, std::size_t> weights(signature.size());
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
    std::erase_if(types, [&](TypeId type) {
        const bool needs_level =
            type == TypeId::bot ||
            (signature.parents(type).front() == TypeId::bot && signature.crossing(type).none());
        return weights[type] == 0 && !signature.is_species(type) && !needs_level;
    });
    std::ranges::stable_sort(types, std::greater{}, [&](TypeId type) { return weights[type]; });
    return types;
}

/// Types that introduce features come first: their places then exist only where they are needed.
TypeSet choose_plain_types(const Grammar& grammar) {
    const Signature& signature = grammar.signature;
    TypeSet plain(signature.size());
    const auto offer = [&](TypeId type) {
        plain[index(type)] = !signature.crossing(type).intersects(plain);
    };
    for (const FeatureId feature : signature.features()) {
        offer(signature[feature].introducer);
    }
    for (const TypeId type : types_worth_a_level(grammar)) {
        offer(type);
    }
    return plain;
}

/// The top types that are linked to this one by common subtypes.
std::vector<TypeId> linked_tops(TypeId top, const Signature& signature) {
    std::vector<TypeId> linked{top};
    for (std::size_t next = 0; next < linked.size(); ++next) {
        for (const TypeId other : members(signature.crossing(linked[next]))) {
            if (signature.parents(other).front() == TypeId::bot &&
                std::ranges::find(linked, other) == linked.end()) {
                linked.push_back(other);
            }
        }
    }
    return linked;
}

}  // namespace

Layout::Layout(const Grammar& grammar)
    : anchors_(grammar.signature.size()),
      plain_subtypes_(grammar.signature.size()),
      flags_(grammar.signature.size()) {
    const Signature& signature = grammar.signature;
    add_levels(grammar);
    for (const FeatureId feature : signature.features()) {
        levels_[anchors_[signature[feature].introducer]].features.push_back(feature);
    }
    find_plain_subtypes(signature);
    if (!grammar.settings.is_open_world) {
        assign_flags(grammar);
    }
}

void Layout::add_levels(const Grammar& grammar) {
    const Signature& signature = grammar.signature;
    IdVector<TypeId, std::optional<LevelId>> outer(signature.size());
    for (const TypeId top : signature.children(TypeId::bot)) {
        if (!outer[top] && signature.crossing(top).any()) {
            const LevelId shared =
                levels_.add({signature[top].name + " etc", TypeId::bot, {}, true});
            for (const TypeId linked : linked_tops(top, signature)) {
                outer[linked] = shared;
            }
        }
    }
    const TypeSet plain = choose_plain_types(grammar);
    for (const TypeId type : signature.types()) {
        if (type == TypeId::bot) {
            continue;
        }
        // The parents' anchors are nested, and the innermost was added last.
        for (const TypeId parent : signature.parents(type)) {
            if (parent != TypeId::bot) {
                outer[type] = std::max(outer[type], std::optional(anchors_[parent]));
            }
        }
        anchors_[type] = plain.test(index(type))
                             ? levels_.add({signature[type].name, type, outer[type],
                                            !signature.is_species(type)})
                             : *outer[type];
    }
}

void Layout::find_plain_subtypes(const Signature& signature) {
    constexpr std::size_t most = 4;
    for (const TypeId type : signature.types()) {
        if (is_plain(type)) {
            continue;
        }
        std::vector<TypeId>& highest = plain_subtypes_[type];
        TypeSet rest = signature.below(type);
        for (auto place = rest.find_first(); place != TypeSet::npos && highest.size() <= most;
             place = rest.find_next(place)) {
            if (const auto subtype = static_cast<TypeId>(place); is_plain(subtype)) {
                highest.push_back(subtype);
                rest -= signature.below(subtype);
            }
        }
        if (highest.size() > most) {
            highest.clear();
        }
    }
}

/// Types that no node can have at once share a flag.
void Layout::assign_flags(const Grammar& grammar) {
    const Signature& signature = grammar.signature;
    TypeSet flagged(signature.size());
    for (const Constraint& constraint : grammar.constraints) {
        const TypeId type = constraint.type;
        if (flagged.test(index(type))) {
            continue;
        }
        std::size_t& count = levels_[outermost(type)].flag_count;
        std::vector<bool> is_taken(count + 2);
        for (const TypeId other : members(signature.interacting(type) & flagged)) {
            is_taken[flags_[other]] = true;
        }
        flags_[type] = 1;
        while (is_taken[flags_[type]]) {
            ++flags_[type];
        }
        count = std::max(count, flags_[type]);
        flagged.set(index(type));
    }
}

LevelId Layout::outermost(TypeId type) const {
    LevelId level = anchors_[type];
    while (levels_[level].outer) {
        level = *levels_[level].outer;
    }
    return level;
}

Term Layout::term(const Level& level, const Filling& filling, std::optional<Term> subtype) const {
    std::vector<Term> places;
    const auto add = [&](std::optional<Term> given) {
        places.push_back(given ? std::move(*given) : filling.variables.fresh("_"));
    };
    if (!level.outer) {
        add(filling.identity);
    }
    if (level.flag_count > 0) {
        add({});
    }
    if (level.has_subtypes) {
        add(std::move(subtype));
    }
    for (const FeatureId feature : level.features) {
        add(filling.value ? filling.value(feature) : std::nullopt);
    }
    return compound(level.name, std::move(places));
}

Term Layout::term_within(TypeId type, TypeId supertype, VariableSupply& variables) const {
    std::optional<Term> inner;
    for (LevelId level = anchors_[type]; level != anchors_[supertype];
         level = *levels_[level].outer) {
        inner = term(levels_[level], {variables}, std::move(inner));
    }
    return std::move(*inner);
}

Term Layout::term(TypeId type, const Filling& filling) const {
    std::optional<Term> inner = filling.subtype;
    for (std::optional<LevelId> level = anchors_[type]; level; level = levels_[*level].outer) {
        inner = term(levels_[*level], filling, std::move(inner));
    }
    return std::move(*inner);
}

}  // namespace hpsgc
