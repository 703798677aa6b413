#include "control/concatenation.hpp"

#include <algorithm>
#include <optional>

#include "control/yield.hpp"

namespace hpsgc {

namespace {

using Triple = std::array<NodeId, 3>;

/// One clause of a candidate: its own three lists, and those that it passes on, if any.
struct Case {
    FeatureGraph graph;
    Triple lists;
    std::optional<Triple> passed;
};

/// Whether the case says just what the textbook's clause does.
bool is_textbook(const Case& given, const Theory& theory) {
    const ListNames& names = *theory.lists;
    FeatureGraph model(theory.signature);
    const NodeId front = model.add_node(names.list);
    const NodeId back = model.add_node(names.list);
    const NodeId whole = model.add_node(names.list);
    std::vector<NodeId> nodes{front, back, whole};
    std::vector<NodeId> others(given.lists.begin(), given.lists.end());
    if (given.passed) {
        model.unify(model.value(front, names.head), model.value(whole, names.head));
        nodes.insert(nodes.end(),
                     {model.value(front, names.tail), back, model.value(whole, names.tail)});
        others.insert(others.end(), given.passed->begin(), given.passed->end());
    } else {
        model.raise(front, names.empty);
        model.unify(back, whole);
    }
    std::vector<std::pair<NodeId, NodeId>> forth;
    std::vector<std::pair<NodeId, NodeId>> back_again;
    for (std::size_t place = 0; place < nodes.size(); ++place) {
        forth.emplace_back(nodes[place], others[place]);
        back_again.emplace_back(others[place], nodes[place]);
    }
    return model.subsumes(given.graph, forth) && given.graph.subsumes(model, back_again);
}

/// The order of the three lists in which the cases are those of `append`.
std::optional<std::array<std::size_t, 3>> roles_in(const std::vector<Case>& cases,
                                                   const Theory& theory) {
    if (cases.size() != 2 || cases[0].passed.has_value() == cases[1].passed.has_value()) {
        return std::nullopt;
    }
    std::array<std::size_t, 3> roles{0, 1, 2};
    const auto sorted = [&](const Triple& all) {
        return Triple{all[roles[0]], all[roles[1]], all[roles[2]]};
    };
    do {
        if (std::ranges::all_of(cases, [&](Case each) {
                each.lists = sorted(each.lists);
                each.passed = each.passed ? std::optional(sorted(*each.passed)) : std::nullopt;
                return is_textbook(each, theory);
            })) {
            return roles;
        }
    } while (std::ranges::next_permutation(roles).found);
    return std::nullopt;
}

std::vector<Case> cases_of(const std::string& relation, const Theory& theory) {
    const auto triple = [](const std::vector<NodeId>& all) {
        return Triple{all[0], all[1], all[2]};
    };
    std::vector<Case> cases;
    for (const RelationClause* clause : theory.calls.clauses(relation)) {
        const auto branches =
            Branch(theory, *clause, {0, 1, 2}).split_until([](const Branch& branch) {
                return !branch.has_choice();
            });
        if (!branches) {
            return {};
        }
        for (const Branch& branch : *branches) {
            const auto& calls = branch.calls();
            if (calls.size() > 1 || (calls.size() == 1 && (calls[0].relation != clause->name ||
                                                           calls[0].arguments.size() != 3))) {
                return {};
            }
            cases.push_back(
                {branch.graph(), triple(branch.arguments()),
                 calls.empty() ? std::nullopt : std::optional(triple(calls[0].arguments))});
        }
    }
    return cases;
}

std::vector<Case> cases_of(TypeId type, const std::array<FeatureId, 3>& features,
                           const Theory& theory) {
    std::vector<Case> cases;
    for (const TypeId species : theory.signature.species(type)) {
        for (const TypeClause& clause : theory.clauses.definitions[species].clauses) {
            const Branch branch(theory, clause);
            Case own{branch.graph(), {}, {}};
            const auto lists_of = [&](NodeId node) {
                return Triple{own.graph.value(node, features[0]),
                              own.graph.value(node, features[1]),
                              own.graph.value(node, features[2])};
            };
            own.lists = lists_of(branch.arguments().front());
            for (const Check& check : clause.checks) {
                const Piece value = piece_at(own.graph, branch.arguments().front(), check.path, {});
                if (check.type == type && value.rest.empty() && !own.passed) {
                    own.passed = lists_of(value.node);
                } else if (std::ranges::find(features, check.path.front()) == features.end() &&
                           theory.clauses.classes[check.type] == TypeClass::constrained) {
                    return {};
                }
            }
            if (!branch.calls().empty() || !clause.deferred.empty() || branch.has_open_goals()) {
                return {};
            }
            cases.push_back(std::move(own));
        }
    }
    return cases;
}

/// Inequations and negations leave no trace in a graph.
bool has_only_structure(const std::string& relation, const CallGraph& calls) {
    bool is_plain = true;
    calls.visit(
        {relation}, [](const Goal& /*seen by the branches*/) {},
        [&](const Description& part) {
            is_plain &= part.kind != Description::Kind::inequation &&
                        part.kind != Description::Kind::negation;
        });
    return is_plain;
}

}  // namespace

Concatenations find_concatenations(const Theory& theory) {
    Concatenations found;
    if (!theory.lists) {
        return found;
    }
    for (const std::string& relation : theory.calls.recursive_relations()) {
        if (relation.ends_with("/3") && has_only_structure(relation, theory.calls)) {
            if (const auto roles = roles_in(cases_of(relation, theory), theory)) {
                found.relations.emplace(relation, *roles);
            }
        }
    }
    const Signature& signature = theory.signature;
    for (const TypeId type : signature.types()) {
        std::vector<FeatureId> lists;
        for (const Restriction& each : signature[type].restrictions) {
            if (each.value == theory.lists->list && signature[each.feature].introducer == type) {
                lists.push_back(each.feature);
            }
        }
        if (lists.size() < 3 || theory.grammar.has_chart() ||
            theory.clauses.classes[type] != TypeClass::constrained ||
            (theory.grammar.phon_path && !theory.grammar.phon_path->empty() &&
             signature.restriction(type, theory.grammar.phon_path->front()) != nullptr)) {
            continue;
        }
        // A fourth list holds the recursive goal, as in the paper.
        for (std::size_t first = 0; first + 3 <= lists.size(); ++first) {
            const std::array features{lists[first], lists[first + 1], lists[first + 2]};
            if (const auto roles = roles_in(cases_of(type, features, theory), theory)) {
                found.types[type] = {features[(*roles)[0]], features[(*roles)[1]],
                                     features[(*roles)[2]]};
            }
        }
    }
    return found;
}

}  // namespace hpsgc
