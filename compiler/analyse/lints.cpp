#include "analyse/lints.hpp"

#include <algorithm>
#include <string>

#include <fmt/format.h>

#include "analyse/relations.hpp"
#include "grammar/lists.hpp"
#include "read/shapes.hpp"
#include "support/suggest.hpp"

namespace hpsgc {

namespace {

TypeSet used_types(const Grammar& grammar) {
    const Signature& signature = grammar.signature;
    TypeSet named(signature.size());
    for_each_description(grammar, [&](const Description& each) {
        if (each.kind == Description::Kind::type) {
            named.set(index(each.type));
        } else if (each.kind == Description::Kind::value) {
            named.set(index(signature[each.feature].introducer));
        }
    });
    if (const auto lists = find_list_names(signature)) {
        named.set(index(lists->empty));
    }
    for (const HeadDomain& domain : grammar.head_domains) {
        named.set(index(domain.type));
    }
    for (const LexicalType& lexical : grammar.lexical_types) {
        named.set(index(lexical.type));
    }
    for (const TypeId type : signature.types()) {
        // A meet, or a type that restricts a value, does its work without being named.
        bool is_at_work = signature.parents(type).size() > 1 || signature.is_internal(type);
        for (const Restriction& restriction : signature[type].restrictions) {
            named.set(index(restriction.value))
                .set(index(restriction.members.value_or(TypeId::bot)));
            is_at_work |= signature.is_tightened(restriction);
        }
        named[index(type)] |= is_at_work;
    }
    TypeSet used(signature.size());
    for (const TypeId type : members(named)) {
        used |= signature.above(type);
    }
    return used;
}

void warn_of_unused_types(const Grammar& grammar, Diagnostics& diagnostics) {
    const Signature& signature = grammar.signature;
    const TypeSet used = used_types(grammar);
    for (const TypeId type : members(~used)) {
        // Of an unused branch, its top says enough.
        if (used.test(index(signature.parents(type).front()))) {
            diagnostics.doubt(signature[type].span,
                              fmt::format("type '{}' is never used", signature[type].name));
        }
    }
}

}  // namespace

void warn_of_singletons(const std::vector<Term>& declarations, Diagnostics& diagnostics) {
    for (const Term& declaration : declarations) {
        const Occurrences uses = occurrences_in(declaration);
        std::vector<const Term*> lonely;
        for_each_variable(declaration, [&](const Term& tag) {
            if (uses.of(tag.variable) == 1 && !tag.name.starts_with('_')) {
                lonely.push_back(&tag);
            }
        });
        for (auto place = lonely.begin(); place != lonely.end(); ++place) {
            const Term& tag = **place;
            // A misspelling leaves two tags alone, and the later one's message names both.
            if (tag.name.size() > 2 && std::any_of(place + 1, lonely.end(), [&](const Term* later) {
                    return !suggestion(later->name, {tag.name}).empty();
                })) {
                continue;
            }
            std::vector<std::string> others;
            for_each_variable(declaration, [&](const Term& other) {
                if (other.variable != tag.variable && other.name.size() > 2) {
                    others.push_back(other.name);
                }
            });
            const std::string hint = suggestion(tag.name, others);
            diagnostics.doubt(
                tag.span,
                fmt::format("the tag {} occurs only once{}", tag.name,
                            hint.empty() ? "; write _ if nothing is to be shared" : hint));
        }
    }
}

void warn_of_unused(const Grammar& grammar, Diagnostics& diagnostics) {
    warn_of_unused_types(grammar, diagnostics);
    for (const Macro& macro : grammar.macros) {
        if (!macro.is_used) {
            diagnostics.doubt(macro.span,
                              fmt::format("macro '{}' is never used", indicator(macro.head)));
        }
    }
    RelationSet told = reachable_relations(grammar);
    told.insert(grammar.generator_relations.begin(), grammar.generator_relations.end());
    for (const RelationClause& clause : grammar.relations) {
        if (told.insert(indicator(clause)).second) {
            diagnostics.doubt(clause.origin.span,
                              fmt::format("relation '{}' is never used", indicator(clause)));
        }
    }
}

}  // namespace hpsgc
