#include <algorithm>
#include <utility>

#include "grammar/feature_graph.hpp"
#include "lower/lower.hpp"
#include "terms/shapes.hpp"

namespace hpsgc {

namespace {

using Kind = Description::Kind;
using Types = std::vector<TypeId>;

Types meets(const Types& some, const Types& others, const Signature& signature) {
    Types found;
    for (const TypeId one : some) {
        for (const TypeId other : others) {
            const auto meet = signature.meet(one, other);
            if (meet && std::ranges::find(found, *meet) == found.end()) {
                found.push_back(*meet);
            }
        }
    }
    return found;
}

/// Whatever meets the description has one of these types.
Types possible_types(const Description& description, const Signature& signature) {
    Types found;
    switch (description.kind) {
        case Kind::type:
            return {description.type};
        case Kind::value:
            return {signature[description.feature].introducer};
        case Kind::atom:
            return {signature.atom_type()};
        case Kind::any:
            for (const Description& part : description.parts) {
                std::ranges::copy(possible_types(part, signature), std::back_inserter(found));
            }
            return found;
        case Kind::all:
            found = {TypeId::bot};
            for (const Description& part : description.parts) {
                found = meets(found, possible_types(part, signature), signature);
            }
            return found;
        default:
            return {TypeId::bot};
    }
}

/// Types that overlap give way to their supertype, so that no node gets the constraint twice.
Types triggers(const Description& antecedent, const Signature& signature) {
    Types found;
    for (TypeId type : possible_types(antecedent, signature)) {
        const auto can_merge = [&](TypeId other) {
            return signature.meet(type, other) &&
                   (signature.join(type, other) != TypeId::bot || other == TypeId::bot);
        };
        for (auto other = std::ranges::find_if(found, can_merge); other != found.end();
             other = std::ranges::find_if(found, can_merge)) {
            type = signature.join(type, *other);
            found.erase(other);
        }
        found.push_back(type);
    }
    return found;
}

/// Whether every node of the type meets the description, so that there is nothing to wait for.
bool always_holds(const Description& description, TypeId type, const Occurrences& tags,
                  const Signature& signature) {
    const auto holds = [&](const Description& part) {
        return always_holds(part, type, tags, signature);
    };
    switch (description.kind) {
        case Kind::type:
            return signature.subsumes(description.type, type);
        case Kind::tag:
            return tags.of(description.term->variable) == 1;
        case Kind::value: {
            const Restriction* restriction = signature.restriction(type, description.feature);
            return restriction != nullptr &&
                   always_holds(description.parts[0], restriction->value, tags, signature);
        }
        case Kind::all:
            return std::ranges::all_of(description.parts, holds);
        case Kind::any:
            return occurrences_in(description).empty() &&
                   std::ranges::any_of(description.parts, holds);
        default:
            return false;
    }
}

/// What is left of an antecedent that always holds: the paths to its tags.
Description without_disjunctions(Description antecedent) {
    for_each_part(antecedent, [](Description& part) {
        if (part.kind == Kind::any) {
            part = {};
        }
    });
    return antecedent;
}

Constraint constraint_on(TypeId type, const Implication& implication, Grammar& grammar) {
    const Signature& signature = grammar.signature;
    Constraint constraint{
        implication.origin, type, grammar.variables.fresh(signature[type].name), {}, {}};
    if (constraint.origin.name.empty()) {
        constraint.origin.name = signature[type].name;
    }
    const Description& antecedent = implication.antecedent;
    if (always_holds(antecedent, type, occurrences_in(antecedent), signature)) {
        constraint.description = all_of({without_disjunctions(antecedent), implication.consequent});
        constraint.goal = implication.goal;
    } else {
        constraint.goal = waiting_for(implication, constraint.node);
    }
    return constraint;
}

}  // namespace

Goal waiting_for(const Implication& implication, const Term& node) {
    return waiting(implication.demand,
                   {describes(node, implication.antecedent),
                    conjunction({describes(node, implication.consequent), implication.goal})},
                   implication.origin.span);
}

void lower_implications(Grammar& grammar, Diagnostics& diagnostics) {
    const Signature& signature = grammar.signature;
    const auto implications = std::exchange(grammar.implications, {});
    for_each_reporting(implications, diagnostics, [&](const Implication& implication) {
        const Types types = triggers(implication.antecedent, signature);
        if (types.empty() || graph_of(implication.antecedent, signature).clash()) {
            diagnostics.warning(
                implication.origin.span,
                "nothing can meet this antecedent, so the constraint never applies");
            return;
        }
        for (const TypeId type : types) {
            if (type == TypeId::bot || signature.is_internal(type)) {
                throw GrammarError(implication.origin.span,
                                   "a constraint cannot be on 'bot' or on a_ atoms; name a type or "
                                   "a feature in its antecedent");
            }
            grammar.constraints.push_back(constraint_on(type, implication, grammar));
        }
    });
}

}  // namespace hpsgc
