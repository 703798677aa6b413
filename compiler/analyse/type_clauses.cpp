#include "analyse/type_clauses.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include <fmt/format.h>

#include "analyse/checks.hpp"
#include "grammar/alternatives.hpp"
#include "grammar/feature_graph.hpp"

namespace hpsgc {

namespace {

using Alternatives = std::optional<std::vector<Description>>;

/// A lexicon is one long disjunction, so the bound grows with what is written. A grammar with rules
/// is seldom asked for proofs, and is better served by a small program.
std::size_t clause_bound(const Grammar& grammar, std::size_t written_disjuncts) {
    constexpr std::size_t growth = 4;
    return std::max<std::size_t>(grammar.rules.empty() ? 256 : 8, growth * written_disjuncts);
}

Alternatives alternatives_of(const Constraint& constraint, const Grammar& grammar) {
    return alternatives(constraint.description,
                        clause_bound(grammar, disjunct_count(constraint.description)));
}

/// The constraints on each type itself, by their places in the grammar.
IdVector<TypeId, std::vector<std::size_t>> own_constraints(const Grammar& grammar) {
    IdVector<TypeId, std::vector<std::size_t>> own(grammar.signature.size());
    for (std::size_t place = 0; place < grammar.constraints.size(); ++place) {
        if (!grammar.constraints[place].is_covering) {
            own[grammar.constraints[place].type].push_back(place);
        }
    }
    return own;
}

class Inheritance {
public:
    Inheritance(const Grammar& grammar, const CheckFinder& checks, Diagnostics& diagnostics)
        : grammar_(grammar),
          checks_(checks),
          diagnostics_(diagnostics),
          own_(own_constraints(grammar)) {
        for (const Constraint& constraint : grammar.constraints) {
            alternatives_.push_back(alternatives_of(constraint, grammar));
            drop_unsatisfiable(constraint, alternatives_.back());
        }
    }

    std::vector<TypeClause> clauses_for(TypeId type) {
        TypeClause shared{of_type(type)};
        std::vector<Partial> partials{{graph_of(shared.description, grammar_.signature), {}}};
        std::size_t written = 1;
        for (const TypeId supertype : members(grammar_.signature.above(type))) {
            for (const std::size_t place : own_[supertype]) {
                written =
                    std::max(written, disjunct_count(grammar_.constraints[place].description));
                const bool fits = inherit(type, place, clause_bound(grammar_, written), partials);
                (fits ? shared.inherited : shared.deferred).push_back(place);
            }
        }
        for (std::size_t each = 0; each < shared.inherited.size(); ++each) {
            if (alternatives_[shared.inherited[each]]->size() >=
                alternatives_[shared.inherited[shared.telling]]->size()) {
                shared.telling = each;
            }
        }
        std::vector<TypeClause> clauses;
        for (Partial& partial : partials) {
            TypeClause& clause = clauses.emplace_back(shared);
            clause.description = all_of({shared.description});
            for (const Description* disjunct : partial.disjuncts) {
                clause.description.parts.push_back(*disjunct);
            }
            clause.checks = checks_.pruned(std::move(partial.graph));
        }
        return clauses;
    }

private:
    struct Partial {
        FeatureGraph graph;
        std::vector<const Description*> disjuncts;
    };

    void drop_unsatisfiable(const Constraint& constraint, Alternatives& disjuncts) {
        std::optional<FeatureGraph::Clash> clash;
        if (disjuncts) {
            std::erase_if(*disjuncts, [&](const Description& disjunct) {
                clash = graph_of(disjunct, grammar_.signature, constraint.type).clash();
                return clash.has_value();
            });
        }
        if (clash && disjuncts->empty()) {
            diagnostics_.warning(constraint.origin.span,
                                 fmt::format("nothing can satisfy this constraint, so type '{}' "
                                             "has no objects",
                                             grammar_.signature[constraint.type].name),
                                 {{clash->span, clash->text}});
        }
    }

