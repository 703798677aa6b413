#include "encode/layout.hpp"

#include <algorithm>
#include <utility>

namespace hpsgc {

namespace {

/// The top types that are linked to this one by common subtypes.
std::vector<TypeId> linked_tops(TypeId top, const TypeSet& tops, const Signature& signature) {
    std::vector<TypeId> linked{top};
    for (std::size_t next = 0; next < linked.size(); ++next) {
        for (const TypeId other : members(signature.crossing(linked[next]) & tops)) {
            if (std::ranges::find(linked, other) == linked.end()) {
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
    const TypeRoles roles = choose_roles(grammar);
    broad_ = roles.broad;
    add_levels(signature, roles);
    for (const FeatureId feature : signature.features()) {
        levels_[anchors_[signature[feature].introducer]].features.push_back(feature);
    }
    find_plain_subtypes(signature);
    if (!grammar.settings.is_open_world) {
        assign_flags(grammar);
    }
}

void Layout::add_levels(const Signature& signature, const TypeRoles& roles) {
    IdVector<TypeId, std::optional<LevelId>> outer(signature.size());
    for (const TypeId top : members(roles.tops)) {
        if (!outer[top] && signature.crossing(top).intersects(roles.tops)) {
            const LevelId shared =
                levels_.add({signature[top].name + " etc", TypeId::bot, {}, true});
            for (const TypeId linked : linked_tops(top, roles.tops, signature)) {
                outer[linked] = shared;
            }
        }
    }
    for (const TypeId type : signature.types()) {
        if (!has_anchor(type)) {
            continue;
        }
        // The parents' anchors are nested, and the innermost was added last.
        for (const TypeId parent : signature.parents(type)) {
            if (has_anchor(parent)) {
                outer[type] = std::max(outer[type], std::optional(anchors_[parent]));
            }
        }
        anchors_[type] = roles.plain.test(index(type))
                             ? levels_.add({signature[type].name, type, outer[type],
                                            !signature.is_species(type)})
                             : *outer[type];
    }
}

void Layout::find_plain_subtypes(const Signature& signature) {
    constexpr std::size_t most = 4;
    for (const TypeId type : signature.types()) {
        if (is_plain(type) || !has_anchor(type)) {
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
    if (!has_anchor(type)) {
        return inner ? std::move(*inner) : filling.variables.fresh("_");
    }
    for (std::optional<LevelId> level = anchors_[type]; level; level = levels_[*level].outer) {
        inner = term(levels_[*level], filling, std::move(inner));
    }
    return std::move(*inner);
}

}  // namespace hpsgc
