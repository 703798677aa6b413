#include "analyse/lints.hpp"

#include <string>

#include <fmt/format.h>

#include "analyse/relations.hpp"
#include "grammar/lists.hpp"
#include "terms/shapes.hpp"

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

void warn_of_unused(const Grammar& grammar, Diagnostics& diagnostics) {
    warn_of_unused_types(grammar, diagnostics);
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