    /// False, with the clauses as they were, if there would be too many.
    bool inherit(TypeId type, std::size_t place, std::size_t bound,
                 std::vector<Partial>& partials) {
        constexpr std::size_t attempts_per_clause = 64;
        const Alternatives& disjuncts = alternatives_[place];
        if (!disjuncts || partials.size() * disjuncts->size() > attempts_per_clause * bound) {
            return false;
        }
        std::vector<Partial> longer;
        std::optional<FeatureGraph::Clash> clash;
        for (const Partial& partial : partials) {
            for (const Description& disjunct : *disjuncts) {
                Partial next = partial;
                next.graph.add(NodeId{}, disjunct);
                next.disjuncts.push_back(&disjunct);
                if (next.graph.clash()) {
                    clash = next.graph.clash();
                } else {
                    longer.push_back(std::move(next));
                }
            }
            if (longer.size() > bound) {
                return false;
            }
        }
        if (longer.empty() && clash) {
            diagnostics_.warning(
                grammar_.constraints[place].origin.span,
                fmt::format("type '{}' has no objects: this constraint contradicts "
                            "what else holds of it",
                            grammar_.signature[type].name),
                {{clash->span, clash->text}});
        }
        partials = std::move(longer);
        return true;
    }

    const Grammar& grammar_;
    const CheckFinder& checks_;
    Diagnostics& diagnostics_;
    IdVector<TypeId, std::vector<std::size_t>> own_;
    std::vector<Alternatives> alternatives_;
};

std::vector<TypeId> species_in_order(TypeId type, const Grammar& grammar) {
    const Signature& signature = grammar.signature;
    const auto& order = grammar.preferences.type_order;
    std::vector<TypeId> species = signature.species(type);
    std::erase_if(species, [&](TypeId each) { return signature.is_internal(each); });
    std::ranges::stable_sort(species, {}, [&](TypeId each) {
        return std::ranges::find_if(
            order, [&](TypeId listed) { return signature.subsumes(listed, each); });
    });
    return species;
}

}  // namespace

TypeTheory pruned_theory(const Grammar& grammar, Diagnostics& diagnostics) {
    const Signature& signature = grammar.signature;
    TypeTheory theory{classify_types(grammar), {}, true, {}};
    const CheckFinder checks(grammar, theory.classes);
    Inheritance inheritance(grammar, checks, diagnostics);
    for (const TypeId type : signature.types()) {
        TypeTheory::Definition definition;
        if (signature.is_species(type) || theory.classes[type] == TypeClass::simple ||
            checks.is_uniform(type)) {
            definition.clauses = inheritance.clauses_for(type);
        } else {
            definition.species = species_in_order(type, grammar);
        }
        theory.definitions.add(std::move(definition));
    }
    return theory;
}

TypeTheory unpruned_theory(const Grammar& grammar, TypeTheory pruned) {
    const Signature& signature = grammar.signature;
    TypeTheory theory = std::move(pruned);
    theory.is_pruned = false;
    const CheckFinder checks(grammar, theory.classes);
    const auto own = own_constraints(grammar);
    for (const TypeId type : signature.types()) {
        if (theory.definitions[type].species.empty()) {
            TypeClause clause{of_type(type)};
            for (const TypeId supertype : members(signature.above(type))) {
                std::ranges::copy(own[supertype], std::back_inserter(clause.deferred));
            }
            for (const Restriction& restriction : signature[type].restrictions) {
                clause.checks.push_back({restriction.value, {restriction.feature}});
            }
            theory.definitions[type].clauses = {std::move(clause)};
        }
    }
    for (std::size_t place = 0; place < grammar.constraints.size(); ++place) {
        const Constraint& constraint = grammar.constraints[place];
        auto& clauses = theory.constraint_clauses.emplace_back();
        const Alternatives disjuncts = alternatives_of(constraint, grammar);
        for (const Description& disjunct :
             disjuncts.value_or(std::vector{constraint.description})) {
            const FeatureGraph graph = graph_of(disjunct, signature, constraint.type);
            if (!graph.clash()) {
                clauses.push_back(
                    {all_of({of_type(constraint.type), disjunct}), {place}, {}, checks.all(graph)});
            }
        }
    }
    return theory;
}

}  // namespace hpsgc
