#include <algorithm>

#include <fmt/format.h>

#include "grammar/feature_graph.hpp"
#include "lower/lower.hpp"

namespace hpsgc {

namespace {

/// A constraint on a type that no entry is known to have, and that leads to a value like an entry.
const Constraint* constraint_on_phrases(const Grammar& grammar, TypeId entries) {
    const Signature& signature = grammar.signature;
    const auto found = std::ranges::find_if(grammar.constraints, [&](const Constraint& each) {
        bool has_daughters = false;
        const auto look = [&](const Description& part) {
            if (part.kind == Description::Kind::value) {
                const Feature& feature = signature[part.feature];
                has_daughters |= signature.meet(feature.introducer, each.type) &&
                                 !signature.subsumes(feature.introducer, entries) &&
                                 signature.join(feature.introducer, entries) != TypeId::bot &&
                                 !signature.is_species(feature.value);
            }
        };
        for_each_part(each.description, look);
        for_each_goal(each.goal, [&](const Goal& goal) {
            for (const Description& argument : goal.arguments) {
                for_each_part(argument, look);
            }
        });
        return has_daughters && !signature.meet(each.type, entries);
    });
    return found == grammar.constraints.end() ? nullptr : &*found;
}

void warn_of_idle_theory(const Grammar& grammar, Diagnostics& diagnostics) {
    const Signature& signature = grammar.signature;
    const auto type_of = [&](const LexicalEntry& entry) {
        return graph_of(entry.description, signature)[NodeId{}].type;
    };
    TypeId entries = type_of(grammar.lexicon.front());
    for (const LexicalEntry& entry : grammar.lexicon) {
        entries = signature.join(entries, type_of(entry));
    }
    // Entries often leave out that they are words.
    if (const auto word = signature.find_type("word"); word && signature.subsumes(entries, *word)) {
        entries = *word;
    }
    if (const Constraint* constraint = constraint_on_phrases(grammar, entries)) {
        diagnostics.warning(
            constraint->origin.span,
            fmt::format("no phrase is ever built, as the grammar has entries but no rules; to run "
                        "it as a theory, declare 'lexical_type({}).'",
                        signature[entries].name));
    }
}

}  // namespace

void lower_lexical_types(Grammar& grammar, Diagnostics& diagnostics) {
    if (grammar.lexical_types.empty() && grammar.rules.empty() && !grammar.lexicon.empty()) {
        warn_of_idle_theory(grammar, diagnostics);
    }
    const Signature& signature = grammar.signature;
    std::vector<TypeId> done;
    for (const auto& [origin, type] : grammar.lexical_types) {
        const auto other = std::ranges::find_if(
            done, [&, own = type](TypeId each) { return signature.meet(each, own).has_value(); });
        if (type == TypeId::bot || other != done.end()) {
            diagnostics.error(origin.span,
                              type == TypeId::bot
                                  ? "not everything can be an entry; name a type such as 'word'"
                                  : fmt::format("this type overlaps with the lexical type '{}'",
                                                signature[*other].name));
            continue;
        }
        done.push_back(type);
        const Term node = grammar.variables.fresh(signature[type].name);
        grammar.constraints.push_back(
            {origin, type, node, {}, built_in(atom("listed"), {tagged(node)})});
    }
}

}  // namespace hpsgc
