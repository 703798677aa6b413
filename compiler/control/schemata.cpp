#include "control/schemata.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace hpsgc {

namespace {

bool starts_with(const Path& path, const Path& start) {
    return path.size() >= start.size() && std::equal(start.begin(), start.end(), path.begin());
}

/// Whether checking a node of the type may lead to checking another such, as with `append`.
bool recurses(TypeId type, const Theory& theory) {
    std::set<TypeId> reached;
    std::vector<TypeId> pending{type};
    while (!pending.empty()) {
        const auto all = theory.signature.species(pending.back());
        pending.pop_back();
        for (const TypeId species : all) {
            for (const TypeClause& clause : theory.clauses.definitions[species].clauses) {
                for (const Check& check : clause.checks) {
                    if (check.type != TypeId::bot &&
                        theory.clauses.classes[check.type] == TypeClass::constrained &&
                        !theory.signature.restriction(check.type,
                                                      theory.grammar.phon_path->front()) &&
                        reached.insert(check.type).second) {
                        pending.push_back(check.type);
                    }
                }
            }
        }
    }
    return std::ranges::any_of(
        reached, [&](TypeId each) { return theory.signature.meet(each, type).has_value(); });
}

SignClause with_checks(SignClause sign, const Constituents& constituents,
                       const std::map<Path, TypeId>& types, const Signs& signs,
                       const Theory& theory) {
    const Branch written = Branch::as_written(theory, *sign.clause, types);
    std::vector<Path> taken;
    for (const Constituent& each : constituents) {
        if (each.kind != Constituent::Kind::word) {
            taken.push_back(each.path);
        }
    }
    const NodeId root = written.arguments().front();
    const auto is_daughter = [&](const Path& path) {
        return std::ranges::any_of(taken, [&](const Path& other) {
            return piece_at(written.graph(), root, path, {}) ==
                   piece_at(written.graph(), root, other, {});
        });
    };
    std::vector<Path> checked;
    for (const Place& place : signs.places_in(written)) {
        const auto is_above = [&](const Path& other) { return starts_with(place.path, other); };
        if (place.type == TypeId::bot || !signs.is_constrained(place.type) ||
            is_daughter(place.path) || std::ranges::any_of(checked, is_above)) {
            continue;
        }
        const bool is_own = place.is_special && !place.is_in_list;
        if (!signs.contains(place.type)) {
            const bool is_finite = is_own && !constituents.empty() && !recurses(place.type, theory);
            (is_finite ? sign.own : sign.checked).push_back(place.path);
            checked.push_back(place.path);
        } else if (is_own && !signs.may_have_daughters(place.type)) {
            sign.own.push_back(place.path);
        }
    }
    return sign;
}

std::optional<std::string> first_word_of(const Branch& branch, const Path& measure,
                                         const Theory& theory) {
    Path path = measure;
    path.push_back(theory.lists->head);
    const Piece word = piece_at(branch.graph(), branch.arguments().front(), path, {});
    if (!word.rest.empty()) {
        return std::nullopt;
    }
    const FeatureGraph::Node& node = branch.graph()[word.node];
    for (const Term* term : node.atoms) {
        if (term->is_atom()) {
            return term->name;
        }
    }
    const bool is_named =
        theory.signature.is_species(node.type) && !theory.signature.is_internal(node.type);
    return is_named ? std::optional(theory.signature[node.type].name) : std::nullopt;
}

void add_leaf(const SignClause& sign, const std::vector<DividedBranch>& branches,
              const Signs& signs, const Theory& theory, Backbone& backbone) {
    Leaf leaf{with_checks(sign, {}, {}, signs, theory)};
    if (branches.size() == 1 && backbone.domains.empty()) {
        leaf.is_empty = branches.front().division.constituents.empty();
        leaf.first_word = first_word_of(branches.front().branch, backbone.measure, theory);
    }
    backbone.leaves.push_back(std::move(leaf));
}

std::map<Path, TypeId> types_on(const std::set<Path>& paths, const Branch& branch) {
    std::map<Path, TypeId> types;
    for (const Path& path : paths) {
        const Piece value = piece_at(branch.graph(), branch.arguments().front(), path, {});
        if (value.rest.empty()) {
            types.emplace(path, branch.graph()[value.node].type);
        }
    }
    return types;
}

void keep_common(std::map<Path, TypeId>& types, const std::map<Path, TypeId>& others,
                 const Signature& signature) {
    std::erase_if(types, [&](const auto& each) { return !others.contains(each.first); });
    for (auto& [path, type] : types) {
        type = signature.join(type, others.at(path));
    }
}

bool exclude_each_other(const Schema& one, const Schema& other, const Signature& signature) {
    return std::ranges::any_of(one.types, [&](const auto& each) {
        const auto found = other.types.find(each.first);
        return found != other.types.end() && !signature.meet(each.second, found->second);
    });
}

}  // namespace

void add_clause(const SignClause& sign, const std::vector<DividedBranch>& branches,
                const Signs& signs, const Theory& theory, Backbone& backbone) {
    std::set<Path> ways_down;
    for (const auto& [branch, division] : branches) {
        for (const Constituent& each : division.constituents) {
            for (auto end = each.path.begin(); end != each.path.end(); ++end) {
                ways_down.emplace(each.path.begin(), end + 1);
            }
        }
    }
    if (ways_down.empty()) {
        add_leaf(sign, branches, signs, theory, backbone);
        return;
    }
    std::vector<Schema> schemata;
    for (const auto& [branch, division] : branches) {
        Constituents constituents = division.constituents;
        if (backbone.order != Order::sequence) {
            std::erase(constituents, Constituent{Constituent::Kind::word});
            std::ranges::sort(constituents);
        }
        const auto known = std::ranges::find(schemata, constituents, &Schema::constituents);
        if (known == schemata.end()) {
            schemata.push_back({sign, std::move(constituents), types_on(ways_down, branch)});
        } else {
            keep_common(known->types, types_on(ways_down, branch), theory.signature);
        }
    }
    for (auto schema = schemata.begin(); schema != schemata.end(); ++schema) {
        for (auto other = schemata.begin(); other != schemata.end(); ++other) {
            if (other != schema && !exclude_each_other(*schema, *other, theory.signature)) {
                schema->has_rivals = true;
                if (other < schema) {
                    schema->earlier.push_back(other->constituents);
                }
            }
        }
        schema->sign = with_checks(sign, schema->constituents, schema->types, signs, theory);
    }
    std::ranges::move(schemata, std::back_inserter(backbone.schemata));
}

}  // namespace hpsgc
